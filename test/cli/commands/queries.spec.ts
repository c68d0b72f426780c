import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { readSheet } from "read-excel-file/node";
import { generateContacts } from "../../../src/sandbox/data/generate";
import { listen, queryLab, scratchFolder } from "../../support/cli";
import { errorResponse, openOrganization } from "../../support/organization";

describe("query-lab query, convert and check", () => {
  let folder;
  beforeEach(() => (folder = scratchFolder()));
  afterEach(() => folder.remove());

  const inFolder = (args, input?) => queryLab(args, { cwd: folder.path, input });
  const rich = "contacts?$select=fullname,annualincome&$filter=annualincome gt 80000";

  it("prints a table from the sample data, and says that it is whole", async () => {
    const { code, stdout, stderr } = await inFolder(["query", "-"], rich);
    expect([code, stderr]).toEqual([0, "2 rows: this is the whole result.\n"]);
    expect(stdout.split("\n")[2]).toMatch(/^Rene Valdes \(sample\) +\$86,000\.00 /);
  });

  it("counts and totals past the limits with --all, and writes the same file at any --parallel", async () => {
    const org = await openOrganization({ generate: (add) => generateContacts(5_200, add) });
    const server = await listen(org.fetch);
    const query = (text, ...args) =>
      inFolder(["query", "-", "--format", "csv", "--url", server.url, ...args], text);
    try {
      const [capped, exact] = [await query("contacts/$count"), await query("contacts/$count", "--all")];
      expect([capped.stdout, capped.stderr]).toEqual([
        jasmine.stringMatching(/\n5000\r/),
        jasmine.stringContaining("Add --all for the exact count"),
      ]);
      expect([exact.stdout, exact.stderr]).toEqual([
        jasmine.stringMatching(/\n5200\r/),
        "This count is exact.\n",
      ]);
      expect((await query("contacts?$apply=groupby((emailaddress1))", "--all")).stderr).toBe(
        "5200 rows: this is the whole result.\n",
      );

      const at = (width) =>
        query(
          "contacts?$select=fullname&$orderby=lastname",
          "--all",
          "--page-size",
          "400",
          "--parallel",
          width,
        );
      const [one, eight, nine] = await Promise.all(["1", "8", "9"].map(at));
      expect([one.stderr, one.stdout === eight.stdout]).toEqual([
        "5200 rows: this is the whole result.\n",
        true,
      ]);
      expect([nine.code, nine.stderr]).toEqual([2, jasmine.stringContaining("from 1 to 8")]);
    } finally {
      server.stop();
    }
  });

  it("says when one page is only part, and gets the rest with --all", async () => {
    const xml =
      '<fetch><entity name="contact"><attribute name="fullname"/><link-entity name="task" from="regardingobjectid" to="contactid"><attribute name="activityid"/></link-entity></entity></fetch>';
    const [page, all] = await Promise.all(
      [[], ["--all"]].map((more) =>
        inFolder(["query", "-", "--format", "json", "--page-size", "2", ...more], xml),
      ),
    );
    expect([JSON.parse(page.stdout).length, page.stderr]).toEqual([2, jasmine.stringContaining("only part")]);
    expect(new Set(JSON.parse(all.stdout).map((row) => row["task1.activityid"])).size).toBe(30);
  });

  it("takes the format from the extension of --out", async () => {
    await inFolder(["query", "-", "--out", "rows.xlsx"], rich);
    expect((await readSheet(folder.file("rows.xlsx")))[1].slice(0, 2)).toEqual([
      "Rene Valdes (sample)",
      86000,
    ]);
  });

  it("writes display names, labels and local times only when asked", async () => {
    const org = await openOrganization({ rows: { account: [{ lastonholdtime: "2026-07-01T01:30:00Z" }] } });
    const server = await listen(org.fetch);
    const csv = async (...more) => {
      const args = ["query", "-", "--format", "csv", "--url", server.url, ...more];
      const { stdout } = await inFolder(args, "accounts?$select=statecode,lastonholdtime");
      return stdout
        .trim()
        .split("\r\n")
        .map((line) => line.split(",").slice(0, 2).join());
    };
    expect(await csv()).toEqual(["statecode,lastonholdtime", "0,2026-07-01T01:30:00Z"]);
    expect(await csv("--formatted", "--time-zone", "America/Sao_Paulo")).toEqual([
      "Status,Last On Hold Time",
      "Active,2026-06-30 22:30:00",
    ]);
    server.stop();
    const { code, stderr } = await inFolder(["query", "-", "--time-zone", "Mars"]);
    expect([code, stderr]).toEqual([2, jasmine.stringContaining("IANA time zone")]);
  });

  it("leaves a good file as it was when an export fails half-way", async () => {
    const org = await openOrganization({ rows: { contact: [{}, {}, {}] } });
    const server = await listen((request) =>
      request.url.includes("skiptoken") ? errorResponse(400, "0x80040265", "No more") : org.fetch(request),
    );
    for (const format of ["csv", "json", "xlsx", "table"]) {
      writeFileSync(folder.file("good"), "good");
      const { code, stderr } = await inFolder(
        ["query", "-", "--all", "--page-size", "2", "--format", format, "--out", "good", "--url", server.url],
        "contacts",
      );
      expect([code, stderr]).toEqual([
        1,
        jasmine.stringMatching(/Stopped after 2 rows, and wrote nothing.*No more/),
      ]);
      expect([readdirSync(folder.path), readFileSync(folder.file("good"), "utf8")]).toEqual([
        ["good"],
        "good",
      ]);
    }
    server.stop();
  });

  it("prints findings as file:line:column, and exits 1 only on an error", async () => {
    writeFileSync(folder.file("slow.odata"), "contacts?$select=fax\r\n&$filter=endswith(fax,'1')");
    writeFileSync(folder.file("wrong.xml"), '\ufeff<fetch>\r\n  <entity name="contakt"/>\r\n</fetch>');
    expect(await inFolder(["check", "slow.odata"])).toEqual(
      jasmine.objectContaining({ code: 0, stdout: jasmine.stringMatching(/^slow.odata:2:19: warning: /) }),
    );
    const { code, stdout, stderr } = await inFolder(["check", "missing.xml", "wrong.xml"]);
    expect([code, stdout]).toEqual([
      1,
      "wrong.xml:2:17: error: There is no table named 'contakt'. Did you mean contact? [unknown-table]\n",
    ]);
    expect(stderr).toContain("Cannot read missing.xml: there is no such file.");
  });

  it("exits 1 with the reason for a conversion that it refuses, and 2 for wrong usage", async () => {
    expect(await inFolder(["convert", "-", "--to", "fetchxml"], "contacts/$count")).toEqual({
      code: 1,
      stdout: "",
      stderr: "/$count has no counterpart in FetchXML.\n",
    });
    for (const args of [
      ["convert", "-"],
      ["convert", "-", "--to", "cobol"],
      ["query", "-", "--format", "xlsx"],
      ["query", "-", "--page-size", "0"],
    ])
      expect((await inFolder(args, rich)).code).toBe(2);
  });

  it("keeps escape sequences out of the terminal", async () => {
    const { stderr } = await inFolder(["query", "-"], "contacts?$filter=\x1b[2J");
    expect(stderr).toBe('Syntax error at "\ufffd[2J".\n');
  });

  it("refuses a huge file and a binary one", async () => {
    expect((await inFolder(["check", "-"], "x".repeat(3_000_000))).stderr).toContain("longer than");
    expect((await inFolder(["check", "-"], Buffer.from("PK\x03\x04\0\0\0"))).stderr).toContain("not text");
  });

  const xml =
    '<?xml version="1.0" encoding="utf-16"?>\r\n<!-- é -->\r\n<fetch><entity name="contact"><attribute name="fax"/>\r\n<filter><condition attribute="lastname" operator="eq" value="Conceição’s €"/></filter></entity></fetch>\r\n';
  const savedAs = {
    "UTF-8 with a mark": Buffer.from(`\ufeff${xml}`),
    "UTF-16": Buffer.from(`\ufeff${xml}`, "utf16le"),
    "UTF-16, big-endian": Buffer.from(`\ufeff${xml}`, "utf16le").swap16(),
    "UTF-16 with no mark": Buffer.from(xml, "utf16le"),
    "Windows-1252": Buffer.from(xml.replace("’", "\x92").replace("€", "\x80"), "latin1"),
  };
  for (const [encoding, bytes] of Object.entries(savedAs)) {
    it(`reads a file in ${encoding}`, async () => {
      expect((await inFolder(["convert", "-", "--to", "odata"], bytes)).stdout).toBe(
        "contacts?$select=fax&$filter=lastname eq 'Conceição’s €'\n",
      );
    });
  }
});
