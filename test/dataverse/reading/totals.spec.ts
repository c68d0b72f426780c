import fc from "fast-check";
import { limits } from "../../../src/query/limits";
import { crowd, isForRange, isForRows, withSmallLimits } from "../../support/crowd";
import { keySpreads } from "../../support/keys";
import { errorResponse, id, openOrganization } from "../../support/organization";
import { holdsAlways, same } from "../../support/property";
import { readerOn } from "../../support/reader";

const WIDE = { parallel: 8 };
const total = (name, aggregate, alias, more = "") =>
  `<attribute name="${name}" aggregate="${aggregate}" alias="${alias}" ${more}/>`;
const by = (name, alias, more = "") => `<attribute name="${name}" groupby="true" alias="${alias}" ${more}/>`;
const aggregate = (inside, attributes = "", table = "contact") =>
  `<fetch aggregate="true" ${attributes}><entity name="${table}">${inside}</entity></fetch>`;
const COUNT = total("contactid", "count", "n");
const CHILDREN = (inside = "") =>
  `<link-entity name="contact" from="parentcustomerid" to="accountid" alias="c">${inside}</link-entity>`;

const plain = (text) => text?.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const valuesOf = (rows, name) => rows.map((row) => row[name]).filter((value) => value !== null);
const sumOf = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
const centsOf = (rows) => sumOf(valuesOf(rows, "annualincome").map((income) => Math.round(income * 100)));

describe("counts and totals past the server's limits", () => {
  withSmallLimits();
  const orgs = {};
  const { contacts } = crowd("mixed");
  beforeAll(async () => {
    for (const spread of Object.keys(keySpreads)) orgs[spread] = await crowd(spread).open();
  });
  const all = (text, intercept?, org = orgs.mixed) => readerOn(org, intercept).all(text, undefined, WIDE);
  const count = async (text, intercept?, org = orgs.mixed) => {
    const { reader } = readerOn(org, intercept);
    return reader.count(await reader.open(text), { ...WIDE, formatted: false });
  };
  const refusing = (request, pass) =>
    isForRange(request) ? errorResponse(400, "0x80040203", "No ranges") : pass(request);

  it("counts exactly, however the keys are spread", async () => {
    for (const org of Object.values(orgs))
      expect(await all("contacts/$count", undefined, org)).toEqual([{ count: 160 }]);
  });

  it("counts any query as the rows that Get all would give", async () => {
    const [employed, { account }] = [contacts.filter((contact) => contact.account), contacts[1]];
    const expected = {
      "contacts?$select=lastname&$filter=gendercode eq 1&$orderby=annualincome": 54,
      "contacts/$count?$filter=gendercode eq 1": 54,
      "contacts?$top=45": 45,
      "contacts?$filter=lastname eq 'Nobody'": 0,
      "accounts?$expand=contact_customer_accounts($top=1)": 24,
      [`accounts(${account.accountid})`]: 1,
      [`accounts(${account.accountid})/contact_customer_accounts/$count`]: employed.filter(
        (row) => row.account === account,
      ).length,
      [`<fetch><entity name="account">${CHILDREN('<attribute name="lastname"/>')}</entity></fetch>`]:
        employed.length,
      '<fetch distinct="true"><entity name="contact"><attribute name="firstname"/><order attribute="firstname"/></entity></fetch>': 37,
      [aggregate(by("firstname", "first") + COUNT)]: 37,
    };
    for (const [text, rows] of Object.entries(expected))
      expect(await count(text))
        .withContext(text)
        .toBe(rows);
  });

  it("counts by reading the keys where the server refuses ranges, and refuses a total there", async () => {
    expect(await count("contacts/$count", refusing)).toBe(160);
    await expectAsync(all(aggregate(COUNT), refusing)).toBeRejectedWithError(
      /cannot be put together exactly.*No ranges/,
    );
  });

  it("makes one request on Run, and says at the limit that Get all goes further", async () => {
    const requests = [];
    const { first } = readerOn(orgs.mixed, (request, pass) => (requests.push(request), pass(request)));
    await expectAsync(first(aggregate(COUNT))).toBeRejectedWithError(/Get all, or --all/);
    expect(await first("contacts/$count")).toEqual({ rows: [{ count: 10 }], hasMore: true });
    expect(requests.filter(isForRows)).toHaveSize(2);
  });

  it("makes one request for totals that are within the limits", async () => {
    const requests = [];
    const rows = await all(
      "accounts?$apply=aggregate($count as n)",
      (request, pass) => (requests.push(request), pass(request)),
    );
    expect([rows, requests.filter(isForRows).length]).toEqual([[{ n: 24 }], 1]);
  });

  it("merges groups that differ in case or accents, keeps the null group, and weighs averages", async () => {
    const rows = await all(
      aggregate(
        by("address1_city", "city") +
          COUNT +
          total("annualincome", "sum", "income") +
          total("annualincome", "avg", "mean") +
          total("numberofchildren", "avg", "children") +
          total("numberofchildren", "countcolumn", "known") +
          total("lastname", "countcolumn", "names", 'distinct="true"') +
          '<order alias="city"/>',
      ),
    );
    const expected = [undefined, "austin", "evora", "recife", "sao paulo"].map((city) => {
      const own = contacts.filter((contact) => plain(contact.address1_city) === city);
      const children = valuesOf(own, "numberofchildren");
      return {
        city,
        n: own.length,
        income: centsOf(own) / 100,
        mean: Math.round((centsOf(own) * 100) / valuesOf(own, "annualincome").length) / 10_000,
        // SQL Server averages whole numbers to a whole number.
        children: Math.trunc(sumOf(children) / children.length),
        known: children.length,
        names: new Set(own.map(({ lastname }) => plain(lastname))).size,
      };
    });
    expect(rows.map((row) => ({ ...row, city: plain(row.city) }))).toEqual(expected);
  });

  it("keeps accents apart in an organization that does", async () => {
    const org = await openOrganization({
      rows: {
        contact: Array.from({ length: 58 }, (_, at) => ({
          contactid: id(at + 1),
          lastname: at < 28 ? "Sá" : "Sa",
        })),
      },
    });
    const strict = (request, pass) =>
      /value="Sá"/.test(decodeURIComponent(request.url)) ? Response.json({ value: [] }) : pass(request);
    const text = aggregate(by("lastname", "name") + COUNT + '<order alias="n"/>');
    expect(await all(text, strict, org)).toEqual([
      { name: "Sá", n: 28 },
      { name: "Sa", n: 30 },
    ]);
    expect((await all(text, undefined, org)).map(({ n }) => n)).toEqual([58]);
  });

  it("adds money with no drift", async () => {
    const org = await openOrganization({
      rows: { contact: Array(290).fill({ lastname: "Dime", annualincome: 0.01 }) },
    });
    expect(await all("contacts?$apply=aggregate(annualincome with sum as income)", undefined, org)).toEqual([
      { income: 2.9 },
    ]);
  });

  it("orders and cuts only after merging, past the limit of groups", async () => {
    const rows = await all(
      aggregate(
        by("firstname", "first") +
          total("annualincome", "sum", "income") +
          '<order alias="income" descending="true"/>',
        'top="3"',
      ),
    );
    const expected = Array.from({ length: 37 }, (_, at) => `First ${at}`)
      .map((first) => ({
        first,
        income: centsOf(contacts.filter(({ firstname }) => firstname === first)) / 100,
      }))
      .sort((one, other) => other.income - one.income);
    expect(rows).toEqual(expected.slice(0, 3));
  });

  it("refuses, with the reason, what parts cannot add up to", async () => {
    const rates = (request, pass) =>
      request.url.includes("/transactioncurrencies")
        ? Response.json({ value: [{ exchangerate: 1 }, { exchangerate: 5.2 }] })
        : pass(request);
    await expectAsync(all(aggregate(total("annualincome", "sum", "income")), rates)).toBeRejectedWithError(
      /Total annualincome_base/,
    );
    expect(await all(aggregate(total("annualincome_base", "sum", "income")), rates)).toEqual([
      { income: centsOf(contacts) / 100 },
    ]);
    await expectAsync(
      all(
        aggregate(
          by("createdon", "year", 'dategrouping="year"') +
            total("birthdate", "countcolumn", "days", 'distinct="true"'),
        ),
      ),
    ).toBeRejectedWithError(/distinct values of birthdate/);
    await expectAsync(
      all(aggregate(CHILDREN(by("contactid", "who") + COUNT), "", "account")),
    ).toBeRejectedWithError(/alone has too many linked rows/);
  });

  const groups = [
    by("address1_city", "city"),
    by("gendercode", "gender"),
    by("parentcustomerid", "firm"),
    by("numberofchildren", "children"),
    by("createdon", "month", 'dategrouping="month"'),
  ];
  const totals = [
    COUNT,
    total("annualincome", "sum", "sum"),
    total("annualincome", "avg", "mean"),
    total("annualincome", "max", "most"),
    total("numberofchildren", "avg", "usual"),
    total("birthdate", "min", "oldest"),
    total("birthdate", "countcolumn", "born"),
    total("lastname", "countcolumn", "names", 'distinct="true"'),
    total("parentcustomerid", "countcolumn", "firms", 'distinct="true"'),
    `<link-entity name="account" from="accountid" to="parentcustomerid" link-type="outer">${total("numberofemployees", "sum", "staff")}</link-entity>`,
  ];
  const aggregates = fc.oneof(
    {
      weight: 3,
      arbitrary: fc
        .tuple(fc.subarray(groups, { maxLength: 2 }), fc.subarray(totals, { minLength: 1, maxLength: 3 }))
        .map((parts) => aggregate(parts.flat().join(""))),
    },
    fc.constantFrom(
      aggregate(
        by("name", "name") + total("accountid", "countcolumn", "firms", 'distinct="true"') + CHILDREN(COUNT),
        "",
        "account",
      ),
      aggregate(total("birthdate", "countcolumn", "days", 'distinct="true"')),
      "contacts?$apply=groupby((firstname))",
      "contacts?$apply=groupby((gendercode,address1_city),aggregate(annualincome with average as mean,$count as n))",
      "contacts?$apply=filter(gendercode eq 1)/aggregate(numberofchildren with average as mean)",
      "contacts?$apply=groupby((parentcustomerid_account/name),aggregate(annualincome with min as least))",
    ),
  );

  it("gives what one request would give with no limits", () =>
    holdsAlways(fc.constantFrom(...Object.keys(keySpreads)), aggregates, async (spread, text) => {
      const small = { ...limits };
      Object.assign(limits, { pageSize: 5_000, rowsByPageNumber: 50_000, rowsUnderAggregate: 50_000 });
      const { rows } = await readerOn(orgs[spread])
        .first(text)
        .finally(() => Object.assign(limits, small));
      const lines = (list) => list.map((row) => plain(JSON.stringify(Object.entries(row).sort()))).sort();
      same(lines(await all(text, undefined, orgs[spread])), lines(rows));
    }));
});
