import type { Table } from "../../../schema/catalog";
import { messages as common } from "../../messages";
import { QueryError, withSuggestion, type Name } from "../../text/findings";
import { unknownTable } from "../../tree/unknown-names";
import { lacks, messages, waysRound } from "../messages";
import type { BodyNode, CommonTableNode, QueryNode, SelectNode, TableNode, UnionNode } from "../syntax/nodes";
import { commonType } from "../values/types";
import { ExpressionBinder, type Surroundings } from "./bind-expression";
import { cast } from "./calls";
import { bindOrders, bindOutputs, checkClauses, refuseAggregates, withUniqueNames } from "./clauses";
import { aggregatesOf, withoutRepeats, type BoundQuery, type BoundTable, type Output } from "./expression";
import { allColumnsOf, Scope, type Source } from "./scope";

/** By name in lower case. One that is still being bound is "recursive". */
type CommonTables = ReadonlyMap<string, (() => BoundQuery) | "recursive">;

type Ending = Pick<QueryNode, "orders" | "offset" | "fetch">;
type From = Pick<BoundQuery, "tables" | "queries">;

/** Each use of a CTE is bound anew, so a few that use each other twice could ask for millions. */
const MOST_SELECTS = 250;

export class QueryBinder {
  private selects = 0;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly text: string,
  ) {}

  query(node: QueryNode, outerTables: CommonTables = new Map(), scope = new Scope()): BoundQuery {
    const commonTables = node.commonTables.reduce(
      (known, table) => this.withCommonTable(known, table),
      outerTables,
    );
    return this.body(node.body, node, commonTables, scope);
  }

  expressions(scope: Scope, commonTables?: CommonTables): ExpressionBinder {
    return new ExpressionBinder(this.surroundings, scope, (query, inner) =>
      this.query(query, commonTables, inner),
    );
  }

  private withCommonTable(known: CommonTables, { name, columns, query }: CommonTableNode): CommonTables {
    const key = name.text.toLowerCase();
    const bind = (): BoundQuery =>
      renamed(this.query(query, new Map(known).set(key, "recursive")), columns, name);
    return new Map(known).set(key, bind);
  }

  private body(node: BodyNode, ending: Ending, commonTables: CommonTables, scope: Scope): BoundQuery {
    if (node.kind === "select") return this.select(node, ending, commonTables, scope);
    if (node.kind === "nested" && ending.orders.length === 0)
      return this.query(node.query, commonTables, scope);
    const queries =
      node.kind === "nested" ? [this.query(node.query, commonTables)] : this.unionParts(node, commonTables);
    const source = { alias: "", outputs: queries[0]?.outputs ?? [] };
    const at = node.kind === "nested" ? node.query.at : node.at;
    const own = new Scope();
    own.add(source, at);
    const outputs = allColumnsOf(source, at);
    const isDistinct = node.kind === "union" && !node.keepsRepeats;
    const query = {
      tables: [],
      queries,
      isDistinct,
      outputs,
      ...this.ending(ending, outputs, this.expressions(own)),
    };
    this.check(query, "UNION");
    return query;
  }

  /** Both sides under the names of the first, and in the types that they have in common. */
  private unionParts({ left, right, at }: UnionNode, commonTables: CommonTables): BoundQuery[] {
    const [first, second] = [left, right].map((side) =>
      this.body(side, { orders: [] }, commonTables, new Scope()),
    ) as [BoundQuery, BoundQuery];
    if (first.outputs.length !== second.outputs.length)
      throw new QueryError(messages.columnCount(first.outputs.length, second.outputs.length), at);
    const aligned = (side: BoundQuery, other: BoundQuery): Output[] =>
      side.outputs.map(({ expression }, index) => {
        const twin = (other.outputs[index] as Output).expression;
        const type = commonType([expression.type, twin.type]);
        const converted = expression.type === type ? expression : cast(expression, { type }, expression.at);
        // A key of one table is no key of another.
        const shown = converted.kind === "column" ? { shown: { ...converted.shown, keyOf: undefined } } : {};
        return { ...(first.outputs[index] as Output), expression: { ...converted, ...shown } };
      });
    return [
      { ...first, outputs: aligned(first, second) },
      { ...second, outputs: aligned(second, first) },
    ];
  }

  private select(node: SelectNode, ending: Ending, commonTables: CommonTables, scope: Scope): BoundQuery {
    this.selects++;
    if (this.selects > MOST_SELECTS) throw new QueryError(messages.tooComplex, node.at);
    const binder = this.expressions(scope, commonTables);
    const from = this.from(node.tables, commonTables, scope, binder);
    const [first, second, ...rest] = scope.sources as [Source, Source];
    const starred = node.tables[1]?.wasFirst ? [second, first, ...rest] : scope.sources;
    const written = bindOutputs(node.items, binder, scope, starred);
    const where = node.where && binder.condition(node.where);
    refuseAggregates(where, "WHERE");
    const groups = withoutRepeats(
      node.groups.map((group) => binder.value(group)),
      ({ signature }) => signature,
    );
    for (const group of groups) refuseAggregates(group, "GROUP BY");
    const number = node.groups.find(({ kind }) => kind === "number");
    if (number) throw new QueryError(common.needsColumn, number.at);
    const having = node.having && binder.condition(node.having);
    if (node.top && ending.offset) throw new QueryError(common.notTogether("TOP", "OFFSET"), node.top.at);

    const window = this.ending(ending, written, binder);
    const take = node.top ? binder.wholeConstant(node.top, "TOP") : window.take;
    const plain = {
      ...from,
      where,
      having,
      isDistinct: node.isDistinct,
      outputs: withUniqueNames(written),
      ...window,
      take,
    };
    const hasTotals = groups.length > 0 || having !== undefined || aggregatesOf(plain).length > 0;
    const query = hasTotals ? { ...plain, groups } : plain;
    this.check(query, "DISTINCT");
    return query;
  }

  /** After a wrong name, these rules would only report what follows from it. */
  private check(query: BoundQuery, distinctWord: string): void {
    if (this.surroundings.findings.length === 0) checkClauses(query, this.text, distinctWord);
  }

  private ending(
    { orders, offset, fetch }: Ending,
    outputs: readonly Output[],
    binder: ExpressionBinder,
  ): Pick<BoundQuery, "orders" | "skip" | "take"> {
    return {
      orders: bindOrders(orders, outputs, binder),
      skip: offset ? binder.wholeConstant(offset, "OFFSET") : 0,
      take: fetch && binder.wholeConstant(fetch, "FETCH"),
    };
  }

  private from(
    nodes: readonly TableNode[],
    commonTables: CommonTables,
    scope: Scope,
    binder: ExpressionBinder,
  ): From {
    const tables: BoundTable[] = [];
    for (const { source, alias, columns, join, on } of nodes) {
      const commonTable = "text" in source ? commonTables.get(source.text.toLowerCase()) : undefined;
      if (commonTable === "recursive") throw new QueryError(messages.lacking(lacks.recursion), source.at);
      if (commonTable ?? !("text" in source)) {
        if (nodes.length > 1)
          throw new QueryError(messages.lacking(lacks.joinOfQuery, waysRound.joinInside), alias.at);
        const query = commonTable
          ? commonTable()
          : renamed(this.query(source as QueryNode, commonTables), columns, alias);
        scope.add({ alias: alias.text, outputs: query.outputs }, alias.at);
        return { tables: [], queries: [query] };
      }
      const link = tables.length === 0 ? undefined : linkAlias(alias.text, tables);
      const table: BoundTable = { table: this.tableNamed(source), link, join, at: source.at };
      tables.push(table);
      scope.add({ alias: alias.text, table }, alias.at);
      table.on = on && binder.condition(on);
      refuseAggregates(table.on, "ON");
    }
    return { tables, queries: [] };
  }

  private tableNamed(written: Name): Table {
    const { catalog } = this.surroundings;
    const name = { ...written, text: written.text.toLowerCase() };
    const table = catalog.table(name.text);
    if (table) return table;
    const meant = catalog.tables.find(
      (known) =>
        known.entitySet === name.text ||
        `filtered${known.name}` === name.text ||
        `${known.name}base` === name.text,
    );
    if (meant) throw withSuggestion(common.unknownTable(written.text), name.at, meant.name);
    throw unknownTable(name, catalog);
  }
}

/** SQL allows any name in brackets, and FetchXML only plain ones. */
function linkAlias(written: string, earlier: readonly BoundTable[]): string {
  const isFree = (alias: string): boolean =>
    earlier.every(({ link, table }) => (link ?? table.name) !== alias);
  let alias = /^[a-z]\w*$/i.test(written) ? written.toLowerCase() : "link";
  while (!isFree(alias)) alias += String(earlier.length);
  return alias;
}

function renamed(query: BoundQuery, names: readonly Name[] | undefined, owner: Name): BoundQuery {
  if (!names) return query;
  if (names.length !== query.outputs.length)
    throw new QueryError(messages.columnCount(query.outputs.length, names.length), owner.at);
  const outputs = query.outputs.map((output, index) => ({
    ...output,
    name: names[index]?.text ?? "",
    isAliased: true,
  }));
  return { ...query, outputs: withUniqueNames(outputs) };
}
