import { completeSql } from "../../../src/query/sql/complete";
import { openOrganization } from "../../support/organization";

describe("completion in SQL", () => {
  let catalog;
  beforeAll(async () => ({ catalog } = await openOrganization()));

  /** What could be put in at the bar. */
  const offered = (marked) =>
    completeSql(marked.replace("|", ""), marked.indexOf("|"), catalog).suggestions.map(
      ({ label, insert }) => insert ?? label,
    );

  for (const [marked, wanted, unwanted] of [
    ["SELECT * FROM acc|", "account", "accounts"],
    ["select * from account a join dbo.|", "contact", "name"],
    ["SELECT c.| FROM account a JOIN contact AS c ON 1 = 1", "fullname", "revenue"],
    ["SELECT [a].| FROM [dbo].[Account] [a]", "statecodename", "fullname"],
    ["SELECT | FROM account a JOIN contact c ON 1 = 1", "a.revenue", "revenue"],
    ["SELECT name FROM account UNION SELECT | FROM contact", "fullname", "revenue"],
    ["SELECT * FROM account a JOIN contact c ON |", "c.parentcustomerid = a.accountid", "c.fullname"],
    ["SELECT * FROM contact c WHERE c.statecode = |", "1", "'Active'"],
    ["SELECT * FROM contact WHERE statecodename NOT IN ('Active', |", "'Inactive'", "1"],
    ["DECLARE @least int = 1 SELECT * FROM contact WHERE numberofchildren > @|", "@least", "revenue"],
  ])
    it(`offers ${wanted} in ${marked}`, () => {
      expect(offered(marked)).toContain(wanted);
      expect(offered(marked)).not.toContain(unwanted);
    });

  it("offers nothing in a text, a comment or a new alias", () => {
    for (const marked of ["SELECT 'from |", "SELECT 1 -- from |", "SELECT /* from | */", "SELECT name AS |"])
      expect(offered(marked)).withContext(marked).toEqual([]);
  });
});
