import fc from "fast-check";
import { splitUrl } from "../../../src/sandbox/org/http/url";
import { soundQuery } from "../../../src/query/tree/binding";
import { parseFetchXml } from "../../../src/query/fetchxml/parse";
import { printFetchXml } from "../../../src/query/fetchxml/print";
import { parseOData } from "../../../src/query/odata/parse";
import { printOData } from "../../../src/query/odata/print";
import {
  asFetchXml,
  asOData,
  contactFilter,
  contactOrder,
  expectedIds,
  filterOn,
  mangled,
  modelRows,
} from "../../support/model";
import { ALL_ANNOTATIONS, fetchPath, id, openOrganization } from "../../support/organization";
import { holdsAlways, same } from "../../support/property";

describe("for any query", () => {
  let org;
  beforeAll(async () => (org = await openOrganization({ rows: modelRows })));

  const idsOf = (rows) => rows.map((row) => row.contactid);
  const withAll = fc.oneof(
    contactFilter,
    fc.record({ quantifier: fc.constant("all"), body: filterOn("task") }),
  );

  it("SQL agrees with a plain evaluator, from OData", () =>
    holdsAlways(withAll, contactOrder, async (filter, orders) =>
      same(idsOf(await org.rows(asOData(filter, orders))), expectedIds(filter, orders)),
    ));

  it("SQL agrees with a plain evaluator, from FetchXML", () =>
    holdsAlways(contactFilter, contactOrder, async (filter, orders) =>
      same(
        idsOf(await org.rows(fetchPath("contacts", asFetchXml(filter, orders)))),
        expectedIds(filter, orders),
      ),
    ));

  it("printing and then parsing gives the same tree", () => {
    const bare = (query) => JSON.stringify(query, (name, value) => (name === "at" ? undefined : value));
    const fromOData = (text) =>
      soundQuery(
        parseOData(
          splitUrl({ path: text.split("?")[0], search: text.slice(text.indexOf("?") + 1) }),
          org.catalog,
        ),
      );
    const fromFetchXml = (text) => soundQuery(parseFetchXml(text, org.catalog));
    return holdsAlways(withAll, contactFilter, contactOrder, async (one, other, orders) => {
      const [odata, fetchXml] = [fromOData(asOData(one, orders)), fromFetchXml(asFetchXml(other, orders))];
      same(bare(fromOData(printOData(odata))), bare(odata));
      same(bare(fromFetchXml(printFetchXml(fetchXml))), bare(fetchXml));
    });
  });

  it("pages of any size add up to the whole, by nextLink", () =>
    holdsAlways(
      contactFilter,
      contactOrder,
      fc.integer({ min: 1, max: 12 }),
      async (filter, orders, size) => {
        const rows = [];
        for (let path = asOData(filter, orders); path;) {
          const { json } = await org.get(path, { Prefer: `odata.maxpagesize=${size}` });
          same(json.value.length <= size, true);
          rows.push(...json.value);
          path = json["@odata.nextLink"];
        }
        same(idsOf(rows), expectedIds(filter, orders));
      },
    ));

  it("pages of any size add up to the whole, by cookie and by number", () =>
    holdsAlways(
      contactFilter,
      contactOrder,
      fc.integer({ min: 1, max: 12 }),
      fc.boolean(),
      async (filter, orders, size, byCookie) => {
        const rows = [];
        for (let page = 1, cookie = ""; ; page++) {
          const { json } = await org.get(
            fetchPath(
              "contacts",
              asFetchXml(filter, orders, `count="${size}" page="${page}" paging-cookie="${cookie}"`),
            ),
            ALL_ANNOTATIONS,
          );
          rows.push(...json.value);
          if (!json["@Microsoft.Dynamics.CRM.morerecords"]) break;
          const [, encoded] = /pagingcookie="(.*?)"/.exec(
            json["@Microsoft.Dynamics.CRM.fetchxmlpagingcookie"],
          );
          if (byCookie)
            cookie = decodeURIComponent(decodeURIComponent(encoded)).replace(
              /[&<"]/g,
              (mark) => `&#${mark.charCodeAt(0)};`,
            );
        }
        same(idsOf(rows), expectedIds(filter, orders));
      },
    ));

  it("mangled text never gives a 500", () => {
    const odata = fc.oneof(
      contactFilter.map((filter) => decodeURIComponent(asOData(filter))),
      fc.constantFrom(
        `accounts(${id(1)})/contact_customer_accounts/$count?$filter=Microsoft.Dynamics.CRM.LastXYears(PropertyName=@a,PropertyValue=5)&@a='createdon'`,
        "accounts?$select=name&$expand=contact_customer_accounts($filter=fax eq null;$expand=Contact_Tasks($select=subject)),primarycontactid&$count=true&$top=2",
        "contacts?$apply=filter(donotemail eq true)/groupby((gendercode,parentcustomerid_account/name),aggregate(annualincome with sum as total,$count as rows))&$orderby=gendercode",
        `contacts?$orderby=birthdate&$skiptoken=<cookie pagenumber="2" pagingcookie="%3ccookie page=%221%22%3e%3cbirthdate last=%221990-01-31%22/%3e%3ccontactid last=%22${id(1)}%22/%3e%3c/cookie%3e" />`,
        "EntityDefinitions(LogicalName='contact')/Attributes/Microsoft.Dynamics.CRM.PicklistAttributeMetadata?$select=LogicalName&$filter=IsLogical eq false&$expand=OptionSet($select=Options)",
      ),
    );
    const fetchXml = fc.oneof(
      contactFilter.map((filter) =>
        asFetchXml(
          filter,
          [{ column: "gendercode", descending: true }],
          'distinct="false" count="3" page="2"',
        ),
      ),
      fc.constant(
        '<fetch aggregate="true"><entity name="contact"><attribute name="birthdate" alias="d" groupby="true" dategrouping="week"/><attribute name="annualincome" alias="s" aggregate="avg"/><order alias="s"/></entity></fetch>',
      ),
    );
    const paths = fc.oneof(
      mangled(odata),
      mangled(odata).map((text) => text.replaceAll("%", "%25")),
      mangled(fetchXml).map((xml) => fetchPath("contacts", xml)),
    );
    const neverFails = fc.asyncProperty(paths, async (path) => {
      const { status, text } = await org.get(path, ALL_ANNOTATIONS);
      same(status < 500 || text, true);
    });
    return expectAsync(
      fc.assert(neverFails, { numRuns: fc.readConfigureGlobal().numRuns * 10 }),
    ).toBeResolved();
  });
});
