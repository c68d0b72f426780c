import { convertIn } from "../../../src/dataverse/conversion";
import { BETWEEN_DAYS, operatorsFor } from "../../../src/query/edit/conditions";
import { checked } from "../../../src/query/edit/edit";
import { likelyCounted, narrow, relate, tablesIn, total } from "../../../src/query/edit/intents";
import { newRepeat } from "../../../src/query/edit/repeats";
import { fetchXmlEditing } from "../../../src/query/fetchxml/edit/editing";
import { languageOf } from "../../../src/query/languages";
import { odataEditing } from "../../../src/query/odata/edit/editing";
import { byRank, LAST_RANK } from "../../../src/query/text/ranks";
import { openOrganization } from "../../support/organization";
import { readerOn } from "../../support/reader";

const firm = (name, revenue, lastonholdtime, titles, subjects) => ({
  name,
  revenue,
  lastonholdtime,
  contact_customer_accounts: titles.map((jobtitle) => ({ lastname: `${jobtitle} of ${name}`, jobtitle })),
  Account_Tasks: subjects.map((subject) => ({ subject })),
});
const firms = [
  firm("Alder", 300, "2024-03-01T00:00:00Z", ["Buyer", "Clerk", "Clerk"], ["Call", "Write"]),
  firm("Birch", 100, "2024-03-31T23:00:00Z", ["Clerk"], []),
  firm("Cedar", 900, "2025-03-10T12:00:00Z", [], ["Visit"]),
  firm("Cedar", 50, "2024-04-01T00:00:00Z", [], ["Visit"]),
];
const editings = { odata: odataEditing, fetchxml: fetchXmlEditing };

describe("what an act of the builder is taken to mean", () => {
  let catalog, all, reader;
  beforeAll(async () => {
    const org = await openOrganization({ rows: { account: firms } });
    ({ catalog } = org);
    ({ all, reader } = readerOn(org));
  });

  const outline = (text) => editings[languageOf(text).id].outline(text, catalog);
  const built = (text, ...intents) =>
    intents.reduce(
      (now, intent) => checked(outline(now), intent(outline(now), { catalog, outline }), catalog),
      text,
    );
  const start = (table, language = "fetchxml") => editings[language].newQuery(catalog.table(table));
  const related = (name) => relate("", catalog.table("account").relationships.get(name));
  const reach = (owner, name) => ({ owner, column: owner.table.columns.get(name) });
  const where =
    (name, operator, ...values) =>
    (filter) =>
      filter.add({ ...reach(filter.owners[0], name), operator, values });
  const asking = (question) => (now, reading) => total(question(tablesIn(now)[0], now))(now, reading);
  const count = (forEach?, isLargestFirst?) =>
    asking((own, now) => ({
      measure: { ...reach(likelyCounted(now), likelyCounted(now).table.key), aggregate: "count" },
      forEach: forEach && reach(own, forEach),
      isLargestFirst,
    }));
  const sum = asking((own) => ({ measure: { ...reach(own, "revenue"), aggregate: "sum" } }));
  const cells = async (text, ...names) =>
    (await all(text)).map((row) => names.map((name) => row[name]).join(" "));

  for (const language of ["odata", "fetchxml"]) {
    it(`narrows the result by a condition on a related table, in ${language}`, async () => {
      const text = built(start("account", language), related("contact_customer_accounts"), (now, reading) =>
        narrow(tablesIn(now)[1].id, where("jobtitle", "eq", "Buyer"))(now, reading),
      );
      expect(await cells(text, "name")).toEqual(["Alder"]);
    });

    it(`takes an empty key of a related table for having none, in ${language}`, async () => {
      const text = built(start("account", language), related("Account_Tasks"), (now, reading) =>
        narrow(tablesIn(now)[1].id, where("activityid", "null"))(now, reading),
      );
      expect(await cells(text, "name")).toEqual(["Birch"]);
    });

    it(`does not group by the name that was ticked for the user, in ${language}`, async () => {
      expect(await cells(built(start("contact", language), count()), "count")).toEqual(["4"]);
      expect(await cells(built(start("account", language), sum), "sum_revenue")).toEqual(["1350"]);
    });

    it(`takes in the whole of both days of a range, given in either order, in ${language}`, async () => {
      const march = narrow("", where("lastonholdtime", BETWEEN_DAYS, "2024-03-31", "2024-03-01"));
      const text = built(start("account", language), march);
      expect((await cells(text, "name")).sort()).toEqual(["Alder", "Birch"]);
      expect(outline(text).root.filter.items).toEqual([
        jasmine.objectContaining({ operator: BETWEEN_DAYS, values: ["2024-03-01", "2024-03-31"] }),
      ]);
    });

    it(`counts no task for an account without one, and keeps namesakes apart, from ${language}`, async () => {
      const joined = built(start("account", language), related("Account_Tasks"));
      const { text } = await convertIn(reader, await reader.open(joined), "fetchxml");
      expect((await cells(built(text, count()), "name", "count_task")).sort()).toEqual(
        firms.map(({ name, Account_Tasks }) => `${name} ${Account_Tasks.length}`),
      );
    });
  }

  it("counts a row once, however often a join repeats it", async () => {
    const accounts = asking((own) => ({ measure: { ...reach(own, "accountid"), aggregate: "count" } }));
    const text = built(start("account"), related("contact_customer_accounts"), accounts);
    expect(await cells(text, "count_account")).toEqual([String(firms.length)]);
  });

  it("notices a total that a join would multiply, whichever came first", () => {
    const doubtOf = (first, second) => {
      const text = built(start("account"), first);
      return newRepeat(text, built(text, second), catalog)?.en;
    };
    const contacts = related("contact_customer_accounts");
    expect(doubtOf(sum, contacts)).toMatch(/^Annual Revenue .* each related Contact/);
    expect(doubtOf(contacts, sum)).toMatch(/^Annual Revenue .* each related Contact/);
    expect(doubtOf(count(), contacts)).toMatch(/^Account .* each related Contact/);
    const tasks = built(start("account"), related("Account_Tasks"), count());
    expect(newRepeat(tasks, built(tasks, contacts), catalog).en).toMatch(/^Task .* each related Contact/);
    expect(doubtOf(sum, related("primarycontactid"))).toBeUndefined();
  });

  it("puts the largest group first", async () => {
    const text = built(start("contact"), count("jobtitle", true));
    expect(await cells(text, "jobtitle", "count")).toEqual(["Clerk 3", "Buyer 1"]);
  });

  it("keeps the months of different years apart and in order, unless asked to merge them", async () => {
    const yearly = built(start("account"), count("lastonholdtime"));
    const monthly = built(yearly, ({ periods }) => periods[0].set("month"));
    expect(await cells(monthly, "lastonholdtime_year", "lastonholdtime", "count")).toEqual([
      "2024 3 2",
      "2024 4 1",
      "2025 3 1",
    ]);
    const merged = built(monthly, ({ periods }) => periods[0].set("month", true));
    expect(await cells(merged, "lastonholdtime", "count")).toEqual(["3 3", "4 1"]);
    expect(
      [monthly, merged].map((text) => outline(text).periods.map(({ mergesYears }) => mergesYears)),
    ).toEqual([[false], [true]]);
    expect(built(monthly, ({ periods }) => periods[0].set("year"))).toBe(yearly);
    expect(built(monthly, ({ totals }) => totals[0].remove()).match(/lastonholdtime/g)).toHaveSize(2);
  });

  it("offers hours only for a date that has a time", () => {
    const offered = (name) => operatorsFor(catalog.table("contact").columns.get(name));
    expect(offered("createdon")).toEqual(jasmine.arrayContaining(["last-x-hours", "last-x-weeks"]));
    expect(offered("birthdate")).not.toContain("last-x-hours");
  });

  it("completes common names before rare ones, and intersect tables last", async () => {
    const offered = async (text, typed) => {
      const { suggestions } = await languageOf(text).complete(
        text + typed,
        (text + typed).length,
        async (work) => work(catalog),
      );
      const matching = suggestions.filter(({ label }) => label.startsWith(typed));
      return byRank(matching, ({ rank = LAST_RANK }) => rank).map(({ label }) => label);
    };
    for (const text of ["", '<fetch><entity name="', "SELECT * FROM "]) {
      const tables = await offered(text, "acc");
      expect([tables[0], tables.at(-1)]).toEqual([
        jasmine.stringMatching(/^accounts?$/),
        jasmine.stringMatching(/^accountleads/),
      ]);
    }
    for (const text of [
      "contacts?$select=",
      '<fetch><entity name="contact"><attribute name="',
      "SELECT 1 FROM contact WHERE ",
    ])
      expect((await offered(text, "f"))[0]).toBe("fullname");
  });
});
