import { writeUrl } from "../../src/query/odata/write-url";
import { readSource } from "../../src/query/source";

describe("reading what a user wrote", () => {
  const filterOf = (text) =>
    readSource(text).url.parameters.find(({ name }) => name.text === "$filter").value.text;
  const clean = "contacts?$select=fullname&$filter=lastname%20eq%20'H%26M%20%231%20%2B%20%C3%A7'";

  const forms = {
    "as typed": "contacts?$select=fullname&$filter=lastname eq 'H&M #1 + ç'",
    "as a full URL":
      "https://org.example.invalid/api/data/v9.2/contacts?$select=fullname&$filter=lastname eq 'H&M #1 + ç'",
    "from an address bar":
      "https://org.example.invalid/Org/api/data/v9.0/contacts?$select=fullname&$filter=lastname%20eq%20%27H%26M%20%231%20%2B%20%C3%A7%27",
    "form-encoded": "/contacts?%24select=fullname&%24filter=lastname+eq+%27H%26M+%231+%2B+%C3%A7%27",
    "encoded whole": encodeURIComponent(`https://org.example.invalid/api/data/v9.2/${clean}`),
    "as the docs write it":
      "GET [Organization URI]/api/data/v9.2/contacts?$select=fullname\n&$filter=lastname eq 'H%26M %231 %2B ç' HTTP/1.1\n",
    "over lines, with comments":
      "# it's a comment\r\ncontacts\r\n  ?$select=fullname\r\n  // don't & stop\r\n  $filter=lastname  \r\n\teq 'H&M #1 + ç'\r\n",
  };
  for (const [form, text] of Object.entries(forms))
    it(`takes OData ${form}`, () => expect(writeUrl(readSource(text).url)).toBe(clean));

  it("keeps a plus and a percent sign that are text", () => {
    for (const filter of [
      "contains(fax,'+55')",
      "contains(fax,'100%')",
      "contains(fax,'a%ba')",
      "createdon gt 2024-01-01T00:00:00+02:00",
      `x(a=["O'&\\"b"])`,
    ]) {
      expect(filterOf(`contacts?$filter=${filter}&$top=1`)).toBe(filter);
    }
  });

  it("takes FetchXML alone or in a URL, encoded once, twice or not at all", () => {
    const xml =
      '<fetch><entity name="contact"><filter><condition attribute="fax" operator="like" value="%25 +&amp;"/></filter></entity></fetch>';
    const inUrl = [
      xml,
      encodeURIComponent(xml),
      encodeURIComponent(encodeURIComponent(xml)),
      new URLSearchParams({ x: xml }).toString().slice(2),
    ];
    for (const text of [
      `\n${xml}`,
      ...inUrl.map((value) => `https://org.example.invalid/api/data/v9.2/contacts?fetchXml=${value}`),
    ])
      expect(readSource(text).xml.text).toBe(xml);
  });

  it("refuses a path that leaves the Web API, an empty query and a huge one", () => {
    for (const text of ["../../main.aspx", "contacts/%2e%2e/%2E%2E/x"])
      expect(() => readSource(text)).toThrowError(/starts with a table/);
    expect(() => readSource("?$top=1")).toThrowError(/Which table/);
    expect(() => readSource(" \n")).toThrowError(/empty/);
    expect(() => readSource("x".repeat(1_000_001))).toThrowError(/longer than/);
  });
});
