import { readableQuery } from "../../src/panel/sample/readable-query";

describe("a lesson's query", () => {
  const shown = (...args) => {
    const { heading, lines } = readableQuery({ method: "retrieveMultipleRecords", args });
    return [heading, ...lines.map((pieces) => pieces.map(({ text }) => text).join(""))];
  };

  it("has one OData option to a line, with nothing encoded", () => {
    expect(shown("contact", "?$select=fullname&$filter=contains(fax,'%25%26')", 4)).toEqual([
      'retrieveMultipleRecords("contact", 4)',
      "?$select=fullname",
      "&$filter=contains(fax,'%&')",
    ]);
  });

  it("has FetchXML indented and with a plain %, however the host needed it encoded", () => {
    const xml = '<fetch><entity name="contact"><condition value="&#37;a&#43;"/></entity></fetch>';
    for (const sent of [xml, encodeURIComponent(xml)])
      expect(shown("contact", `?fetchXml=${sent}`).slice(1)).toEqual([
        "<fetch>",
        '  <entity name="contact">',
        '    <condition value="%a+" />',
        "  </entity>",
        "</fetch>",
      ]);
  });

  it("colours no keyword inside text", () => {
    const [pieces] = readableQuery({
      method: "retrieveMultipleRecords",
      args: ["a", "?$filter=b eq 'c and 1'"],
    }).lines;
    expect(pieces.filter(({ kind }) => kind).map(({ text, kind }) => `${kind} ${text}`)).toEqual([
      "name $filter",
      "keyword eq",
      "string 'c and 1'",
    ]);
  });
});
