import { ALL_ANNOTATIONS, fetchPath, id, openOrganization } from "../../support/organization";
import { company } from "./company";

describe("the sandbox's FetchXML", () => {
  let org;
  beforeAll(async () => (org = await openOrganization({ rows: company })));

  const path = (table, inside, options = "") =>
    fetchPath(`${table}s`, `<fetch ${options}><entity name="${table}">${inside}</entity></fetch>`);
  const names = async (...query) =>
    (await org.rows(path(...query)))
      .map((row) => [row.firstname ?? row.name, row["c.firstname"] ?? row.FirstName ?? []].flat().join(":"))
      .join(" ");
  const where = (attribute, operator, value?, more = "") =>
    `<condition attribute="${attribute}" operator="${operator}" ${value === undefined ? "" : `value="${value}"`} ${more}/>`;
  const filter = (inside, type = "and") => `<filter type="${type}">${inside}</filter>`;
  const contacts = (type, inside = "") =>
    `<link-entity name="contact" from="parentcustomerid" to="accountid" alias="c" link-type="${type}"><attribute name="firstname"/>${inside}</link-entity>`;
  const isOwner = filter(where("jobtitle", "eq", "owner"));

  const answers = [
    [
      "nested, sibling and empty filters",
      "contact",
      filter(
        where("firstname", "eq", "Di") + filter(where("jobtitle", "begins-with", "b")) + "<filter/>",
        "or",
      ) + filter(where("firstname", "neq", "Bob")),
      "Ana Di",
    ],
    [
      "a list of values",
      "contact",
      filter(
        '<condition attribute="annualincome" operator="not-between"><value>0</value><value>1500</value></condition>',
      ),
      "Bob Ed",
    ],
    ["not-like on nulls", "contact", filter(where("jobtitle", "not-like", "%er")), "Cy Di"],
    ["valueof", "contact", filter(where("firstname", "eq", undefined, 'valueof="lastname"')), "Cy"],
    [
      "valueof across a link",
      "account",
      contacts("inner") + filter(where("name", "gt", undefined, 'valueof="c.firstname"')),
      "Beta:Ana",
    ],
    ["an inner link", "account", contacts("inner"), "Alpha:Bob Alpha:Cy Alpha:Ed Beta:Ana"],
    ["a filter inside an outer link", "account", contacts("outer", isOwner), "Alpha:Ed Beta Gamma Delta"],
    [
      "entityname after an outer link",
      "account",
      contacts("outer") + filter(where("contactid", "null", undefined, 'entityname="c"')),
      "Gamma Delta",
    ],
    [
      "intersect, which changes nothing",
      "account",
      contacts("inner", isOwner).replace("alias", 'intersect="true" alias'),
      "Alpha:Ed",
    ],
    ["exists", "account", contacts("exists"), "Alpha Beta"],
    ["in", "account", contacts("in", isOwner), "Alpha"],
    [
      "matchfirstrowusingcrossapply",
      "account",
      contacts("matchfirstrowusingcrossapply"),
      "Alpha:Bob Beta:Ana",
    ],
    [
      "any in an or",
      "account",
      filter(contacts("any", isOwner) + where("name", "eq", "Gamma"), "or"),
      "Alpha Gamma",
    ],
    ["not any", "account", filter(contacts("not any", isOwner)), "Beta Gamma Delta"],
    ["not all, which is any", "account", filter(contacts("not all", isOwner)), "Alpha"],
    ["all, where rows exist and none matches", "account", filter(contacts("all", isOwner)), "Beta"],
    [
      "a choice sorted by label",
      "contact",
      '<order attribute="gendercode" descending="true"/>',
      "Bob Ana Cy Di Ed",
    ],
    [
      "a link's order after the entity's",
      "account",
      contacts("inner", '<order attribute="firstname" descending="true"/>') +
        '<order attribute="name" descending="true"/>',
      "Beta:Ana Alpha:Ed Alpha:Cy Alpha:Bob",
    ],
  ];
  for (const [what, table, inside, expected] of answers)
    it(`answers ${what}`, async () => expect(await names(table, inside)).toBe(expected));

  it("honours top, distinct and useraworderby", async () => {
    expect(
      await names(
        "contact",
        '<order attribute="gendercode" descending="true"/>',
        'top="2" useraworderby="true"',
      ),
    ).toBe("Ana Bob");
    expect(
      await org.rows(
        path(
          "contact",
          '<attribute name="jobtitle"/>' + filter(where("jobtitle", "like", "b%")),
          'distinct="true"',
        ),
      ),
    ).toEqual([{ jobtitle: jasmine.stringMatching(/buyer/i) }]);
  });

  it("leaves nulls out, and names aliased and linked columns", async () => {
    const link =
      '<link-entity name="account" from="accountid" to="parentcustomerid"><attribute name="name"/><attribute name="parentaccountid"/></link-entity>';
    const [ana] = await org.rows(
      path(
        "contact",
        `<attribute name="firstname" alias="given"/><attribute name="telephone1"/><attribute name="parentcustomerid"/>${link}`,
      ),
    );
    expect(ana).toEqual({
      "@odata.etag": jasmine.any(String),
      given: "Ana",
      _parentcustomerid_value: id(2),
      contactid: id(11),
      "account1.name": "Beta",
      "account1.parentaccountid": id(1),
    });
  });

  it("aggregates, with a whole average of whole numbers", async () => {
    const totals = ["avg", "count", "countcolumn", "sum", "min", "max"]
      .map((name) => `<attribute name="numberofemployees" alias="${name}" aggregate="${name}"/>`)
      .join("");
    const cities = '<attribute name="address1_city" alias="cities" aggregate="countcolumn" distinct="true"/>';
    expect(await org.rows(path("account", totals + cities, 'aggregate="true"'))).toEqual([
      { avg: 7, count: 4, countcolumn: 2, sum: 15, min: 5, max: 10, cities: 2 },
    ]);
  });

  it("takes a table's type code where OData takes its name", async () => {
    const xml = `<fetch><entity name="savedquery">${filter(where("returnedtypecode", "eq", 2))}</entity></fetch>`;
    expect((await org.rows(fetchPath("savedqueries", xml))).map((view) => view.name)).toEqual([
      "My Active Contacts",
      "Active Contacts",
    ]);
  });

  it("gives a total record count", async () => {
    const { json } = await org.get(
      path("contact", "", 'count="2" returntotalrecordcount="true"'),
      ALL_ANNOTATIONS,
    );
    expect([
      json.value.length,
      json["@odata.count"],
      json["@Microsoft.Dynamics.CRM.totalrecordcount"],
      json["@Microsoft.Dynamics.CRM.morerecords"],
    ]).toEqual([2, 5, 5, true]);
  });

  const cookieOf = async (inside) =>
    (await org.get(path("account", inside, 'count="2" page="1"'), ALL_ANNOTATIONS)).json[
      "@Microsoft.Dynamics.CRM.fetchxmlpagingcookie"
    ];

  it("loses the rest of a parent's children by cookie, as Dataverse does, and not by page number", async () => {
    const cookie = decodeURIComponent(
      decodeURIComponent(/pagingcookie="(.*?)"/.exec(await cookieOf(contacts("inner")))[1]),
    );
    expect(cookie).toBe(`<cookie page="1"><accountid last="{${id(1)}}" first="{${id(1)}}" /></cookie>`);
    expect(
      await names(
        "account",
        contacts("inner"),
        `count="2" page="2" paging-cookie='${cookie.replaceAll("<", "&lt;")}'`,
      ),
    ).toBe("Beta:Ana");
    expect(await names("account", contacts("inner"), 'count="2" page="2"')).toBe("Alpha:Ed Beta:Ana");
  });

  it("gives no cookie for a sort by a linked column", async () => {
    expect(await cookieOf(contacts("inner", '<order attribute="firstname"/>'))).toBeUndefined();
  });

  const refusals = [
    [path("contact", '<attribute name="nope"/>'), "'nope'"],
    [path("contact", "<colum/>"), "<colum>"],
    [path("contact", '<sort attribute="fullname"/>'), "<sort>"],
    [path("contact", filter(where("firstname", "equals", "x"))), "'equals'"],
    [path("contact", filter(where("firstname", "eq"))), "takes 1 value"],
    [path("contact", filter(where("firstname", "null", "x"))), "takes 0 value"],
    [path("contact", filter(where("annualincome", "eq", "much"))), "'much'"],
    [path("contact", filter(where("firstname", "eq", "x", 'entityname="nope"'))), "'nope'"],
    [path("contact", filter("", "xor")), "'xor'"],
    [path("contact", "", 'top="1" page="1"'), "top cannot be used together with page"],
    [path("contact", "", 'datasource="retained"'), "datasource"],
    [path("account", '<attribute name="accountid" alias="n" rowaggregate="CountChildren"/>'), "rowaggregate"],
    [path("account", '<attribute name="revenue" alias="n" aggregate="sum"/>'), 'aggregate="true"'],
    [
      path(
        "account",
        '<attribute name="name" alias="n" aggregate="count"/>',
        'aggregate="true" aggregatelimit="3"',
      ),
      "AggregateQueryRecordLimit",
    ],
    [path("account", contacts("any")), "link-type"],
    [path("contact", "", `page="2" paging-cookie="&lt;cookie page='1'/>"`), "paging cookie"],
    [`${path("contact", "")}&$top=1`, "$top"],
    [fetchPath("accounts", '<fetch><entity name="contact"/></fetch>'), "for contact"],
    [fetchPath("contacts", '<fetch><entity name="contact"></fetch>'), "Invalid XML"],
    [
      fetchPath(
        "contacts",
        '<!DOCTYPE fetch [<!ENTITY name "contact">]><fetch><entity name="&name;"/></fetch>',
      ),
      "DTD",
    ],
    [
      fetchPath("contacts", '<!DOCTYPE fetch SYSTEM "fetch.dtd"><fetch><entity name="contact"/></fetch>'),
      "DTD",
    ],
  ];
  for (const [refused, named] of refusals) {
    it(`refuses ${decodeURIComponent(refused)}`, async () => {
      const { status, json } = await org.get(refused);
      expect([status, json.error.message]).toEqual([400, jasmine.stringContaining(named)]);
    });
  }
});
