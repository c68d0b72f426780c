import { check } from "../../src/query/check/check";
import { convert } from "../../src/query/convert/convert";
import { readSource } from "../../src/query/source";
import { offsetIn } from "../../src/query/rows/time-zone";
import { offsetOf } from "../../src/dataverse/metadata/user-settings";
import { company } from "../sandbox/org/company";
import { fetchPath, id, openOrganization, ROOT } from "../support/organization";

describe("what works in real environments", () => {
  let org;
  beforeAll(async () => {
    org = await openOrganization({ rows: company, clock: () => new Date("2026-03-01T12:00:00Z") });
    await org.send("PATCH", `accounts(${id(1)})`, { "primarycontactid@odata.bind": `/contacts(${id(12)})` });
    await org.send("PATCH", `accounts(${id(2)})`, { "primarycontactid@odata.bind": `/contacts(${id(11)})` });
    await org.send("PATCH", `accounts(${id(4)})`, { statecode: 1 });
  });

  const accounts = (inside, options = "", entity = "") =>
    `<fetch${options}><entity name="account"${entity}><attribute name="name"/>${inside}</entity></fetch>`;
  const where = (attributes, filter = "") => `<filter${filter}><condition ${attributes}/></filter>`;
  const contacts = (type, inside = "") =>
    `<link-entity name="contact" from="parentcustomerid" to="accountid" alias="c" link-type="${type}">${inside}</link-entity>`;
  const quickFind = (...values) =>
    accounts(
      `<filter type="or" isquickfindfields="1"><condition attribute="primarycontactid" operator="like" value="${values[0]}"/><condition attribute="numberofemployees" operator="eq" value="${values[1]}"/></filter>`,
    );
  const run = (text) => org.rows(text.startsWith("<") ? fetchPath("accounts", text) : text);
  const names = async (text) => [...new Set((await run(text)).map(({ name }) => name))].join();
  const to = (target, text, zone?) => convert(readSource(text), target, org.catalog, ROOT, zone);
  const ALL = "Alpha,Beta,Gamma,Delta";

  const accepted = [
    [accounts(where('attribute="statecode" operator="eq" value="Active"')), "Alpha,Beta,Gamma"],
    [accounts(where('attribute="primarycontactidname" operator="like" value="bob%"')), "Alpha"],
    [accounts('<order attribute="primarycontactidname"/>'), "Gamma,Delta,Beta,Alpha"],
    [accounts(where('attribute="industrycodename" operator="eq" value="consulting"')), "Beta"],
    [accounts(where('attribute="createdon" operator="on-or-after" value="3/1/2026"')), ALL],
    [accounts(where('attribute="createdon" operator="on-or-after" value="3/2/2026"')), ""],
    [quickFind("Ana%", 10), "Alpha,Beta"],
    [quickFind("{0}", "{1}")],
    ["accounts?$select=name,primarycontactid", ALL],
    ["WhoAmI"],
    [
      "EntityDefinitions?$select=LogicalName&$filter=OwnershipType eq Microsoft.Dynamics.CRM.OwnershipTypes'UserOwned'",
    ],
    ["RetrieveTotalRecordCount(EntityNames=@a)?@a=['account']"],
    ["accounts?sql=SELECT name FROM account"],
    [accounts("", "", ' alias="a"'), ALL],
    [accounts(where('attribute="name" operator="eq" value="Beta"', ' operator="and"')), "Beta"],
    [accounts(">"), ALL],
    [accounts('<order attribute="Name"/>'), "Alpha,Beta,Delta,Gamma"],
    [accounts(contacts("natural")), "Alpha,Beta"],
    [accounts('<link-entity name="contact" from="lastname" to="accountid" link-type="outer"/>'), ALL],
  ];
  for (const [text, expected] of accepted) {
    it(`is no error, gets code, and runs where it can: ${text}`, async () => {
      expect(check(text, org.catalog, ROOT).filter(({ severity }) => severity === "error")).toEqual([]);
      for (const target of ["xrm", "fetch", "csharp", "url"])
        expect(to(target, text).text).toMatch(/account|WhoAmI|EntityDefinitions/);
      if (expected !== undefined) expect(await names(text)).toBe(expected);
    });
  }

  it("gives the text of a lookup and of a choice", async () => {
    const [alpha] = await run(
      accounts('<attribute name="primarycontactidname"/><attribute name="industrycodename"/>'),
    );
    expect([alpha.primarycontactidname, alpha.industrycodename]).toEqual(["Bob O'Neil", "Wholesale"]);
  });

  const either = (condition) =>
    `<filter type="or"><condition attribute="name" operator="eq" value="Gamma"/><condition entityname="c" ${condition}/></filter>`;
  const conversions = [
    [
      accounts(contacts("outer") + where('entityname="c" attribute="contactid" operator="null"')),
      "not contact_customer_accounts/any()",
      "Gamma,Delta",
    ],
    [
      accounts(
        contacts("outer") + either('attribute="jobtitle" operator="eq" value="Owner"'),
        ' distinct="true"',
      ),
      "name eq 'Gamma' or contact_customer_accounts/any(c:c/jobtitle eq 'Owner')",
      "Alpha,Gamma",
    ],
    [
      accounts(contacts("inner") + either('attribute="jobtitle" operator="eq" value="Owner"')),
      "(name eq 'Gamma' or contact_customer_accounts/any(c:c/jobtitle eq 'Owner')) and contact_customer_accounts/any()",
      "Alpha",
    ],
    [
      accounts(contacts("outer") + where('entityname="c" attribute="jobtitle" operator="null"')),
      "contact_customer_accounts/any(c:c/jobtitle eq null) or not contact_customer_accounts/any()",
      "Gamma,Delta",
    ],
    [
      accounts(where('attribute="primarycontactidname" operator="like" value="Bob%"')),
      "startswith(primarycontactid/fullname,'Bob')",
      "Alpha",
    ],
  ];
  for (const [xml, filter, expected] of conversions) {
    it(`converts to ${filter}`, async () => {
      const { text } = to("odata", xml);
      expect([text, await names(text), await names(xml)]).toEqual([
        `accounts?$select=name&$filter=${filter}`,
        expected,
        expected,
      ]);
    });
  }

  it("converts a bare date in the user's time zone, with a note", () => {
    const { text, notes } = to(
      "odata",
      accounts(where('attribute="createdon" operator="ge" value="2026-07-01"')),
      offsetIn("America/New_York"),
    );
    expect(text).toContain("createdon ge 2026-07-01T04:00:00Z");
    expect(notes[0].en).toContain("time zone");
  });

  it("reads a user's time zone from the rule in their settings", () => {
    const rule = (season, month, day, hour) => ({
      [`timezone${season}month`]: month,
      [`timezone${season}day`]: day,
      [`timezone${season}hour`]: hour,
    });
    const zones = {
      "Europe/Berlin": {
        timezonebias: -60,
        timezonedaylightbias: -60,
        ...rule("daylight", 3, 5, 2),
        ...rule("standard", 10, 5, 3),
      },
      "Australia/Sydney": {
        timezonebias: -600,
        timezonedaylightbias: -60,
        ...rule("daylight", 10, 1, 2),
        ...rule("standard", 4, 1, 3),
      },
      "America/Sao_Paulo": { timezonebias: 180 },
    };
    const hours = Array.from({ length: 365 * 24 }, (_, hour) => Date.UTC(2025, 0, 1, hour));
    for (const [name, settings] of Object.entries(zones)) {
      const [ours, known] = [offsetOf(settings), offsetIn(name)];
      expect(hours.filter((time) => ours(time) !== known(time)))
        .withContext(name)
        .toEqual([]);
    }
  });

  it("says nothing of nesting for a link with no columns", () => {
    expect(to("odata", accounts(contacts("inner"))).notes).toEqual([]);
  });

  it("says what List rows cannot do with FetchXML", () => {
    const total =
      '<fetch aggregate="true"><entity name="account"><attribute name="accountid" alias="n" aggregate="count"/></entity></fetch>';
    expect(
      to("flow", total)
        .notes.map(({ en }) => en)
        .join(),
    ).toMatch(/not support aggregates.*pagination setting does not work/);
  });
});
