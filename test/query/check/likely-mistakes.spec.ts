import { languageOf } from "../../../src/query/languages";
import { openSchema } from "../../../src/schema/open";

describe("a likely mistake", () => {
  const schema = openSchema([]);
  const total = (name, aggregate = "sum") => `<attribute name="${name}" alias="t" aggregate="${aggregate}"/>`;
  const totals = (table, inside) =>
    `<fetch aggregate="true"><entity name="${table}">${inside}</entity></fetch>`;
  const contacts = (inside = "") =>
    `<link-entity name="contact" from="parentcustomerid" to="accountid">${inside}</link-entity>`;
  const firm = (inside = "") =>
    `<link-entity name="account" from="accountid" to="parentcustomerid">${inside}</link-entity>`;
  const tasks = '<link-entity name="task" from="regardingobjectid" to="accountid"/>';
  const created = (condition) =>
    `<fetch><entity name="contact"><attribute name="fax"/><filter><condition attribute="createdon" ${condition}/></filter></entity></fetch>`;
  const JOINED = "FROM account a JOIN contact c ON c.parentcustomerid = a.accountid";

  const cases = {
    "multiplied-total": [
      totals("account", total("revenue") + contacts()),
      totals("account", contacts(total("annualincome", "avg")) + tasks),
      totals("contact", firm(total("revenue"))),
      "contacts?$apply=aggregate(parentcustomerid_account/revenue with sum as t)",
      `SELECT SUM(a.revenue) ${JOINED}`,
      `SELECT AVG(a.revenue * 2) ${JOINED} WHERE LEN(c.fax) > 1`,
    ],
    "time-equals-day": [
      "contacts?$select=fax&$filter=createdon eq 2024-12-17",
      created('operator="ne" value="2024-12-17"'),
      "SELECT fax FROM contact WHERE createdon = '2024-12-17'",
      "SELECT fax FROM contact WHERE CAST(GETDATE() AS date) = createdon",
    ],
    "unknown-label": ["SELECT fax FROM contact WHERE statecodename IN ('active', 'Ativo')"],
    none: [
      totals("account", contacts(total("annualincome"))),
      totals("account", total("revenue", "max") + contacts()),
      totals("contact", total("annualincome") + firm()),
      `SELECT SUM(c.annualincome), SUM(c.annualincome / a.revenue), COUNT(*) ${JOINED}`,
      "contacts?$select=fax&$filter=birthdate eq 2024-12-17 or createdon ge 2024-12-17",
      created('operator="on" value="2024-12-17"'),
      "SELECT fax FROM contact WHERE createdon = '2024-12-17 00:00' OR CAST(createdon AS date) = '2024-12-17'",
    ],
  };
  for (const [id, texts] of Object.entries(cases))
    for (const text of texts)
      it(`is ${id} in ${text}`, async () => {
        const findings = await languageOf(text).check(text, (work) => work(schema), "");
        expect(findings.map(({ severity, message }) => `${severity} ${message.id}`)).toEqual(
          id === "none" ? [] : [`warning ${id}`],
        );
      });
});
