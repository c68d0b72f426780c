import fc from "fast-check";
import { convert } from "../../../src/query/convert/convert";
import { Refusal } from "../../../src/query/convert/refusal";
import { readSource } from "../../../src/query/source";
import {
  asFetchXml,
  asOData,
  contactFilter,
  contactOrder,
  expectedIds,
  expectedMembership,
  fetchFilter,
  filterOn,
  listRows,
  lists,
  membershipQuery,
  membershipXml,
  modelRows,
} from "../../support/model";
import { fetchPath, openOrganization, ROOT } from "../../support/organization";
import { holdsAlways, same } from "../../support/property";

describe("converting a query", () => {
  let org;
  beforeAll(async () => (org = await openOrganization({ rows: { ...modelRows, list: listRows } })));

  const to = (target, text) => convert(readSource(text), target, org.catalog, ROOT).text;
  const run = (text) => org.rows(text.startsWith("<") ? fetchPath("contacts", text) : text);
  const idsOf = async (text) => [...new Set((await run(text)).map((row) => row.contactid))];
  const contacts = (inside, options = "") =>
    `<fetch${options}><entity name="contact"><attribute name="firstname"/>${inside}</entity></fetch>`;
  const account = (inside = "", type = "inner") =>
    `<link-entity name="account" from="accountid" to="parentcustomerid" alias="a" link-type="${type}">${inside}</link-entity>`;
  const task = (inside = "", type = "inner") =>
    `<link-entity name="task" from="regardingobjectid" to="contactid" alias="t" link-type="${type}">${inside}</link-entity>`;
  const where = (attributes) => `<filter><condition ${attributes}/></filter>`;

  it("selects the same records from OData to FetchXML, and back", () =>
    holdsAlways(
      fc.oneof(contactFilter, fc.record({ quantifier: fc.constant("all"), body: filterOn("task") })),
      contactOrder,
      async (filter, orders) => {
        const xml = to("fetchxml", asOData(filter, orders));
        same(
          [await idsOf(xml), await idsOf(to("odata", xml))],
          [expectedIds(filter, orders), expectedIds(filter, orders)],
        );
      },
    ));

  it("selects the same records from FetchXML to OData, and back", () =>
    holdsAlways(contactFilter, contactOrder, async (filter, orders) => {
      const odata = to("odata", asFetchXml(filter, orders));
      same(
        [await idsOf(odata), await idsOf(to("fetchxml", odata))],
        [expectedIds(filter, orders), expectedIds(filter, orders)],
      );
    }));

  it("keeps the meaning of a pattern that is fixed at both ends", () => {
    const patterns = fc
      .array(fc.constantFrom("a", "n", "b", "_", "%", "[a-n]", "[%]"), { minLength: 1, maxLength: 4 })
      .map((pieces) => pieces.join(""));
    return holdsAlways(patterns, fc.constantFrom("like", "not-like"), async (pattern, operator) => {
      const xml = contacts(where(`attribute="firstname" operator="${operator}" value="${pattern}"`));
      same(await idsOf(to("odata", xml)), await idsOf(xml));
    });
  });

  it("selects the same records or is refused, for any mix of links and of sibling and empty filters", async () => {
    const filters = (table) =>
      fc
        .array(
          fc.oneof(
            filterOn(table).map((filter) => `<filter type="or">${fetchFilter(filter)}<filter/></filter>`),
            fc.constant("<filter/>"),
          ),
          { maxLength: 2 },
        )
        .map((list) => list.join(""));
    const types = fc.constantFrom("inner", "outer", "exists");
    const sibling = fc
      .tuple(filters("contact"), types)
      .map(
        ([inside, type]) =>
          `<link-entity name="contact" from="parentcustomerid" to="accountid" link-type="${type}">${inside}</link-entity>`,
      );
    const accountLink = fc
      .tuple(filters("account"), fc.option(sibling, { freq: 2, nil: "" }), types)
      .map(([inside, nested, type]) => account(`<attribute name="name"/>${inside}${nested}`, type));
    const taskLink = fc
      .tuple(filters("task"), types)
      .map(([inside, type]) => task(`<attribute name="subject"/>${inside}`, type));
    const outcomes = { converted: 0, refused: 0 };
    await holdsAlways(
      filters("contact"),
      fc.option(accountLink, { nil: "" }),
      fc.option(taskLink, { nil: "" }),
      async (...parts) => {
        const xml = contacts(parts.join(""));
        let odata;
        try {
          odata = to("odata", xml);
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          outcomes.refused++;
          return;
        }
        outcomes.converted++;
        same(await idsOf(odata), await idsOf(xml));
      },
    );
    expect(outcomes.converted).toBeGreaterThan(outcomes.refused);
  });

  it("selects the model's records or is refused, for inner and outer many-to-many links", async () => {
    const outcomes = { converted: 0, refused: 0 };
    await holdsAlways(fc.array(membershipQuery, { minLength: 5, maxLength: 5 }), async (queries) => {
      for (const query of queries) {
        let odata;
        try {
          odata = to("odata", membershipXml(query));
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          outcomes.refused++;
          continue;
        }
        outcomes.converted++;
        const ids = (await org.rows(odata)).map((row) => row[query.near.key]);
        same([membershipXml(query), ids.sort()], [membershipXml(query), expectedMembership(query)]);
      }
    });
    expect(outcomes.converted).toBeGreaterThan(outcomes.refused / 2);
  });

  const member = (inside, type = "outer") =>
    `<link-entity name="listmember" from="entityid" to="contactid" alias="m" link-type="${type}">${inside}</link-entity>`;
  const list = (inside, type = "outer") =>
    `<link-entity name="list" from="listid" to="listid" alias="l" link-type="${type}">${inside}</link-entity>`;
  const namedA = where('attribute="listname" operator="eq" value="A"');

  const written = [
    [
      contacts(
        member(where(`attribute="listid" operator="eq" value="${lists[0].id}"`)) +
          where('entityname="m" attribute="listmemberid" operator="null"'),
      ),
      `contacts?$select=firstname&$filter=not listcontact_association/any(l:l/listid eq ${lists[0].id})`,
    ],
    [
      contacts(`<filter>${member(list(namedA, "inner"), "not any")}</filter>`),
      "contacts?$select=firstname&$filter=not listcontact_association/any(l:l/listname eq 'A')",
    ],
    [
      contacts(where(`attribute="lastname" operator="eq" value="O'Neil’s H&amp;M #1 +50%"`)),
      "contacts?$select=firstname&$filter=lastname eq 'O''Neil’s H%26M %231 %2B50%25'",
    ],
    [
      contacts(where('attribute="createdon" operator="ge" value="2024-01-01T09:30:00+02:00"')),
      "contacts?$select=firstname&$filter=createdon ge 2024-01-01T07:30:00Z",
    ],
    [
      contacts(where('attribute="createdon" operator="last-x-days" value="3"'), ' top="2"'),
      "contacts?$select=firstname&$filter=Microsoft.Dynamics.CRM.LastXDays(PropertyName='createdon',PropertyValue=3)&$top=2",
    ],
    [
      contacts(account('<attribute name="name"/>', "outer")),
      "contacts?$select=firstname&$expand=parentcustomerid_account($select=name)",
    ],
    [contacts(account()), "contacts?$select=firstname&$filter=parentcustomerid_account/accountid ne null"],
    [
      contacts(task(where('attribute="statecode" operator="eq" value="0"'))),
      "contacts?$select=firstname&$filter=Contact_Tasks/any(t:t/statecode eq 0)",
    ],
  ];
  for (const [xml, odata] of written) it(`writes ${odata}`, () => expect(to("odata", xml)).toBe(odata));

  it("gives the same totals for an aggregate, both ways", async () => {
    const odata =
      "contacts?$apply=filter(annualincome gt 0)/groupby((gendercode),aggregate(annualincome with sum as total,$count as people))&$orderby=gendercode desc";
    expect(await run(to("fetchxml", odata))).toEqual(await run(odata));
    expect(to("odata", to("fetchxml", odata))).toBe(odata);
  });

  const refused = [
    [
      contacts(member(list(namedA)) + where('entityname="l" attribute="listid" operator="null"')),
      "keeps the rows of listmember",
    ],
    [contacts(member(list(namedA, "inner"))), "inner link under an outer one"],
    [
      contacts(member("") + where('entityname="m" attribute="createdon" operator="today"')),
      "no relationship",
    ],
    [contacts(where('attribute="createdon" operator="ge" value="2024-01-01T09:30:00"')), "time zone"],
    [contacts('<order attribute="gendercode"/>'), "label"],
    [contacts(task(), ' top="3"'), "pairs of rows"],
    [
      contacts(
        task('<attribute name="subject"/>', "outer") +
          where('entityname="t" attribute="subject" operator="null"'),
      ),
      "one-to-many link 't'",
    ],
    [contacts(account(where('attribute="name" operator="null"'), "outer")), "outer link 'a'"],
    [contacts('<link-entity name="account" from="name" to="lastname"/>'), "no relationship"],
    [contacts("", ' distinct="true"'), "distinct"],
    [contacts("", ' page="2"'), "page"],
    ["accounts?$expand=Account_Tasks($top=1)", "$top"],
    ["accounts?$expand=Account_Tasks&$top=1", "pairs of rows"],
    ["accounts?$top=1&$count=true", "would be refused"],
    ["accounts?$select=nme", "'nme'"],
  ];
  for (const [text, reason] of refused) {
    it(`refuses ${text}`, () =>
      expect(() => to(text.startsWith("<") ? "odata" : "fetchxml", text)).toThrowMatching((error) =>
        error.message.includes(reason),
      ));
  }
});
