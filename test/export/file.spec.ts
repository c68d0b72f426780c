import { parse } from "csv-parse/sync";
import { strFromU8, unzipSync } from "fflate";
import { readSheet } from "read-excel-file/node";
import { fileContent } from "../../src/export/file";

describe("an exported file", () => {
  const column = (name, type) => ({ name, within: [], property: name, type });
  const contentOf = async (format, batches, columns = [], dialect = { separator: "," }) => {
    const parts = [];
    for await (const part of fileContent(format, batches, columns, dialect, {
      keep: async (text) => async () => Buffer.from(text),
    }))
      parts.push(Buffer.from(part));
    return Buffer.concat(parts);
  };
  const dangerous = ["=1+1", "+55 11", "-2", "@SUM(A1)", "\t=1", " =1", "=1\n+2"];

  it("is CSV with a byte-order mark and CRLF, in which text stays text and numbers stay numbers", async () => {
    const csv = await contentOf("csv", [
      [...dangerous, 'ç, "x"\r\ny'].map((text) => ({ text, number: -2.5 })),
    ]);
    expect(csv.toString()).toMatch(/^\ufefftext,number\r\n'=1\+1,-2.5\r\n/);
    expect(parse(csv, { bom: true }).slice(1)).toEqual([
      ...dangerous.map((text) => [`'${text}`, "-2.5"]),
      ['ç, "x"\r\ny', "-2.5"],
    ]);
  });

  it("has a column that first shows on a later page, and one that never has a value", async () => {
    const batches = [
      [{ a: 'x"\r\ny', "a@note": 1 }],
      [],
      [{ late: 1, lookup: { name: "n" }, list: [{ "@odata.etag": "1", s: 1 }] }],
    ];
    expect(parse(await contentOf("csv", batches, [column("empty", "string")]), { bom: true })).toEqual([
      ["empty", "a", "late", "lookup.name", "list"],
      ["", 'x"\r\ny', "", "", ""],
      ["", "", "1", "n", '[{"s":1}]'],
    ]);
  });

  it("can have semicolons, decimal commas and labels", async () => {
    const formatted = "@OData.Community.Display.V1.FormattedValue";
    const row = {
      money: -1234.5,
      [`money${formatted}`]: "-R$ 1.234,50",
      state: 0,
      [`state${formatted}`]: "Ativo; sim",
    };
    const csv = await contentOf("csv", [[row]], [column("money", "money"), column("state", "choice")], {
      separator: ";",
      decimalComma: true,
      labels: true,
    });
    expect(csv.toString()).toBe('\ufeffmoney;state\r\n-1234,5;"Ativo; sim"\r\n');
  });

  it("is XLSX with typed cells and no formula", async () => {
    const rows = [
      {
        text: "=1+1",
        code: "007",
        number: -2.5,
        flag: true,
        time: "2024-03-01T10:30:00Z",
        day: "1990-01-31",
        old: "1850-01-01",
        "a<b": "x & <y>",
      },
      { text: "_x0041_" },
    ];
    const xlsx = await contentOf(
      "xlsx",
      [rows],
      [column("time", "datetime"), column("day", "date"), column("old", "date")],
    );
    const [header, first] = await readSheet(xlsx);
    expect(header).toEqual(["time", "day", "old", "text", "code", "number", "flag", "a<b"]);
    expect(first).toEqual([
      new Date("2024-03-01T10:30:00Z"),
      new Date("1990-01-31T00:00:00Z"),
      "1850-01-01",
      "=1+1",
      "007",
      -2.5,
      true,
      "x & <y>",
    ]);
    const parts = unzipSync(xlsx);
    expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).not.toContain("<f>");
    expect(strFromU8(parts["xl/sharedStrings.xml"])).toContain(">_x005F_x0041_<");
  });

  it("is refused as XLSX where a cell would be cut", () =>
    expectAsync(contentOf("xlsx", [[{ notes: "x".repeat(32_768) }]])).toBeRejectedWithError(
      /notes is longer/,
    ));

  it("is one JSON array, even of no rows", async () => {
    expect(JSON.parse(await contentOf("json", [[], [{ a: 1 }], [], [{ "b@x": null }]]))).toEqual([
      { a: 1 },
      { "b@x": null },
    ]);
    expect(JSON.parse(await contentOf("json", [[]]))).toEqual([]);
  });
});
