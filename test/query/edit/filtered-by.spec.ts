import { languageOf } from "../../../src/query/languages";
import { id, openOrganization } from "../../support/organization";
import { readerOn } from "../../support/reader";

const TRICKY = "O'Neil & <Co> 100%";
const people = [TRICKY, "Clerk", null, TRICKY].map((jobtitle, at) => ({
  contactid: id(11 + at),
  lastname: `L${at}`,
  jobtitle,
  "parentcustomerid_account@odata.bind": at < 2 ? `/accounts(${id(1)})` : undefined,
}));

describe("a cell's value as a filter", () => {
  let org;
  beforeAll(
    async () =>
      (org = await openOrganization({
        rows: { account: [{ accountid: id(1), name: "Acme" }], contact: people },
      })),
  );

  const filtered = async (text, ...choice) =>
    (await languageOf(text).editing()).filteredBy(text, ...choice, org.catalog);
  const namesIn = async (...act) =>
    (await readerOn(org).all(await filtered(...act))).map((row) => row.lastname).join();
  const FIRM =
    '<link-entity name="account" from="accountid" to="parentcustomerid" link-type="outer"><attribute name="name"/></link-entity>';

  for (const text of [
    "contacts",
    "contacts?$select=lastname,jobtitle\n&$orderby=lastname",
    "contacts?$select=lastname,jobtitle&$filter=lastname eq 'L0' or lastname ne 'L0'&$top=9",
    '<fetch><entity name="contact" /></fetch>',
    '<fetch>\n  <entity name="contact">\n    <all-attributes />\n  </entity>\n</fetch>',
    "SELECT * FROM contact ORDER BY lastname",
    "SELECT lastname, ISNULL(jobtitle, NULL) AS jobtitle FROM contact WHERE lastname = 'L0' OR lastname <> 'L0' -- all",
  ])
    it(`keeps the rows with it, or all the others, in ${text}`, async () => {
      expect([
        await namesIn(text, "jobtitle", TRICKY, false),
        await namesIn(text, "jobtitle", TRICKY, true),
        await namesIn(text, "jobtitle", null, false),
        await namesIn(text, "jobtitle", null, true),
      ]).toEqual(["L0,L3", "L1,L2", "L2", "L0,L1,L3"]);
    });

  for (const [text, column] of [
    [
      "contacts?$select=lastname&$expand=parentcustomerid_account($select=name)",
      "parentcustomerid_account.name",
    ],
    [`<fetch><entity name="contact"><attribute name="lastname"/>${FIRM}</entity></fetch>`, "account1.name"],
    ["SELECT c.lastname, a.* FROM contact c LEFT JOIN account a ON a.accountid = c.parentcustomerid", "name"],
  ])
    it(`applies to a related column after the join, in ${text}`, async () =>
      expect([await namesIn(text, column, "Acme", false), await namesIn(text, column, "Acme", true)]).toEqual(
        ["L0,L1", "L2,L3"],
      ));

  for (const text of [
    "contacts?$apply=groupby((jobtitle),aggregate($count as n))",
    '<fetch aggregate="true"><entity name="contact"><attribute name="jobtitle" alias="jobtitle" groupby="true"/><attribute name="contactid" alias="n" aggregate="count"/></entity></fetch>',
    "SELECT jobtitle, COUNT(*) AS n FROM contact GROUP BY jobtitle",
  ])
    it(`keeps a group, and is refused for a total, in ${text}`, async () => {
      expect(await readerOn(org).all(await filtered(text, "jobtitle", TRICKY, false))).toEqual([
        { jobtitle: TRICKY, n: 2 },
      ]);
      await expectAsync(filtered(text, "n", 2, false)).toBeRejectedWithError(/cannot be filtered by n/);
    });
});
