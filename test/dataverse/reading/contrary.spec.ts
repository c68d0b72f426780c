import fc from "fast-check";
import { contraryServer, habitMixes, HABITS, inSqlOrder } from "../../support/contrary-server";
import { crowd, isForRange, isProbe, withSmallLimits } from "../../support/crowd";
import { crowdQueries, inOrderOf } from "../../support/crowd-queries";
import { keySpreads } from "../../support/keys";
import { id, openOrganization } from "../../support/organization";
import { holdsInFewerRuns, same } from "../../support/property";
import { readerOn } from "../../support/reader";

const SMALL = { pageSize: 10, elasticPageSize: 6, rowsByPageNumber: 300, rowsUnderAggregate: 30 };
const REASONS = /Rows moved|does not support that order|cannot be put together exactly/;
const WIDE = { parallel: 8 };
const spreads = fc.constantFrom(...Object.keys(keySpreads));

/** Which contacts are deleted, and which are copied, and before which requests. */
const changes = fc.oneof(
  fc.constant([]),
  fc.array(fc.record({ kind: fc.constantFrom("delete", "create"), contact: fc.nat(159), after: fc.nat(3) }), {
    maxLength: 12,
  }),
);

const tally = (ids) => ids.reduce((counts, one) => counts.set(one, (counts.get(one) ?? 0) + 1), new Map());

/** Nothing where the read was refused with a reason. */
const unlessRefused = (reading) =>
  reading.catch((error) => {
    if (!REASONS.test(error.message)) throw error;
  });

describe("on a contrary server", () => {
  withSmallLimits(SMALL);
  const orgs = {};
  beforeAll(async () => {
    for (const spread of Object.keys(keySpreads)) orgs[spread] = await crowd(spread).open();
  });

  /** `lasting` is the data that was there during the whole read, and `ever` all that was there at some time. */
  function open(spread, habits, planned = []) {
    const org = orgs[spread];
    org.reset();
    const { accounts, contacts } = crowd(spread);
    const lasting = { accounts, contacts: [...contacts] };
    const ever = { accounts, contacts: [...contacts] };
    const waiting = planned.map((change) => ({ ...change }));
    const change = async () => {
      if (waiting.length === 0 || waiting[0].after-- > 0) return;
      const { kind, contact } = waiting.shift();
      const { account, contactid, lastname, numberofchildren, address1_city } = contacts[contact];
      if (kind === "delete") {
        lasting.contacts = lasting.contacts.filter((other) => other.contactid !== contactid);
        await org.send("DELETE", `contacts(${contactid})`);
        return;
      }
      const made = {
        contactid: keySpreads.random("made", ever.contacts.length),
        lastname,
        numberofchildren,
        address1_city,
      };
      ever.contacts.push({ ...made, account, birthdate: null, isNew: true });
      await org.create("contacts", {
        ...made,
        "parentcustomerid_account@odata.bind": account && `/accounts(${account.accountid})`,
      });
    };
    const server = contraryServer(org, habits, change);
    const requests = [];
    return {
      lasting,
      ever,
      requests,
      ...readerOn(org, (request) => (requests.push(request), server(request))),
    };
  }

  it("gives each lasting record once and in order, or says why not", async () => {
    const outcomes = { whole: 0, refused: 0 };
    await holdsInFewerRuns(
      2,
      spreads,
      habitMixes,
      crowdQueries,
      fc.integer({ min: 4, max: 10 }),
      fc.constantFrom(1, 8),
      changes,
      async (spread, habits, query, size, parallel, planned) => {
        const { all, lasting, ever } = open(spread, habits, query.top ? [] : planned);
        const rows = await unlessRefused(all(query.text, size, { parallel }));
        outcomes[rows ? "whole" : "refused"]++;
        if (!rows) {
          const hasSecondSort = habits.refusesLaterSorts && query.sorts.length > 1;
          const canShift =
            (query.isByNumber || query.isJoined) && (planned.length > 0 || habits.shiftingTies);
          same(Boolean(hasSecondSort || canShift), true);
          return;
        }
        const ids = rows.map(query.idOf);
        const [got, least, most] = [
          ids,
          ...[lasting, ever].map((data) => query.rows(data).map((row) => row.id)),
        ].map(tally);
        // An account whose last contact has gone stands alone in an outer join.
        const isStray = ([one, count]) => count > (most.get(one) ?? Number(one.endsWith(" undefined")));
        same([...got].filter(isStray), []);
        const isLost = ([one, count]) => (got.get(one) ?? 0) < Math.min(count, most.get(one) ?? 0);
        if (!query.top) same([...least].filter(isLost), []);

        const sorts = habits.ignoresLaterSorts ? query.sorts.slice(0, 1) : query.sorts;
        const byOrder = inOrderOf(sorts, habits.keysAsText ? (key) => key : inSqlOrder);
        const data = new Map(query.rows(ever).map((row) => [row.id, row]));
        const came = ids.map((one) => data.get(one)).filter((row) => row && !row.isNew);
        const expected = query.top
          ? [...data.values()].sort(byOrder).slice(0, query.top)
          : came.toSorted(byOrder);
        same(
          came.map((row, at) => byOrder(row, expected[at])),
          expected.map(() => 0),
        );
      },
    );
    expect(outcomes.whole).toBeGreaterThan(2 * outcomes.refused);
  });

  it("counts every lasting record once, or says why not", () =>
    holdsInFewerRuns(
      5,
      spreads,
      habitMixes,
      crowdQueries,
      changes,
      async (spread, habits, query, planned) => {
        const { reader, lasting, ever } = open(spread, habits, query.isJoined ? [] : planned);
        const count = await unlessRefused(
          reader.count(await reader.open(query.text), { ...WIDE, formatted: false }),
        );
        const [least, most] = [lasting, ever].map((data) =>
          Math.min(query.rows(data).length, query.top ?? Infinity),
        );
        if (count !== undefined) same(count, Math.min(Math.max(count, least), most));
      },
    ));

  it("totals every lasting record once, or says why not", async () => {
    const outcomes = { whole: 0, refused: 0 };
    const column = fc.constantFrom("firstname", "numberofchildren", "lastname", "gendercode");
    await holdsInFewerRuns(
      10,
      spreads,
      habitMixes,
      column,
      fc.boolean(),
      changes,
      async (spread, habits, name, isOData, planned) => {
        const { all, lasting, ever } = open(spread, habits, planned);
        const text = isOData
          ? `contacts?$apply=groupby((${name}),aggregate($count as n,numberofchildren with sum as children))`
          : `<fetch aggregate="true"><entity name="contact"><attribute name="${name}" alias="${name}" groupby="true"/><attribute name="contactid" alias="n" aggregate="count"/><attribute name="numberofchildren" alias="children" aggregate="sum"/></entity></fetch>`;
        const rows = await unlessRefused(all(text, undefined, WIDE));
        outcomes[rows ? "whole" : "refused"]++;
        if (!rows) return;
        const groupOf = (row) =>
          String(row[name] ?? null)
            .replace("ü", "u")
            .toLowerCase();
        const totalsOf = ({ contacts }, group) => {
          const own = contacts.filter((contact) => groupOf(contact) === group);
          return [own.length, own.reduce((sum, contact) => sum + contact.numberofchildren, 0)];
        };
        same(new Set(rows.map(groupOf)).size, rows.length);
        for (const group of new Set([...ever.contacts, ...rows].map(groupOf))) {
          const { n = 0, children = 0 } = rows.find((row) => groupOf(row) === group) ?? {};
          const [least, most] = [totalsOf(lasting, group), totalsOf(ever, group)];
          same(
            [n, children],
            [n, children].map((total, at) => Math.min(Math.max(total, least[at]), most[at])),
          );
        }
      },
    );
    expect(outcomes.whole).toBeGreaterThan(2 * outcomes.refused);
  });

  for (const [habit, description] of Object.entries(HABITS)) {
    it(`gives every row, sorted by a column with ties and nulls, where ${description}`, async () => {
      const { all, lasting } = open("mixed", { [habit]: true });
      for (const text of [
        "contacts?$select=lastname&$orderby=numberofchildren",
        '<fetch><entity name="contact"><attribute name="lastname"/><order attribute="numberofchildren"/></entity></fetch>',
      ])
        expect((await all(text, 10, WIDE)).map((row) => row.contactid).sort()).toEqual(
          lasting.contacts.map((row) => row.contactid).sort(),
        );
    });
  }

  it("reads ranges under its own tie order, where the head would have left rows out", async () => {
    const { all, requests } = open("dense", { ownTies: true });
    expect(
      await all('<fetch><entity name="contact"><order attribute="birthdate"/></entity></fetch>', 5, WIDE),
    ).toHaveSize(160);
    expect(requests.filter((request) => isForRange(request) && !isProbe(request)).length).toBeGreaterThan(20);
  });

  it("loses no row where the two tie orders meet at the first cut by chance", async () => {
    const org = await openOrganization({
      rows: { contact: Array.from({ length: 40 }, (_, at) => ({ contactid: id(at + 1), lastname: "Tie" })) },
    });
    // The 12th row is the same in both orders, and the first row by key comes last.
    const tieOrder = (key) => (key === id(1) ? id(99) : key === id(40) ? id(0) : key);
    const server = contraryServer(org, { ownTies: tieOrder });
    const { all } = readerOn(org, (request) => server(request));
    const rows = await all("contacts?$select=lastname&$orderby=lastname", 4, WIDE);
    expect(rows.map((row) => row.contactid).sort()).toEqual(
      Array.from({ length: 40 }, (_, at) => id(at + 1)),
    );
  });

  it("refuses pages by number after a delete among the rows that were read, in both languages", async () => {
    const { contacts } = crowd("dense");
    const unemployed = contacts.findIndex(({ account }) => !account);
    for (const text of [
      "contacts?$select=lastname&$orderby=parentcustomerid_account/name",
      '<fetch><entity name="contact"><link-entity name="account" from="accountid" to="parentcustomerid" link-type="outer"><order attribute="name"/></link-entity></entity></fetch>',
    ]) {
      const { all } = open("dense", {}, [{ kind: "delete", contact: unemployed, after: 3 }]);
      await expectAsync(all(text, 10)).toBeRejectedWithError(/Rows moved/);
    }
  });

  it("refuses where a delete and a tie that flips leave the shared row in its place", async () => {
    let requests = 0;
    const { all } = readerOn(orgs.dense, (request, pass) => {
      const [, size, number] = /count="(\d+)" page="(\d+)"/.exec(decodeURIComponent(request.url)) ?? [];
      if (!size) return pass(request);
      // After the first page A is gone, and the unread X, which ties with D, has moved ahead of it.
      const names = requests++ === 0 ? "ABCDXEFG" : "BCXDEFG";
      const value = [...names.slice((number - 1) * size, number * size)].map((lastname) => ({ lastname }));
      return Response.json({ value, "@Microsoft.Dynamics.CRM.morerecords": number * size < names.length });
    });
    await expectAsync(
      all('<fetch distinct="true"><entity name="contact"><attribute name="lastname"/></entity></fetch>', 4),
    ).toBeRejectedWithError(/Rows moved/);
  });

  it("reads a join with no order of its own where a second sort is refused", async () => {
    const { all, lasting } = open("dense", { refusesLaterSorts: true, ownTies: true });
    const join =
      '<fetch><entity name="account"><attribute name="name"/><link-entity name="contact" from="parentcustomerid" to="accountid"/></entity></fetch>';
    expect(await all(join, 10)).toHaveSize(lasting.contacts.filter(({ account }) => account).length);
  });

  it("fails where a gateway answers a later page with no rows", async () => {
    for (const answer of [() => new Response(null, { status: 204 }), () => Response.json({ error: {} })]) {
      const { all } = readerOn(orgs.dense, (request, pass) =>
        /skiptoken|paging-cookie/.test(request.url) ? answer() : pass(request),
      );
      for (const text of ["contacts?$select=lastname", '<fetch><entity name="contact"/></fetch>'])
        await expectAsync(all(text, 10)).toBeRejectedWithError(/other than rows/);
    }
  });

  it("takes no result that ends at a cap for the whole", async () => {
    const { first } = open("dense", { smallPages: true, capsGroups: true });
    const groups = (size = "") =>
      `<fetch aggregate="true" ${size}><entity name="account"><attribute name="name" alias="name" groupby="true"/></entity></fetch>`;
    for (const text of [
      groups(),
      groups('count="4"'),
      groups('top="9"'),
      "accounts?$apply=groupby((name))",
      "accounts?$apply=groupby((name))&$top=9",
      "accounts/$count",
      "accounts?$top=9",
      '<fetch top="9"><entity name="account"/></fetch>',
    ])
      expect((await first(text)).hasMore)
        .withContext(text)
        .toBeTrue();
    const six = ["00", "01", "02", "03", "04", "05"].map((number) => `name eq 'Firm ${number}'`).join(" or ");
    expect(await first(`accounts?$top=9&$filter=${six}`)).toEqual(
      jasmine.objectContaining({ hasMore: false }),
    );
  });

  it("refuses the capped groups of an elastic table, and adds no order to its queries", async () => {
    const rows = Array.from({ length: 20 }, (_, at) => ({ new_readingid: id(at + 1), new_level: at % 8 }));
    const org = await openOrganization({
      tables: [{ name: "new_reading", elastic: true, columns: { new_level: "integer" } }],
      rows: { new_reading: rows },
    });
    const server = contraryServer(org, {
      ownTies: true,
      smallPages: true,
      capsGroups: true,
      refusesLaterSorts: true,
    });
    const { all } = readerOn(org, (request) => server(request));
    const levels = (filter = "") =>
      `<fetch aggregate="true"><entity name="new_reading"><attribute name="new_level" alias="level" groupby="true"/>${filter}</entity></fetch>`;
    await expectAsync(all(levels(), undefined, WIDE)).toBeRejectedWithError(/at most 500 groups/);
    expect(
      await all(levels('<filter><condition attribute="new_level" operator="lt" value="5"/></filter>')),
    ).toHaveSize(5);
    const sorted = await all(
      '<fetch><entity name="new_reading"><order attribute="new_level"/></entity></fetch>',
      undefined,
      WIDE,
    );
    expect(sorted.map((row) => row.new_level)).toEqual(rows.map((row) => row.new_level).sort());
  });
});
