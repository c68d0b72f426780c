import { writeFileSync } from "node:fs";
import { listen, queryLab, scratchFolder } from "../../support/cli";
import { openOrganization } from "../../support/organization";
import { addPayroll, PAYROLL_CSV, PAYROLL_SQL } from "../../support/payroll";

describe("SQL in the terminal", () => {
  let folder, server, requests;
  beforeAll(async () => {
    folder = scratchFolder();
    const org = await openOrganization({ generate: addPayroll });
    server = await listen((request) => (requests.push(request.url), org.fetch(request)));
  });
  beforeEach(() => (requests = []));
  afterAll(() => (server.stop(), folder.remove()));

  const onFile = (command, content, ...args) => {
    writeFileSync(folder.file("pay.sql"), content);
    return queryLab([command, "pay.sql", ...args], { cwd: folder.path });
  };

  it("totals from a file as Management Studio saves it", async () => {
    const saved = Buffer.from(`\uFEFF${PAYROLL_SQL}\nGO\n`.replaceAll("\n", "\r\n"), "utf16le");
    const { stdout, stderr } = await onFile("query", saved, "--format", "csv", "--url", server.url);
    expect([stdout.replace("\uFEFF", ""), stderr]).toEqual([
      PAYROLL_CSV,
      "2 rows: this is the whole result.\n",
    ]);
  });

  it("explains without running the statement, and says that only SQL has a plan", async () => {
    const { stdout } = await onFile("query", PAYROLL_SQL, "--explain", "--url", server.url);
    expect(stdout).toMatch(/^1\. .*<fetch aggregate="true".*COUNT\(\*\) > 5/s);
    expect(requests.filter((url) => url.includes("accounts?fetchXml"))).toEqual([]);
    const other = await queryLab(["query", "-", "--explain"], { input: "accounts?$select=name" });
    expect([other.code, other.stderr]).toEqual([2, jasmine.stringContaining("--explain is for SQL")]);
  });

  it("checks a file, and gives the place", async () => {
    const { code, stdout } = await onFile("check", "SELECT name,\n  revenu\nFROM account");
    expect([code, stdout]).toEqual([1, jasmine.stringMatching(/pay\.sql:2:3: error.*revenue/)]);
  });

  it("converts both ways, and refuses what does not fold", async () => {
    const { stdout } = await queryLab(["convert", "-", "--to", "sql"], {
      input: "accounts?$select=name&$filter=revenue gt 5",
    });
    expect(stdout).toMatch(/^SELECT .*FROM account\s+WHERE revenue > 5/s);
    expect((await onFile("convert", stdout, "--to", "fetchxml")).stdout).toContain(
      '<condition attribute="revenue" operator="gt" value="5"',
    );
    const refused = await onFile("convert", PAYROLL_SQL, "--to", "fetchxml");
    expect([refused.code, refused.stdout, refused.stderr]).toEqual([
      1,
      "",
      jasmine.stringContaining("COUNT(*) > 5"),
    ]);
  });

  it("knows a custom table from --schema", async () => {
    const org = await openOrganization({ tables: [{ name: "new_ship", columns: {} }] });
    const source = await listen(org.fetch);
    const schema = folder.file("schema.json");
    await queryLab(["schema", "--url", source.url, "--tables", "new_ship", "--out", schema]).finally(
      source.stop,
    );
    const count = "SELECT COUNT(*) AS ships FROM new_ship";
    expect((await onFile("query", count)).code).toBe(1);
    expect((await onFile("query", count, "--format", "csv", "--schema", schema)).stdout).toContain(
      "ships\r\n0\r\n",
    );
  });

  it("refuses a write before any request", async () => {
    const { code, stderr } = await onFile("query", "-- Tidy\nDELETE FROM contact", "--url", server.url);
    expect([code, stderr, requests]).toEqual([1, jasmine.stringMatching(/pay\.sql:2:1: .*DELETE/), []]);
  });
});
