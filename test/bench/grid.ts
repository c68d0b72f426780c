import { launchBrowser, openForm } from "../support/browser";
import { startServe } from "../support/cli";
import { report } from "./measure";

export async function benchGrid() {
  const [server, browser] = await Promise.all([startServe("--contacts", "100000"), launchBrowser()]);
  try {
    const { panel, button } = await openForm(browser, server.url, { width: 1920, height: 1080 });
    await panel.getByRole("tab", { name: "Workbench" }).click();
    await panel.locator(".cm-content").fill("contacts?$select=fullname,annualincome");
    await button("Get all").click();
    await panel.getByText("100,000 rows: this is the whole result.").waitFor({ timeout: 300_000 });
    await panel.locator(".grid").evaluate((grid) => grid.scrollTo(0, 50_000 * 28));
    await panel.locator('.grid [aria-rowindex="50005"]').waitFor();
    report("Grid: rows in the DOM, of 100,000", await panel.locator(".grid tr").count(), "<= 99");
  } finally {
    server.stop();
    await browser.close();
  }
}
