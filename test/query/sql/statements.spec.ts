import { convertIn } from "../../../src/dataverse/conversion";
import { languageOf } from "../../../src/query/languages";
import { holding } from "../../../src/query/sql/run/holding";
import { checkSql } from "../../../src/query/sql/sql";
import { FORMATTED, id, openOrganization } from "../../support/organization";
import { readerOn } from "../../support/reader";

const rows = {
  account: [
    { accountid: id(1), name: "Zinc", revenue: 10.1, industrycode: 1 },
    { accountid: id(2), name: "Acme", revenue: 0.2, industrycode: 7 },
    { accountid: id(3), name: "Empty" },
  ],
  contact: [1, 1, 2].map((account, at) => ({
    contactid: id(11 + at),
    lastname: `L${at}`,
    gendercode: [2, 1, null][at],
    "parentcustomerid_account@odata.bind": `/accounts(${id(account)})`,
  })),
};

describe("a SQL statement", () => {
  let org, reader, all, first;
  beforeAll(async () => {
    org = await openOrganization({ rows });
    ({ reader, all, first } = readerOn(org));
  });
  const values = async (text) => (await all(text)).map(Object.values);
  const localSteps = async (text) =>
    (await reader.explain(await reader.open(text)))
      .filter(({ isLocal }) => isLocal)
      .map(({ title }) => title.en);

  it("is read as people write it", async () => {
    const text =
      "/* a /* nested */ note */ select top (1) [A].[Name] As 'Firm name', n = 1 -- one\nFROM dbo.Account A WITH (NOLOCK) ORDER BY A.NAME;\nGO";
    expect(await all(text)).toEqual([{ "Firm name": "Acme", n: 1 }]);
  });

  it("gives exactly its columns, nulls included, and labels only where they are asked for", async () => {
    const text =
      "SELECT gendercode, c.lastname, a.name lastname FROM contact c JOIN account a ON a.accountid = parentcustomerid ORDER BY 2 DESC";
    expect((await all(text))[0]).toEqual({ gendercode: null, lastname: "L2", lastname_2: "Acme" });
    expect((await all(text, undefined, { formatted: true }))[1][`gendercode${FORMATTED}`]).toBe("Male");
  });

  it("sorts a choice by its number and a lookup by its id, and their names by the text", async () => {
    const order = async (key) =>
      (await values(`SELECT lastname FROM contact ORDER BY ${key}, lastname`)).join();
    expect(
      await Promise.all(
        ["gendercode", "gendercodename", "parentcustomerid", "parentcustomeridname"].map(order),
      ),
    ).toEqual(["L2,L1,L0", "L2,L0,L1", "L0,L1,L2", "L2,L0,L1"]);
  });

  it("reads a CTE inside IN, and any condition of a left join that WHERE makes an inner one", async () => {
    expect(
      await values(
        "WITH q AS (SELECT parentcustomerid p FROM contact WHERE gendercode = 1) SELECT name FROM account WHERE accountid IN (SELECT p FROM q)",
      ),
    ).toEqual([["Zinc"]]);
    expect(
      await values(
        "SELECT lastname FROM account a LEFT JOIN contact c ON c.parentcustomerid = a.accountid AND a.name = 'Acme' WHERE c.lastname LIKE 'L%'",
      ),
    ).toEqual([["L2"]]);
  });

  it("totals no rows as one row, with a null sum", async () => {
    for (const filter of ["name = 'None'", "LEN(name) = 0"])
      expect(
        await values(`SELECT COUNT(*), SUM(revenue), MAX(revenue) FROM account WHERE ${filter}`),
      ).toEqual([[0, null, null]]);
  });

  it("adds money itself where the server would convert it", async () => {
    const hasRates = (request, pass) =>
      request.url.includes("transactioncurrencies")
        ? Response.json({ value: [{}] })
        : request.url.includes("aggregate")
          ? Response.error()
          : pass(request);
    expect(await readerOn(org, hasRates).all("SELECT SUM(revenue) AS total FROM account")).toEqual([
      { total: 10.3 },
    ]);
  });

  it("leaves to the server all that FetchXML can say", async () => {
    for (const text of [
      "SELECT TOP 5 a.name FROM account a LEFT JOIN contact c ON c.parentcustomerid = a.accountid WHERE c.contactid IS NULL ORDER BY a.name",
      "SELECT YEAR(createdon), statecodename, COUNT(*) FROM account WHERE createdon > DATEADD(day, -7, GETDATE()) GROUP BY YEAR(createdon), statecodename ORDER BY 3 DESC",
      "SELECT DISTINCT name FROM account WHERE accountid NOT IN (SELECT parentcustomerid FROM contact)",
    ])
      expect(await localSteps(text))
        .withContext(text)
        .toEqual([]);
    expect(
      await localSteps("SELECT TOP 1 UPPER(name) FROM account WHERE LEN(name) > 4 AND revenue > 1"),
    ).toEqual(["Filter here", "Take rows here", "Compute here"]);
  });

  it("shows on Run the start of the whole result, and never the result of a part", async () => {
    expect(await first("SELECT name FROM account ORDER BY LEN(name) DESC, name", 2)).toEqual({
      rows: [{ name: "Empty" }, { name: "Acme" }],
      hasMore: true,
    });
    expect((await first("SELECT name FROM account WHERE LEN(name) = 4", 2)).hasMore).toBeFalse();
  });

  it("is refused past what a step may hold, unless TOP keeps it small", async () => {
    const { limit } = holding;
    holding.limit = 2;
    try {
      for (const text of [
        "SELECT name FROM account ORDER BY LOWER(name)",
        "SELECT DISTINCT LOWER(name) FROM account",
        "SELECT COUNT(*) FROM account GROUP BY LOWER(name)",
      ])
        await expectAsync(all(text)).toBeRejectedWithError(/would hold more than 2 rows/);
      expect(await values("SELECT TOP 1 name FROM account ORDER BY LOWER(name)")).toEqual([["Acme"]]);
    } finally {
      holding.limit = limit;
    }
  });

  it("that writes is refused before any request", async () => {
    const silent = readerOn(org, () => fail("A request was sent."));
    for (const text of [
      "DELETE FROM account",
      "update account set name = 'x'",
      "INSERT INTO account (name) VALUES ('x')",
      "EXEC WhoAmI",
      "SELECT name INTO #firms FROM account",
      "SELECT 1; DELETE account",
    ])
      await expectAsync(silent.all(text)).toBeRejectedWithError(/only reads/);
  });

  const findings = [
    ["SELECT fulname FROM contact", "unknown-column", "fulname", "fullname"],
    ["SELEC name FROM account", "syntax", "SELEC"],
    ["SELECT name FROM accounts", "unknown-table", "accounts", "account"],
    ["SELECT account.name FROM account a", "unknown-alias", "account", "a"],
    [
      "SELECT fax FROM account a JOIN contact c ON a.accountid = parentcustomerid",
      "ambiguous-column",
      "fax",
      "a.",
    ],
    ["SELECT name, COUNT(*) FROM account", "ungrouped-column", "name"],
    ["SELECT name FROM account WHERE SUM(revenue) > 1", "misplaced", "SUM(revenue)"],
    ["SELECT DISTINCT name FROM account ORDER BY fax", "unshown-sort", "fax"],
    ["SELECT name FROM account WHERE statecode = 'Active'", "invalid-value", "'Active'"],
    ["SELECT name FROM account WHERE name = @nmae", "unknown-variable", "@nmae"],
    ["SELECT name FROM account WHERE name = ‘x’", "syntax", "‘x’", "'x'"],
    ["SELECT name FROM account WHERE name LIKE '%x'", "leading-wildcard", "name"],
    ["SELECT ROW_NUMBER() OVER (ORDER BY name) FROM account", "sql-lacks", "ROW_NUMBER()"],
    ["SELECT 1 FROM account a FULL JOIN contact c ON 1 = 1", "sql-lacks", "FULL"],
    ["SELECT 1 FROM account a JOIN contact c ON c.createdon > a.createdon", "sql-lacks", "contact"],
    [
      "SELECT 1 FROM account a LEFT JOIN contact c ON parentcustomerid = a.accountid AND a.name = 'x'",
      "sql-lacks",
      "a.name = 'x'",
    ],
    ["WITH r AS (SELECT name FROM r) SELECT * FROM r", "sql-lacks", "r"],
  ];
  for (const [text, findingId, marked, insert] of findings)
    it(`gets ${findingId} in ${text}`, () =>
      expect(
        checkSql(text, org.catalog).map(({ message, at, fix }) => [
          message.id,
          text.slice(at.from, at.to),
          fix?.insert,
        ]),
      ).toEqual([[findingId, marked, insert]]));

  it("is known by a misspelt SELECT too, and an entity set is not taken for one", () =>
    expect(["selct name", "sets?$top=1", "sets"].map((text) => languageOf(text).id)).toEqual([
      "sql",
      "odata",
      "odata",
    ]));

  it("that nests too deeply, or doubles at each level, is refused", () => {
    const doubling = Array.from({ length: 40 }).reduce(
      (inner) => `IIF(${inner} BETWEEN 1 AND 2, 1, 0)`,
      "revenue",
    );
    const tables = Array.from(
      { length: 40 },
      (_, at) => `t${at + 1} AS (SELECT * FROM t${at} UNION SELECT * FROM t${at})`,
    );
    for (const text of [
      `SELECT ${"(".repeat(100_000)}1`,
      `SELECT 1 WHERE ${"NOT ".repeat(100_000)}1 = 1`,
      `SELECT 1${" + 1".repeat(100_000)}`,
      `SELECT ${doubling} FROM account`,
      `WITH t0 AS (SELECT 1 x), ${tables.join()} SELECT * FROM t40`,
    ])
      expect(checkSql(text, org.catalog).map(({ message }) => message.id)).toEqual(["too-deep"]);
  });

  it("converts where it folds whole, and otherwise names the step that does not", async () => {
    const converted = async (text, target) => convertIn(reader, await reader.open(text), target);
    const totals = await converted(
      "SELECT industrycode, SUM(revenue) AS total FROM account WHERE revenue > 0 GROUP BY industrycode ORDER BY total",
      "fetchxml",
    );
    expect(await all(totals.text)).toEqual([
      { industrycode: 7, total: 0.2 },
      { industrycode: 1, total: 10.1 },
    ]);
    expect((await converted("SELECT name FROM account WHERE fax <> 'x'", "odata")).text).toBe(
      "accounts?$select=name&$filter=fax ne 'x' and fax ne null",
    );
    await expectAsync(
      converted("SELECT name FROM account WHERE LEN(name) > 4", "fetchxml"),
    ).toBeRejectedWithError(/"Filter here" \(LEN\(name\) > 4\)/);
  });
});
