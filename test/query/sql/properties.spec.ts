import fc from "fast-check";
import { convertIn } from "../../../src/dataverse/conversion";
import { checkSql, completeSql, sqlPlanner } from "../../../src/query/sql/sql";
import { programOf } from "../../../src/query/sql/planner";
import { contraryServer, habitMixes } from "../../support/contrary-server";
import { withSmallLimits } from "../../support/crowd";
import {
  asFetchXml,
  asOData,
  contactFilter,
  contactOrder,
  expectedIds,
  mangled,
  modelRows,
} from "../../support/model";
import { openOrganization } from "../../support/organization";
import { holdsAlways, holdsInFewerRuns, same } from "../../support/property";
import { readerOn } from "../../support/reader";
import { lowered, openFirms, openSqlite } from "./firms";
import { statements } from "./statements";

const unfoldedPlanner = { ...sqlPlanner, plan: (...asked) => programOf(...asked, "run unfolded") };

describe("generated SQL", () => {
  withSmallLimits({ pageSize: 12, elasticPageSize: 11, rowsByPageNumber: 600, rowsUnderAggregate: 50 });
  let org, sqlite;
  beforeAll(async () => ([org, sqlite] = await Promise.all([openFirms(), openSqlite()])));

  const lines = (rows, { isOrdered }) => {
    const texts = rows.map((values) => JSON.stringify(values.map(lowered)));
    return isOrdered ? texts : texts.sort();
  };
  const run = async ({ reader }, statement, planner = sqlPlanner) => {
    const source = { language: "planned", text: statement.tsql, planner };
    const rows = [];
    for await (const batch of reader.allRows(source, { formatted: false, parallel: 8 })) rows.push(...batch);
    return lines(rows.map(Object.values), statement);
  };

  it("gives what plain SQLite gives, folded and unfolded", () => {
    const on = readerOn(org);
    return holdsAlways(statements, async (statement) => {
      const expected = lines(sqlite(statement.sqlite), statement);
      const folded = await run(on, statement).catch(unlessTooLarge);
      same(await run(on, statement, unfoldedPlanner), expected);
      if (folded) same(folded, expected);
    });
  });

  /** At these small limits, the links of one parent can be more than one request totals. */
  function unlessTooLarge(error) {
    if (!/alone has too many linked rows/.test(error.message)) throw error;
  }

  it("gives the same on a contrary server, or says why not", async () => {
    const outcomes = { whole: 0, refused: 0 };
    await holdsInFewerRuns(2, statements, habitMixes, fc.boolean(), async (statement, habits, isFolded) => {
      // A server that ignores a sort which it was sent gives another order, and no client can tell.
      const server = contraryServer(org, {
        ...habits,
        ignoresLaterSorts: habits.ignoresLaterSorts && !(statement.isOrdered && isFolded),
      });
      const on = readerOn(org, (request) => server(request));
      const rows = await run(on, statement, isFolded ? sqlPlanner : unfoldedPlanner).catch((error) => {
        if (!/Rows moved|does not support that order|cannot be put together exactly/.test(error.message))
          throw error;
      });
      outcomes[rows ? "whole" : "refused"]++;
      if (rows) same(rows, lines(sqlite(statement.sqlite), statement));
    });
    expect(outcomes.whole).toBeGreaterThan(2 * outcomes.refused);
  });

  it("gives a tree or a finding with a position, and completions, for any text", () => {
    const texts = fc.oneof(mangled(statements.map(({ tsql }) => tsql)), fc.string({ unit: "binary" }));
    return holdsAlways(texts, fc.nat(), async (text, cursor) => {
      for (const { at } of checkSql(text, org.catalog))
        same([at.from >= 0, at.from <= at.to, at.to <= text.length], [true, true, true]);
      same(completeSql(text, cursor % (text.length + 1), org.catalog).from >= 0, true);
    });
  });
});

describe("a query that is converted to SQL", () => {
  it("selects the same records, in the same order", async () => {
    const { reader, all } = readerOn(await openOrganization({ rows: modelRows }));
    await holdsInFewerRuns(2, contactFilter, contactOrder, fc.boolean(), async (filter, orders, isOData) => {
      const original = isOData
        ? asOData(filter, orders).replace("$select=firstname", "$select=contactid")
        : asFetchXml(filter, orders).replace('name="firstname"', 'name="contactid"');
      const written = await convertIn(reader, await reader.open(original), "sql").catch((error) => {
        // A subquery beside a condition that must run here, such as a comparison with text that ends in a space.
        if (!/cannot run .*subquery/.test(error.message)) throw error;
      });
      if (!written) return;
      const ids = (await all(written.text)).map((row) => row.contactid);
      // Where a sort runs here, it follows Windows on punctuation, and the model does not.
      const isSortedHere = (await reader.explain(await reader.open(written.text))).some(
        ({ title }) => title.en === "Sort here",
      );
      same(isSortedHere ? ids.sort() : ids, expectedIds(filter, isSortedHere ? [] : orders));
    });
  });
});
