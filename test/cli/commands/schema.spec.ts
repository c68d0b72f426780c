import { readFileSync } from "node:fs";
import { queryLab, scratchFolder, startServe } from "../../support/cli";
import { library, writeFolder } from "../../support/solution";

describe("the commands, with a schema", () => {
  let folder, solution;
  beforeEach(() => {
    folder = scratchFolder();
    solution = writeFolder(folder.file("solution"), library);
  });
  afterEach(() => folder.remove());
  const input = "lib_books?$select=lib_title&$filter=lib_book_authors/any()";

  it("run and convert a query of a custom table, and say how to add one that is absent", async () => {
    expect((await queryLab(["query", "-", "--schema", solution], { input })).stderr).toContain(
      "0 rows: this is the whole result",
    );
    expect(
      (await queryLab(["convert", "-", "--to", "fetchxml", "--schema", solution], { input })).stdout,
    ).toContain('name="lib_book_contact"');
    for (const text of [input, '<fetch><entity name="lib_book"/></fetch>'])
      expect(await queryLab(["query", "-"], { input: text })).toEqual(
        jasmine.objectContaining({ code: 1, stderr: jasmine.stringMatching(/lib_book.*--schema/) }),
      );
  });

  it("check every view of a solution, at its place in its file", async () => {
    const file = "Entities/lib_Book/SavedQueries/all.xml";
    writeFolder(solution, { [file]: library[file].replace('name="lib_title"', 'name="lib_titel"') });
    const { code, stdout } = await queryLab(["check", solution]);
    expect([code, stdout]).toEqual([
      1,
      jasmine.stringMatching(/all\.xml:2:49: error: .*Did you mean lib_title\? \(view "Livros à mão"\)/),
    ]);
  });

  it("write a snapshot from an environment that serves as the solution does", async () => {
    const server = await startServe("--schema", solution);
    try {
      for (const choice of [
        ["--solution", "Library"],
        ["--tables", "lib_book,lib_visit"],
      ]) {
        const out = folder.file("schema.json");
        await queryLab(["schema", "--url", server.url, ...choice, "--out", out], {
          env: { DATAVERSE_TOKEN: "secret-token" },
        });
        const text = readFileSync(out, "utf8");
        expect([
          JSON.parse(text).tables.map(({ name }) => name),
          JSON.parse(text).views.length,
          text.includes("secret-token"),
        ]).toEqual([["lib_book", "lib_visit"], 1, false]);
        expect((await queryLab(["query", "-", "--schema", out], { input })).code).toBe(0);
      }
    } finally {
      server.stop();
    }
  });

  it("refuse a snapshot with no source", async () => {
    expect((await queryLab(["schema", "--out", folder.file("a.json")])).code).toBe(2);
  });
});
