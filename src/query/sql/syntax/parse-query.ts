import { QueryError, type Name } from "../../text/findings";
import { lacks, messages, waysRound } from "../messages";
import type { Cursor } from "./cursor";
import type {
  BodyNode,
  CommonTableNode,
  ExpressionNode,
  ItemNode,
  OrderNode,
  QueryNode,
  SelectNode,
  TableNode,
} from "./nodes";
import { ExpressionParser } from "./parse-expression";

const MOST_UNIONS = 100;

/** A query: its CTEs, its `SELECT`s and its order. */
export class QueryParser {
  readonly expressions: ExpressionParser;

  constructor(private readonly cursor: Cursor) {
    this.expressions = new ExpressionParser(cursor, () => this.query());
  }

  query(): QueryNode {
    const { cursor } = this;
    const start = cursor.peek().at;
    const commonTables = cursor.accept("WITH") ? cursor.list(() => this.commonTable()) : [];
    const body = this.body();
    const { to: endOfBody } = cursor.since(start);
    const afterBody = cursor.peek().at;
    const orders = cursor.accept("ORDER", "BY") ? cursor.list(() => this.order()) : [];
    const orderClause = orders.length > 0 ? cursor.since(afterBody) : { from: endOfBody, to: endOfBody };
    const window = orders.length > 0 ? this.window() : {};
    if (cursor.isAt("OFFSET")) throw cursor.expected("ORDER BY");
    if (cursor.isAt("LIMIT")) throw cursor.lacks("LIMIT", waysRound.top);
    if (cursor.isAt("FOR")) throw cursor.lacks(`FOR ${cursor.keyword(1)}`);
    return { commonTables, body, orders, orderClause, ...window, at: cursor.since(start) };
  }

  private commonTable(): CommonTableNode {
    const name = this.cursor.name();
    const columns = this.columnNames();
    this.cursor.expect("AS");
    return { name, columns, query: this.cursor.inParentheses(() => this.query()) };
  }

  private columnNames(): Name[] | undefined {
    const { cursor } = this;
    return cursor.isAt("(") ? cursor.inParentheses(() => cursor.list(() => cursor.name())) : undefined;
  }

  private body(): BodyNode {
    const { cursor } = this;
    const part = (): BodyNode =>
      cursor.isAt("(") ? { kind: "nested", query: cursor.inParentheses(() => this.query()) } : this.select();
    let left = part();
    for (let count = 0; cursor.isAt("UNION"); count++) {
      const { at } = cursor.take();
      if (count >= MOST_UNIONS) throw new QueryError(messages.tooComplex, at);
      const keepsRepeats = cursor.accept("ALL");
      left = { kind: "union", left, right: part(), keepsRepeats, at };
    }
    if (cursor.isAt("EXCEPT") || cursor.isAt("INTERSECT"))
      throw cursor.lacks(cursor.keyword(), waysRound.exists);
    return left;
  }

  private select(): SelectNode {
    const { cursor, expressions } = this;
    const { at } = cursor.peek();
    cursor.expect("SELECT");
    const isDistinct = !cursor.accept("ALL") && cursor.accept("DISTINCT");
    const top = cursor.accept("TOP") ? this.top() : undefined;
    const items = cursor.list(() => this.item());
    const tables = cursor.accept("FROM") ? this.tables() : [];
    const endOfTables = cursor.since(at).to;
    const where = cursor.accept("WHERE") ? expressions.expression() : undefined;
    const groups = cursor.accept("GROUP", "BY") ? cursor.list(() => expressions.value()) : [];
    if (cursor.isAt("WITH", "ROLLUP") || cursor.isAt("WITH", "CUBE")) throw cursor.lacks(cursor.keyword(1));
    const having = cursor.accept("HAVING") ? expressions.expression() : undefined;
    return { kind: "select", isDistinct, top, items, tables, endOfTables, where, groups, having, at };
  }

  private top(): ExpressionNode {
    const { cursor } = this;
    const { kind, text, at } = cursor.peek();
    const count: ExpressionNode =
      kind === "number"
        ? { kind, text, at: cursor.take().at }
        : { ...cursor.inParentheses(() => this.expressions.value()), at: cursor.since(at) };
    if (cursor.isAt("PERCENT")) throw cursor.lacks("TOP PERCENT");
    if (cursor.isAt("WITH", "TIES")) throw cursor.lacks("WITH TIES");
    return count;
  }

  private item(): ItemNode {
    const { cursor } = this;
    if (cursor.keyword(1) === "=" && this.isAtAlias()) {
      const alias = cursor.take();
      cursor.take();
      return { alias, expression: this.expressions.value() };
    }
    const expression = this.expressions.value();
    if (expression.kind === "star") return { expression };
    if (cursor.accept("AS") && !this.isAtAlias()) throw cursor.expected("a name");
    return { expression, alias: this.isAtAlias() ? cursor.take() : undefined };
  }

  private isAtAlias(): boolean {
    return this.cursor.isAtName() || this.cursor.peek().kind === "string";
  }

  private tables(): TableNode[] {
    const { cursor } = this;
    const tables: TableNode[] = [{ ...this.table(), join: "inner" }];
    for (;;) {
      // After a comma, the condition of the join is in WHERE.
      if (cursor.accept(",") || cursor.accept("CROSS", "JOIN")) {
        tables.push({ ...this.table(), join: "inner" });
        continue;
      }
      const start = cursor.peek().at;
      const join = this.joinType();
      if (!join) return tables;
      const [first] = tables;
      if (join === "right" && tables.length > 1)
        throw cursor.lacks("RIGHT JOIN", waysRound.leftJoin, cursor.since(start));
      const table = this.table();
      cursor.expect("ON");
      const on = this.expressions.expression();
      if (join !== "right") tables.push({ ...table, join, on });
      else if (first)
        tables.splice(0, 1, { ...table, join: "inner" }, { ...first, join: "left", on, wasFirst: true });
    }
  }

  private joinType(): "inner" | "left" | "right" | undefined {
    const { cursor } = this;
    if (cursor.keyword(1) === "APPLY") throw cursor.lacks(`${cursor.keyword()} APPLY`, waysRound.innerOrLeft);
    if (cursor.isAt("FULL")) throw cursor.lacks("FULL JOIN", waysRound.twoLeftJoins);
    if (cursor.isAt("PIVOT") || cursor.isAt("UNPIVOT"))
      throw cursor.lacks(cursor.keyword(), waysRound.caseInSum);
    const type = (["inner", "left", "right"] as const).find((word) => cursor.accept(word.toUpperCase()));
    if (!type && !cursor.isAt("JOIN")) return undefined;
    if (type === "left" || type === "right") cursor.accept("OUTER");
    cursor.expect("JOIN");
    return type ?? "inner";
  }

  private table(): Pick<TableNode, "source" | "alias" | "columns"> {
    const { cursor } = this;
    if (cursor.isAt("(", "VALUES")) throw cursor.lacks("VALUES", waysRound.unionOfValues, cursor.peek(1).at);
    if (cursor.isAt("(")) {
      const source = cursor.inParentheses(() => this.query());
      cursor.accept("AS");
      return { source, alias: cursor.name(), columns: this.columnNames() };
    }
    const source = this.tableName();
    const alias = cursor.accept("AS") || cursor.isAtName() ? cursor.name() : source;
    if (cursor.isAt("WITH", "(")) cursor.take();
    else if (!cursor.isAt("(", "NOLOCK")) {
      if (cursor.isAt("(")) throw new QueryError(messages.unknownFunction(source.text), source.at);
      return { source, alias };
    }
    cursor.skipParentheses();
    return { source, alias };
  }

  private tableName(): Name {
    const { cursor } = this;
    const first = cursor.name();
    if (!cursor.accept(".")) return first;
    const schema = first.text.toLowerCase();
    if (schema === "metadata")
      throw cursor.lacks(`${first.text}.${cursor.peek().text}`, waysRound.metadata, first.at);
    if (schema !== "dbo") throw cursor.lacks(lacks.otherDatabase, undefined, first.at);
    return cursor.name();
  }

  private order(): OrderNode {
    const expression = this.expressions.value();
    return { expression, isDescending: !this.cursor.accept("ASC") && this.cursor.accept("DESC") };
  }

  private window(): Pick<QueryNode, "offset" | "fetch"> {
    const { cursor } = this;
    const rows = (): ExpressionNode => {
      const count = this.expressions.value();
      if (!cursor.accept("ROW")) cursor.expect("ROWS");
      return count;
    };
    if (!cursor.accept("OFFSET")) return {};
    const offset = rows();
    if (!cursor.accept("FETCH")) return { offset };
    if (!cursor.accept("FIRST")) cursor.expect("NEXT");
    const fetch = rows();
    cursor.expect("ONLY");
    return { offset, fetch };
  }
}
