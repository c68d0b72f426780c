import type { Text } from "../../../locale";
import type { ColumnType } from "../../../schema/catalog";
import { isOutsideSqlServer, limits } from "../../limits";
import type { Field, Order as FetchOrder, Query } from "../../tree/tree";
import {
  afterTotals,
  aggregatesOf,
  conjunctsOf,
  fieldsIn,
  partsOf,
  storedAs,
  withoutRepeats,
  type BoundQuery,
  type BoundTable,
  type Expression,
  type Order,
} from "../bind/expression";
import { lacks, waysRound } from "../messages";
import { foldOrders } from "./fold-order";
import { foldSubquery } from "./fold-subquery";
import { foldTotals, isAlias, type FoldedTotals } from "./fold-totals";
import { fieldOf, joinTree, refusal, sourceOf, type ColumnsOf, type JoinTree } from "./joins";
import { groupProperty, totalProperty, type Plan, type PlannedFetch, type Step } from "./plan";
import type { Planning } from "./planning";
import { notes, reasons } from "./reasons";

/** Money brings its currency along, which would keep equal amounts apart. */
const DISTINCT_TYPES: readonly ColumnType[] = [
  "string",
  "integer",
  "bigint",
  "decimal",
  "choice",
  "boolean",
  "lookup",
  "guid",
  "datetime",
  "date",
];

export const planQuery = (query: BoundQuery, planning: Planning): Plan =>
  new QueryPlanner(query, planning).plan();

/** Gives each clause to the server in turn. Once one has to run here, so do those that depend on it. */
class QueryPlanner {
  private readonly steps: Step[] = [];
  private readonly main: BoundTable | undefined;
  private totals: FoldedTotals | undefined;
  /** After the totals, the value of each group and aggregate, by its signature. */
  private totalled: ReadonlyMap<string, Expression> = new Map();
  private foldedOrders: FetchOrder[] = [];
  private foldsDistinct = false;
  private top: number | undefined;

  constructor(
    private readonly query: BoundQuery,
    private readonly planning: Planning,
  ) {
    this.main = query.tables[0];
  }

  plan(): Plan {
    const { query, planning } = this;
    const tree = this.planFilter();
    if (query.groups) this.planTotals(query.groups);
    if (query.having)
      this.steps.push({ kind: "filter", conditions: [this.inRows(query.having)], reason: reasons.having });
    if (query.isDistinct) this.planDistinct();
    this.planOrder();
    this.planSlice();
    const selected = query.outputs.map(({ expression }) => expression);
    return {
      fetch: tree && this.fetchOf(tree),
      inputs: query.queries.map((input) => planQuery(input, planning)),
      steps: this.steps,
      outputs: query.outputs.map((output) => ({ ...output, expression: this.inRows(output.expression) })),
      computed: selected.filter(({ kind, signature }) => kind !== "column" && !this.totalled.has(signature)),
    };
  }

  /** Why the server can take over nothing more, if it cannot. */
  private obstacle(harmless: readonly Step["kind"][] = []): Text | undefined {
    if (!this.main) return reasons.ofQuery;
    if (this.planning.purpose === "run unfolded") return reasons.unfolded;
    return this.steps.some(({ kind }) => !harmless.includes(kind)) ? reasons.afterLocalStep : undefined;
  }

  private storeObstacle(): Text | undefined {
    const isLimited = this.main && this.planning.purpose !== "write" && isOutsideSqlServer(this.main.table);
    return isLimited ? reasons.store : undefined;
  }

  private planFilter(): JoinTree | undefined {
    const { query, planning, main } = this;
    const where = conjunctsOf(query.where);
    const tree = main && joinTree(query.tables, main, where, { planning, foldSubquery, namesLinks: true });
    const conditions = tree?.unfolded ?? where;
    const subquery = conditions.flatMap(partsOf).find(({ kind }) => kind === "subquery");
    if (subquery) throw refusal(lacks.subqueryHere, waysRound.joinInside, subquery.at);
    if (conditions.length > 0)
      this.steps.push({ kind: "filter", conditions, reason: this.obstacle() ?? reasons.condition });
    return tree;
  }

  private planTotals(groups: readonly Expression[]): void {
    const aggregates = aggregatesOf(this.query);
    const obstacle = this.obstacle() ?? this.storeObstacle();
    const folded = obstacle ? { reason: obstacle } : foldTotals(this.query, aggregates, this.planning);
    if ("fields" in folded) {
      this.totals = folded;
      this.totalled = folded.values;
      return;
    }
    this.steps.push({ kind: "group", groups, aggregates, reason: folded.reason });
    this.totalled = new Map([
      ...groups.map((group, index) => [group.signature, storedAs(groupProperty(index), group)] as const),
      ...aggregates.map((total, index) => [total.signature, storedAs(totalProperty(index), total)] as const),
    ]);
  }

  private planDistinct(): void {
    const { groups, outputs } = this.query;
    const values = outputs.map(({ expression }) => expression);
    const arePlain = values
      .map(fieldOf)
      .every((field) => field && !field.column.of && DISTINCT_TYPES.includes(field.column.type));
    const reason =
      this.obstacle() ?? this.storeObstacle() ?? (arePlain && !groups ? undefined : reasons.distinct);
    if (reason)
      this.steps.push({ kind: "distinct", values: values.map((value) => this.inRows(value)), reason });
    else this.foldsDistinct = true;
  }

  private planOrder(): void {
    const { query, planning, totals } = this;
    const orders = withoutRepeats(
      query.orders.filter(({ expression }) => expression.kind !== "constant"),
      ({ expression }) => expression.signature,
    );
    if (orders.length === 0) return;
    // A filter or a distinct keeps the order of the rows. Totals are few, and cheap to sort here.
    const folded =
      this.obstacle(query.groups ? [] : ["filter", "distinct"]) ??
      foldOrders(orders, query, totals, planning);
    if (Array.isArray(folded)) {
      this.foldedOrders = folded;
      return;
    }
    const local = orders.map((order): Order => ({ ...order, expression: this.inRows(order.expression) }));
    const keep = query.take === undefined ? undefined : query.skip + query.take;
    this.steps.push({ kind: "sort", orders: local, keep, reason: folded });
  }

  private planSlice(): void {
    const { skip, take, groups } = this.query;
    const obstacle = this.obstacle();
    const isOneTotal = groups?.length === 0;
    if (!obstacle && take !== undefined && take > 0 && skip + take <= limits.pageSize) {
      if (!isOneTotal) this.top = skip + take;
      if (skip === 0) return;
    }
    if (skip > 0 || take !== undefined)
      this.steps.push({ kind: "slice", skip, take, reason: obstacle ?? reasons.slice });
  }

  /** An expression as it is read from the rows that follow the totals. */
  private inRows(expression: Expression): Expression {
    const totalled = this.totalled.get(expression.signature);
    if (totalled) return { ...totalled, at: expression.at };
    return { ...expression, operands: expression.operands.map((operand) => this.inRows(operand)) };
  }

  private fetchOf({ joined, unfolded }: JoinTree): PlannedFetch {
    const { query, planning, totals } = this;
    const later = this.foldedOrders.length > 0 ? { ...query, orders: [] } : query;
    const fields = [...afterTotals(later), ...(query.groups ?? []), ...unfolded].flatMap(fieldsIn);
    const needsLabels = fields.some(({ column }) => column.of);
    if (needsLabels) planning.notes.add(notes.labels);

    const columnsOf: ColumnsOf = (table) => {
      if (totals) return { allColumns: false, fields: totals.fields.filter(({ owner }) => owner === table) };
      if (table.isStarred && !this.foldsDistinct) return { allColumns: true, fields: [] };
      const columns = new Set(
        fields.filter(({ owner }) => owner === table).map(({ column }) => column.of ?? column),
      );
      return {
        allColumns: false,
        fields: [...columns].map((column): Field => ({
          column,
          via: [],
          alias: this.aliasOf(table, column.name),
        })),
      };
    };
    const tree: Query = {
      language: "fetchxml",
      returns: "rows",
      root: sourceOf(joined, columnsOf),
      orders: this.foldedOrders,
      top: this.top,
      distinct: this.foldsDistinct || undefined,
      aggregate: totals ? true : undefined,
    };
    return {
      query: tree,
      xml: planning.print(tree),
      needsLabels,
      hasTotals: totals !== undefined,
      isOneRow: totals !== undefined && query.groups?.length === 0,
    };
  }

  private aliasOf(table: BoundTable, name: string): string | undefined {
    if (this.planning.purpose !== "write") return undefined;
    return this.query.outputs.find((output) => {
      const field = fieldOf(output.expression);
      return output.isAliased && isAlias(output.name) && field?.owner === table && field.column.name === name;
    })?.name;
  }
}
