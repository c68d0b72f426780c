import { checkPasted } from "../../../src/query/check/check";
import { id, openOrganization, ROOT } from "../../support/organization";
import { readerOn } from "../../support/reader";

describe("what people paste", () => {
  let org;
  beforeAll(async () => {
    org = await openOrganization({
      rows: {
        contact: ["A", "B & 50%", "C"].map((lastname, index) => ({ contactid: id(index + 1), lastname })),
      },
    });
  });
  const names = async (text) => (await readerOn(org).all(text)).map(({ fullname }) => fullname);
  const findings = (text) => checkPasted(text, (work) => work(org.catalog), ROOT);
  const xml = '<fetch top="2"><entity name="contact"><attribute name="fullname"/></entity></fetch>';
  const odata = "contacts?$select=fullname&$top=2";

  for (const text of [
    'await Xrm.WebApi.retrieveMultipleRecords(\n  "contact",\n  "?$select=fullname&$top=2",\n  10\n);',
    "// Two.\nconst q = '?$select=' + 'fullname';\nparent.Xrm.WebApi.online.retrieveMultipleRecords('contact', `${q}&$top=2`).then(function (r) { show(r); });",
    `var x = '${xml}';\nXrm.WebApi.retrieveMultipleRecords("contact", "?fetchXml=" + encodeURIComponent(x));`,
    `GET [Organization URI]/api/data/v9.2/${odata} HTTP/1.1\r\nAccept: application/json\r\nOData-MaxVersion: 4.0\r\n`,
    'GET {{webapiurl}}contacts?$select=fullname\n&$top=2\nPrefer: odata.include-annotations="*"',
    JSON.stringify(xml).replace("><entity", '>" +\n  "<entity'),
    `const fetchXml: string = \`\n${xml}\`;`,
    `string fetch = @"<?xml version=""1.0""?>${xml.replaceAll('"', '""')}";`,
    `var fetch = """\n  ${xml}\n  """;`,
    `var x = ['<fetch top="2">', '${xml.slice(15)}'].join("");`,
    `var x = '<fetch top="2">';\nx += '${xml.slice(15)}';`,
    xml.replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;"),
    `Try this:\n\n\`\`\`xml\n${xml}\n\`\`\`\nIt works.`,
    `\`\`\`http\nGET /api/data/v9.2/${odata} HTTP/1.1\nHost: example.invalid\n\`\`\``,
    `\`${odata}\``,
  ])
    it(`gives the rows of ${JSON.stringify(text)}`, async () => {
      expect([await names(text), await findings(text)]).toEqual([["A", "B & 50%"], []]);
    });

  it("reads one record, and a value that the code encodes", async () => {
    expect(await names(`Xrm.WebApi.retrieveRecord("contact", "{${id(3)}}", "?$select=fullname")`)).toEqual([
      "C",
    ]);
    expect(
      await names(
        `Xrm.WebApi.retrieveMultipleRecords("contact", "?$filter=lastname eq '" + encodeURIComponent("B & 50%") + "'")`,
      ),
    ).toEqual(["B & 50%"]);
  });

  it("leaves a plain query alone, whatever its text holds", async () => {
    const text = "contacts?$select=fullname&$filter=lastname ne 'x\nNote: ```retrieveRecord(\"a\")```'";
    expect((await readerOn(org).reader.clean(text)).text).toBe(text);
  });

  for (const [text, marked, words] of [
    [
      'Xrm.WebApi.retrieveMultipleRecords("contact", `?$filter=contactid eq ${id}`)',
      "${id}",
      "Put its value",
    ],
    [
      'Xrm.WebApi.retrieveRecord("contact", form.data.getId(), "?$select=fax")',
      "form.data.getId()",
      "Put its value",
    ],
    [`$@"<fetch top=""{n}""></fetch>"`, "{n}", "Put its value"],
    ['"<fetch>" + (globalThis.pasted = 1) + "</fetch>"', "globalThis.pasted", "Put its value"],
    ["contacts?$filter=contactid eq ${id}", "${id}", "Put its value"],
    [
      'Xrm.WebApi.retrieveMultipleRecords("contact", "?$select=fulname")',
      "fulname",
      "Did you mean fullname?",
    ],
    ["?$select=fullname", "?", "Which table"],
    ["DELETE contacts(1) HTTP/1.1\nAccept: x", "DELETE", "only queries"],
  ])
    it(`points at ${marked} in ${text}`, async () => {
      const [{ at, message }] = await findings(text);
      expect([text.slice(at.from, at.to), message.en, globalThis.pasted]).toEqual([
        marked,
        jasmine.stringContaining(words),
        undefined,
      ]);
    });

  it("mends curly quotes round attributes in one fix", async () => {
    const text = xml.replace(/"(\w+)"/g, "“$1”");
    const [{ fix }] = await findings(text);
    expect(text.slice(0, fix.at.from) + fix.insert + text.slice(fix.at.to)).toBe(xml);
  });
});
