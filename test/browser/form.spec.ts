import { readFileSync } from "node:fs";
import {
  axeViolations,
  clipboardText,
  launchBrowser,
  openForm,
  overflowsSideways,
  panelFrame,
} from "../support/browser";
import { errorResponse } from "../support/organization";
import { referenceReport } from "../support/report";
import { lookAlikes } from "../support/sample";
import { serveOrganization } from "../support/server";
import { editedZip } from "../support/zip";
import { labelAfterClick, PATIENCE_MS } from "./waiting";

describe("the form, on the built zip", () => {
  let browser, server, form;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());
  afterEach(async () => {
    expect(form.errors).toEqual([]);
    await form.page.context().close();
    await server.close();
  });

  const open = async ({ path = "", viewport, ...options } = {}) => {
    server = await serveOrganization(options);
    form = await openForm(browser, server.url + path, viewport);
    form.page.setDefaultTimeout(PATIENCE_MS);
    return form;
  };
  const ribbonButton = (name = "Run query sample") => form.page.getByRole("button", { name });
  const shown = (text) => form.panel.getByText(text).first().waitFor();

  /** Holds back the sample's queries until `release` is called. */
  const held = () => {
    const gate = { creates: 0 };
    const opened = new Promise((resolve) => (gate.release = resolve));
    gate.intercept = async (request, pass) => {
      if (request.method === "POST" && request.url.endsWith("accounts")) gate.creates++;
      if (request.url.includes("$top=5")) await opened;
      return pass(request);
    };
    return gate;
  };

  it("fills the control from the ribbon button, and leaves the organization empty", async () => {
    const { page, panel, button } = await open();
    await shown("creates 44 records");
    expect(await axeViolations(panelFrame(page))).toEqual([]);
    const loaded = await panelFrame(page).evaluate(
      'performance.getEntriesByType("resource").map((entry) => entry.name)',
    );
    expect(loaded.filter((name) => name.includes("workbench"))).toEqual([]);

    await ribbonButton().click();
    await shown("Of 27 steps, 27 match");
    const step = panel.locator("#step-precedence");
    expect(await step.locator("tbody tr").first().locator("td").allTextContents()).toEqual([
      "Nancy Anderson (sample)",
      "Logistics Specialist",
      "$63,500.00",
    ]);
    expect(await panel.locator("#step-page-2 caption").textContent()).toBe("4 rows of 10 in all");
    expect(await server.org.snapshot()).toEqual([[], [], [], [], []]);

    const copy = panel.locator("#step-top").getByRole("button", { name: "Copy call" });
    expect(await labelAfterClick(copy)).toBe("Copied");
    const lesson = panel.locator("#step-fetchxml");
    expect(await lesson.locator(".line").allTextContents()).toContain(
      '      <condition value="%(sample)%" attribute="fullname" operator="like" />',
    );
    await lesson.getByRole("button", { name: "Exact call" }).click();
    expect(await lesson.getByRole("group", { name: "Exact call" }).textContent()).toContain(
      "&#37;(sample)&#37;",
    );
    expect(await clipboardText(page)).toBe(
      `await Xrm.WebApi.retrieveMultipleRecords(\n  "contact",\n  "?$select=fullname,jobtitle,annualincome&$filter=contains(fullname,'(sample)')&$top=5"\n);`,
    );
    await step.getByRole("button", { name: "Raw JSON" }).click();
    expect(JSON.parse(await step.locator("pre.tall").textContent()).entities[0].annualincome).toBe(63500);

    const [download] = await Promise.all([page.waitForEvent("download"), button("Download report").click()]);
    expect(readFileSync(await download.path(), "utf8")).toContain(referenceReport);
    expect(await axeViolations(panelFrame(page))).toEqual([]);
    expect(await axeViolations(page.mainFrame())).toEqual([]);
  });

  it("works by keyboard at 360 px in Portuguese, and offers to remove kept data after a reload", async () => {
    const { page, panel, button } = await open({ language: 1046, viewport: { width: 360, height: 740 } });
    await ribbonButton("Executar exemplo de consultas").waitFor();
    await button("Executar").focus();
    for (const key of ["Tab", "Space", "Shift+Tab", "Enter"]) await page.keyboard.press(key);
    await shown("27 conferem");
    await shown("R$ 45.000,00");
    await panel.getByRole("link", { name: "Exibições" }).press("Enter");
    expect(await panelFrame(page).evaluate("document.activeElement.id")).toBe("section-views");
    expect(await overflowsSideways(panelFrame(page))).toBeFalse();
    expect(await axeViolations(panelFrame(page))).toEqual([]);

    await page.reload();
    await button("Remover os dados de exemplo").click();
    await shown("44 registro(s) de exemplo removido(s).");
    expect(await server.org.rows("contacts")).toEqual([]);
  });

  it("marks the organization's own rows, and keeps their text as text", async () => {
    const { page, panel } = await open({
      rows: {
        ...lookAlikes,
        contact: [{ lastname: "<img src=x> (sample)", jobtitle: "Senior", annualincome: 99000 }],
      },
    });
    await ribbonButton().click();
    await shown("The sample data was deleted.");
    const marked = await panel.locator("#step-precedence tr.foreign").allTextContents();
    expect([marked.length, marked[3]]).toEqual([4, jasmine.stringContaining("<img src=x> (sample)")]);
    expect(await axeViolations(panelFrame(page))).toEqual([]);
  });

  it("goes on through a second press and a rebuilt control", async () => {
    const gate = held();
    const { page } = await open({ intercept: gate.intercept });
    await ribbonButton().click();
    await shown("Running the queries: 26 of 27");
    await ribbonButton().click();
    await page.getByRole("button", { name: "Related" }).click();
    await page.getByRole("button", { name: "Query Lab" }).click();
    await shown("Running the queries: 26 of 27");
    gate.release();
    await shown("Of 27 steps, 27 match");
    expect(gate.creates).toBe(1);
  });

  it("comes back to its tab when the button is pressed on another", async () => {
    const { page } = await open();
    await page.getByRole("button", { name: "Related" }).click();
    await ribbonButton().click();
    await shown("Of 27 steps, 27 match");
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  it("cleans up on Cancel, without waiting for a query that hangs", async () => {
    const { button } = await open({ intercept: held().intercept });
    await button("Run").click();
    await shown("26 of 27");
    await button("Cancel").click();
    await shown(/The run was cancelled.*The sample data was deleted/);
    expect(await server.org.rows("accounts")).toEqual([]);
  });

  it("shows the wait while it is throttled", async () => {
    const { button } = await open({
      intercept: (request, pass) =>
        request.method === "POST" ? errorResponse(429, "0x80072322", "Too many.") : pass(request),
    });
    await button("Run").click();
    await shown(/throttling requests. Trying again in \d+ s/);
    await button("Cancel").click();
    await shown("Nothing was left in the organization.");
  });

  it("opens the Query Lab form from the stock one", async () => {
    await open({ path: "/?formid=stock" });
    await ribbonButton().click();
    await shown("creates 44 records");
    expect(await server.org.rows("accounts")).toEqual([]);
  });

  it("hides the button from a user who may not write web resources", async () => {
    const { page } = await open({ path: "/?role=basic" });
    await page.getByText("Sandbox: a stand-in").waitFor();
    expect(await ribbonButton().count()).toBe(0);
  });

  const mistakes = [
    ["QueryLab.run", "QueryLab.walk", "The function QueryLab.walk is not defined"],
    ["<Url>qlab_/panel.html", "<Url>qlab_/gone.html", "qlab_/gone.html could not be loaded"],
    ['Command="qlab.account.Run.Command"', 'Command="gone"', "CommandDefinition 'gone'"],
    ['<CrmParameter Value="PrimaryControl" />', "", "getControl"],
  ];
  for (const [from, to, message] of mistakes) {
    it(`breaks where the solution's XML loses ${from}`, async () => {
      const { page } = await open({ zip: editedZip("customizations.xml", from, to) });
      await page.locator("main").waitFor();
      if (await ribbonButton().count()) await ribbonButton().click();
      expect(await page.getByRole("alert").first().textContent()).toContain(message);
    });
  }
});
