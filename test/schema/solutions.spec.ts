import * as fs from "node:fs";
import { zipSync } from "fflate";
import { check } from "../../src/query/check/check";
import { readSchemaPath } from "../../src/schema/readers/path";
import { readSnapshot, writeSnapshot } from "../../src/schema/snapshot";
import { openSchema } from "../../src/schema/open";
import { scratchFolder } from "../support/cli";
import { openOrganization, ROOT } from "../support/organization";
import { shared } from "../support/shared";
import { addOn, library, writeFolder, zipOf } from "../support/solution";

describe("reading a solution", () => {
  let folder;
  beforeEach(() => (folder = scratchFolder()));
  afterEach(() => folder.remove());
  const read = (path) => readSchemaPath(fs, path).layer;
  const written = (name, content) => (fs.writeFileSync(folder.file(name), content), folder.file(name));
  const plain = () => read(writeFolder(folder.file("plain"), library));

  it("gives the same from a folder, its project, a zip, a snapshot, and files in UTF-16 with CRLF", () => {
    const snapshot = writeSnapshot(plain());
    writeFolder(folder.file("project", "src"), library);
    writeFolder(folder.file("wide"), library, (text) =>
      Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    );
    for (const path of [
      folder.file("project"),
      folder.file("wide"),
      written("a.zip", zipOf(library)),
      written("a.json", `\ufeff${snapshot}`),
    ])
      expect(writeSnapshot(read(path)))
        .withContext(path)
        .toBe(snapshot);
  });

  it("adds solutions up in either order", () => {
    const layers = [plain(), read(written("b.zip", zipOf(addOn)))];
    for (const order of [layers, layers.toReversed()]) {
      const { columns, key } = openSchema(order).stored("lib_book");
      expect([
        key,
        columns.get("lib_pages").type,
        columns.get("lib_title").maxLength,
        columns.get("lib_genres").choices.map(({ label }) => label),
      ]).toEqual(["lib_bookid", "integer", 80, ["Crime", "Poetry", "Travel", "Law"]]);
    }
  });

  it("sees a file that changed since it was last read", () => {
    plain();
    writeFolder(folder.file("plain"), { "OptionSets/lib_genre.xml": '<optionset Name="lib_other"/>' });
    expect(read(folder.file("plain")).choiceSets.map(({ name }) => name)).toEqual(["lib_other"]);
  });

  it("refuses what is damaged, foreign, too large or of a later version", () => {
    const large = zipSync({ "customizations.xml": new Uint8Array(201 * 2 ** 20) }, { level: 1 });
    const snapshot = JSON.parse(writeSnapshot(plain()));
    for (const [name, content, cause] of [
      ["cut.zip", zipOf(library).subarray(0, 300), "the zip is damaged"],
      ["other.zip", zipOf({ "readme.txt": "x" }), "it is not a solution"],
      ["large.zip", large, "more than the 200 MB"],
      ["xml.zip", zipOf({ "customizations.xml": "<a>" }), "customizations.xml is not valid XML"],
      ["other.json", "{}", "not a snapshot"],
      ["later.json", JSON.stringify({ ...snapshot, version: 2 }), "version 2"],
      [
        "name.json",
        JSON.stringify({ ...snapshot, tables: [{ name: 'a"b', columns: [] }] }),
        "tables[0].name is 'a\"b'",
      ],
    ])
      expect(() => read(written(name, content))).toThrowMatching(
        ({ message }) => message.includes(name) && message.includes(cause),
      );
  });

  it("opens a snapshot of version 1", () => {
    const columns = [{ name: "a_b", type: "integer", label: "B", schemaName: "a_B" }];
    const lists = { solutions: [], oneToMany: [], manyToMany: [], choiceSets: [], views: [] };
    const layer = readSnapshot({
      format: "query-lab-schema",
      version: 1,
      ...lists,
      tables: [{ name: "account", columns }],
    });
    expect(openSchema([layer]).stored("account").columns.get("a_b").type).toBe("integer");
  });

  it("calls a slip an error, and a name that may come from elsewhere a warning", () => {
    const schema = openSchema([plain()]);
    for (const [query, severity, words] of [
      ["lib_books?$select=lib_titel", "error", "Did you mean lib_title?"],
      ["lib_books?$select=lib_nothinglikeit", "error", "lib_nothinglikeit"],
      ["accounts?$select=nothinglikeit", "error", "nothinglikeit"],
      ["acounts?$select=name", "error", "Did you mean accounts?"],
      ["lib_books?$select=abc_score", "warning", "--schema"],
      ["accounts?$select=abc_score", "warning", "--schema"],
      ["slas?$select=name", "warning", "--schema"],
      ["lib_books?$select=lib_title&$expand=lib_ShelfId", "warning", "no table named 'lib_shelf'"],
    ])
      expect(check(query, schema, ROOT).map((finding) => [finding.severity, finding.message.en])).toEqual([
        [severity, jasmine.stringContaining(words)],
      ]);
  });
});

describe("real solutions", () => {
  for (const [names] of [
    [["nonprofit-data-model"]],
    [["volunteer-management", "nonprofit-data-model"]],
    [["volunteer-management"]],
    [["polymorphic-lookup.zip"]],
    [["alternate-key_managed.zip"]],
    [["column-types"]],
  ] as const) {
    it(`have no error in any view of ${names.join(" over ")}, and the views run`, async () => {
      const layers = names.map((name) => readSchemaPath(fs, shared("solutions", name)).layer);
      const org = await openOrganization({ layers });
      const tally = { views: layers[0].views.length, ran: 0, quickFind: 0, absent: 0 };
      for (const { id, table, fetchXml, isQuickFind, name } of layers[0].views) {
        const findings = check(fetchXml, org.catalog, ROOT);
        expect(findings.filter(({ severity }) => severity === "error"))
          .withContext(name)
          .toEqual([]);
        const { status, text } = await org.get(`${org.catalog.summary(table).entitySet}?savedQuery=${id}`);
        if (status === 200) tally.ran++;
        else if (isQuickFind) tally.quickFind++;
        else if (findings.some(({ isUnknown }) => isUnknown) && names.join() === "volunteer-management")
          tally.absent++;
        else fail(`${name}: ${text}`);
      }
      if (process.env.SHOW_COUNTS) console.log(names, tally);
      expect(tally.ran).toBeGreaterThan(0);
    });
  }
});
