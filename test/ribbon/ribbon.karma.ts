import { FormItemMock, IframeControlMock, XrmMockGenerator } from "xrm-mock";
import { createCommands } from "../../src/ribbon/commands";
import { createSandbox } from "dataverse-query-lab/testing";
import exchanges from "../fixtures/exchanges.json";
import report from "../fixtures/report.txt";
import sampleData from "../fixtures/sample-data.json";

// Only a guard against a hang. The usual 5 s can run out on a busy machine.
jasmine.DEFAULT_TIMEOUT_INTERVAL = 100_000;

const GUID = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;
const STOCK_VIEW = "00000000-0000-0000-00aa-000010001002";
const FORM_ID = "7c3f5a1e-9b24-4d68-a0c7-52e8d1f6b943";
const tables = {
  contacts: "contact",
  accounts: "account",
  savedqueries: "savedquery",
  userqueries: "userquery",
};
const anyId = (text) => text.replace(GUID, (id) => (id === STOCK_VIEW ? id : "<id>"));
const recorded = (name) => exchanges.find((exchange) => exchange.name === name);

/** The call of Xrm.WebApi that makes a recorded request, less the three untidy characters of the original. */
function callFor({ url, prefer, fetchXml }) {
  const [, set, id, query] = /^(\w+)(?:\((.*?)\))?(\?.*)$/.exec(url);
  const tidy = query.includes("$skiptoken")
    ? query
    : decodeURIComponent(query).replace(" &$orderby", "&$orderby").replace(",&", "&");
  const options = anyId(fetchXml ? `?fetchXml=${fetchXml.replaceAll("%", "&#37;")}` : tidy);
  // The docs say that a page size makes the server ignore $top, so the two are not sent together.
  const size = url.includes("$top") ? undefined : /maxpagesize=(\d+)/.exec(prefer ?? "")?.[1];
  return id
    ? ["retrieveRecord", tables[set], "<id>", options]
    : ["retrieveMultipleRecords", tables[set], options, ...(size ? [Number(size)] : [])];
}

/** Plays the recorded responses, whose ids differ from one to the next, so verdicts are not tested here. A sandbox holds the records. */
function recordedWebApi(store) {
  const calls = [];
  const created = {};
  const answer =
    (method) =>
    async (...args) => {
      const call = [method, ...args.map((value) => (typeof value === "string" ? anyId(value) : value))];
      calls.push(call);
      const exchange = exchanges.find(
        (candidate) => JSON.stringify(callFor(candidate)) === JSON.stringify(call),
      );
      if (exchange?.name === "user-query-lookup")
        return { entities: [{ name: "My User Query", userqueryid: created.userquery.userqueryid }] };
      if (exchange)
        return method === "retrieveRecord"
          ? exchange.response
          : { entities: exchange.response.value, nextLink: exchange.response["@odata.nextLink"] };
      const [, options] = args;
      const counted =
        options.startsWith("?$select=contactid&$filter=contains") &&
        recorded(options.includes("jobtitle") ? "count" : "page-1").response["@odata.count"];
      return counted ? { entities: Array.from({ length: counted }, () => ({})) } : store[method](...args);
    };
  const deleted = [];
  const webApi = {
    retrieveRecord: answer("retrieveRecord"),
    retrieveMultipleRecords: answer("retrieveMultipleRecords"),
    createRecord: async (table, record) => {
      calls.push(["createRecord", table]);
      created[table] = record;
      return store.createRecord(table, record);
    },
    deleteRecord: (table, id) => {
      deleted.push([table, id]);
      return store.deleteRecord(table, id);
    },
  };
  return { webApi, calls, created, deleted };
}

describe("the ribbon script, on xrm-mock", () => {
  // Long waits take a few milliseconds, and stay in their order.
  const clock = {
    now: Date.now,
    random: () => 0,
    sleep: (ms) => new Promise((resolve) => setTimeout(resolve, ms / 100)),
  };
  let server, commands, form, session, alerts;

  const addControl = () =>
    XrmMockGenerator.Control.addControl(
      new IframeControlMock({ name: "WebResource_QueryLab", controlType: "webresource" }),
    );
  const addPanel = () => {
    const panel = { connectQueryLab: (offered) => (session = offered) };
    addControl().getContentWindow = () => Promise.resolve(panel);
  };

  beforeEach(async () => {
    XrmMockGenerator.initialise();
    server = recordedWebApi((await createSandbox()).webApi);
    Xrm.WebApi = server.webApi;
    form = XrmMockGenerator.getFormContext();
    alerts = [];
    Xrm.Navigation.openAlertDialog = ({ text }) => alerts.push(text);
    commands = createCommands(
      () => Xrm,
      clock,
      () => Promise.reject(new Error("No metadata here.")),
    );
  });

  for (const exchange of exchanges) {
    it(`makes the request "${exchange.name}" once, with the reference's arguments`, async () => {
      addPanel();
      await commands.run(form);
      expect(
        server.calls.filter((call) => JSON.stringify(call) === JSON.stringify(callFor(exchange))).length,
      ).toBe(1);
    });
  }

  it("counts rows by reading the key alone, at the full page size", async () => {
    addPanel();
    await commands.run(form);
    expect(server.calls).toContain([
      "retrieveMultipleRecords",
      "contact",
      "?$select=contactid&$filter=contains(fullname,'(sample)')",
      5000,
    ]);
    expect(server.calls).toContain([
      "retrieveMultipleRecords",
      "contact",
      "?$select=contactid&$filter=contains(jobtitle,'senior') or contains(jobtitle, 'manager')",
      5000,
    ]);
  });

  it("builds the reference's 19 blocks from the recorded responses", async () => {
    addPanel();
    await commands.run(form);
    const blocks = session.state.run.steps.slice(0, 19).map((step) => step.lines.join("\n"));
    expect(blocks).toEqual(report.replaceAll("\r\n", "\n").trimEnd().split("\n\n"));
  });

  it("creates the reference's records in one deep insert, and deletes them by id", async () => {
    addPanel();
    await commands.run(form);
    const { account, userquery } = server.created;
    const withoutMarks = JSON.stringify(account, (name, value) =>
      ["accountid", "activityid", "ftpsiteurl", "subcategory"].includes(name) ? undefined : value,
    );
    expect(JSON.parse(withoutMarks)).toEqual(sampleData);
    expect(server.calls.filter(([method]) => method === "createRecord")).toEqual([
      ["createRecord", "account"],
      ["createRecord", "userquery"],
    ]);
    expect(server.deleted).toContain(["userquery", userquery.userqueryid]);
    expect(server.deleted).toContain(["contact", jasmine.any(String)]);
    expect(server.deleted.at(-1)).toEqual(["account", account.accountid]);
  });

  it("starts nothing on a second press", async () => {
    addPanel();
    await Promise.all([commands.run(form), commands.run(form)]);
    expect(
      server.calls.filter(([method, table]) => method === "createRecord" && table === "account").length,
    ).toBe(1);
  });

  it("leaves the run to another copy of the script that the panel already shows", async () => {
    const other = jasmine.createSpyObj(["start"]);
    addControl().getContentWindow = () => Promise.resolve({ connectQueryLab: () => other });
    await commands.run(form);
    expect(other.start).toHaveBeenCalledTimes(1);
    expect(server.calls).toEqual([]);
  });

  it("says in a dialog what happened when the control never loads", async () => {
    addControl();
    await commands.run(form);
    expect(alerts).toEqual([jasmine.stringMatching(/panel did not load.*The sample data was deleted\.$/)]);
  });

  it("says on the form when the control does not load with it", async () => {
    addControl();
    const message = await new Promise((resolve) => {
      form.ui.setFormNotification = resolve;
      commands.onLoad(XrmMockGenerator.getEventContext());
    });
    expect(message).toMatch(/panel did not load.*Nothing was created/);
  });

  it("opens the Query Lab form from another form, and creates nothing", async () => {
    const item = new FormItemMock({ id: FORM_ID, label: "Query Lab" });
    spyOn(item, "navigate");
    form.ui.formSelector.items.push(item);
    await commands.run(form);
    expect(item.navigate).toHaveBeenCalledTimes(1);
    expect(server.calls).toEqual([]);
  });

  it("says that the form is not available on a phone, which has no list of forms", async () => {
    form.ui.formSelector = {};
    await commands.run(form);
    expect(alerts).toEqual([jasmine.stringContaining("not available")]);
  });

  it("says in the user's language when that form is not available", async () => {
    Xrm.Utility.getGlobalContext().userSettings.languageId = 1046;
    await commands.run(form);
    expect(alerts).toEqual([jasmine.stringContaining("O formulário Query Lab não está disponível")]);
  });
});
