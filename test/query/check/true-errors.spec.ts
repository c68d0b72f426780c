import { check } from "../../../src/query/check/check";
import { isSlip } from "../../../src/query/tree/slips";
import { openSchema } from "../../../src/schema/open";
import { readSnapshot } from "../../../src/schema/snapshot";
import { company } from "../../sandbox/org/company";
import { fetchPath, openOrganization, ROOT } from "../../support/organization";

const severitiesOf = (text, schema = openSchema()) =>
  check(text, schema, ROOT).map(({ severity }) => severity);
const accounts = (inside, options = "") =>
  `<fetch${options}><entity name="account"><attribute name="name"/>${inside}</entity></fetch>`;
const where = (attributes, children = "") =>
  `<filter><condition ${attributes}>${children}</condition></filter>`;

describe("a slip of the fingers", () => {
  for (const written of ["fulname", "fulllname", "fullnmae", "fullnane", "FullName"])
    it(`makes ${written} of fullname`, () => expect(isSlip(written, "fullname")).toBeTrue());

  for (const [one, other] of [
    ["isautodatacapturev2enabled", "isautodatacaptureenabled"],
    ["telephone4", "telephone3"],
    ["attachments", "attachment"],
    ["bcc", "cc"],
    ["contractid", "contactid"],
    ["address1_county", "address1_country"],
    ["abc_score", "abd_score"],
    ["isdisabled", "isenabled"],
  ])
    it(`does not make ${one} of ${other}, or the reverse`, () =>
      expect([isSlip(one, other), isSlip(other, one)]).toEqual([false, false]));
});

describe("a name on a standard table", () => {
  for (const [text, expected] of [
    ["appointments?$select=isonlinemeeting", []],
    ["emails?$select=_acceptingentityid_value", []],
    ["organizations?$select=isautodatacapturev2enabled", []],
    ["systemusers?$select=fullname&$expand=lk_territorybase_createdonbehalfby($select=name)", []],
    ["contacts?$select=columnofnextyear", ["warning"]],
    ["contacts?$select=_lookupofnextyear_value", ["warning"]],
    ["contacts?$select=fullname&$expand=lookupofnextyear", ["warning"]],
    [accounts('<attribute name="columnofnextyear"/>'), ["warning"]],
    ["contacts?$select=fulname", ["error"]],
    [accounts('<attribute name="revenu"/>'), ["error"]],
    ["contacts?$select=parentcustomerid", ["error"]],
    ["contacts?$select=fullname&$expand=parentcustomerid", ["error"]],
    ["contacts?$select=fullname&$expand=fullname", ["error"]],
    ["accounts?$select=name&$expand=PrimaryContactId", ["error"]],
    // The navigation name of this lookup is derived.
    ["accounts?$select=name&$expand=TerritoryId", ["warning"]],
    ["accounts?$select=name&$expand=teritoryid", ["warning"]],
  ] as const)
    it(`gives ${expected.join() || "no finding"} in ${text}`, () =>
      expect(severitiesOf(text)).toEqual(expected));

  const snapshotOf = (name, columns) => ({
    format: "query-lab-schema",
    version: 1,
    solutions: [],
    tables: [{ name, key: `${name}id`, known: "all", columns }],
    oneToMany: [],
    manyToMany: [],
    choiceSets: [],
    views: [],
  });

  it("is an error where a snapshot of an environment lacks it", () => {
    const schema = openSchema([readSnapshot(snapshotOf("contact", []))]);
    expect(severitiesOf("contacts?$select=columnofnextyear", schema)).toEqual(["error"]);
  });

  it("may have capitals in a snapshot, as this real one does", () => {
    const name = "restrictGuestUserAccess";
    const column = { name, type: "boolean", label: name, schemaName: name };
    const schema = openSchema([readSnapshot(snapshotOf("organization", [column]))]);
    expect(severitiesOf(`organizations?$select=${name}`, schema)).toEqual([]);
  });
});

describe("doubt breeds no error", () => {
  const ship = (inside = "") =>
    `<link-entity name="new_ship" from="new_accountid" to="accountid" alias="s">${inside}</link-entity>`;
  const captain = '<link-entity name="contact" from="contactid" to="new_captainid" alias="c"/>';
  const grouped = (inside) => `<fetch aggregate="true"><entity name="account">${inside}</entity></fetch>`;
  const total = '<attribute name="new_tons" alias="tons" aggregate="sum"/>';

  for (const text of [
    accounts(ship() + where('entityname="s" attribute="new_name" operator="null"')),
    accounts(ship() + where('entityname="new_ship" attribute="new_name" operator="null"')),
    accounts(ship() + where('attribute="name" operator="eq" valueof="s.new_name"')),
    accounts(ship() + '<order entityname="s" attribute="new_name"/>'),
    accounts(ship(captain) + where('entityname="c" attribute="fullname" operator="null"')),
    accounts(captain + where('entityname="c" attribute="fullname" operator="null"')),
    grouped(`${total}<order alias="tons"/>`),
    grouped(`${ship(total)}<order alias="tons"/>`),
    "accounts?$apply=aggregate(new_tons with sum as tons)",
    "accounts?$apply=groupby((new_class),aggregate($count as ships))&$orderby=new_class",
    "accounts?$select=name&$filter=new_account_ships/any(s:s/new_name eq 'Aurora')",
    "accounts?$select=name&$expand=new_account_ships($select=new_name;$orderby=new_name)",
  ])
    it(`in ${text}`, () => expect(new Set(severitiesOf(text))).toEqual(new Set(["warning"])));

  it("and hides none: an alias that nothing declares is still one", () =>
    expect(
      severitiesOf(accounts(ship() + where('entityname="x" attribute="name" operator="null"'))),
    ).toContain("error"));
});

describe("the sandbox", () => {
  let org;
  beforeAll(async () => {
    org = await openOrganization({ rows: company });
  });
  const rowsOf = (xml) => org.rows(fetchPath("accounts", xml));
  const owners = `<link-entity name="contact" from="parentcustomerid" to="accountid" alias="my.contact"><attribute name="jobtitle"/></link-entity>`;
  const dotted = accounts(
    owners + where('entityname="my.contact" attribute="jobtitle" operator="eq" value="Owner"'),
  );

  for (const [xml, expected] of [
    [
      accounts(where('attribute="name" operator="in" value=""', "<value>Beta</value><value>Delta</value>")),
      "Beta,Delta",
    ],
    [accounts(where('attribute="name" operator="not-null" valueof="fax"')), "Alpha,Beta,Gamma,Delta"],
    [accounts(where('attribute="name" operator="null" valueof="gone"')), ""],
    [dotted, "Alpha"],
    [accounts(owners + where('attribute="name" operator="eq" valueof="my.contact.jobtitle"')), ""],
  ])
    it(`runs ${xml}`, async () => {
      expect(severitiesOf(xml)).not.toContain("error");
      expect((await rowsOf(xml)).map(({ name }) => name).join()).toBe(expected);
    });

  it("names a column after its link's alias, dot and all", async () =>
    expect((await rowsOf(dotted))[0]["my.contact.jobtitle"]).toBe("Owner"));

  for (const path of [
    "contacts?$select=columnofnextyear",
    "contacts?$expand=lookupofnextyear",
    fetchPath("accounts", accounts('<attribute name="columnofnextyear"/>')),
  ])
    it(`refuses a name that it does not have: ${path}`, async () => {
      const { status, json } = await org.get(path);
      expect([status, json.error.message]).toEqual([400, jasmine.stringContaining("ofnextyear")]);
    });
});
