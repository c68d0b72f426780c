import { QueryError, type Name, type Span } from "../../text/findings";
import { lacks, messages, waysRound } from "../messages";
import type { Cursor } from "./cursor";
import type { CaseNode, ExpressionNode, Operator, QueryNode, TypeNode } from "./nodes";

type Operators = Readonly<Record<string, Operator>>;

const COMPARISONS: Operators = {
  "=": "eq",
  "<>": "ne",
  "!=": "ne",
  "<": "lt",
  "<=": "le",
  "!>": "le",
  ">": "gt",
  ">=": "ge",
  "!<": "ge",
};
const SUMS: Operators = { "+": "+", "-": "-", "&": "&", "|": "|" };
const PRODUCTS: Operators = { "*": "*", "/": "/", "%": "%" };

/** Each operator of a chain puts the tree one level deeper. */
const LONGEST_CHAIN = 200;

/** From the operator that binds least to the operands. */
export class ExpressionParser {
  constructor(
    private readonly cursor: Cursor,
    private readonly subquery: () => QueryNode,
  ) {}

  expression(): ExpressionNode {
    return this.junction("or", () => this.junction("and", () => this.negation()));
  }

  /** An expression that is no condition, so that `=` ends it. */
  value(): ExpressionNode {
    return this.chain(SUMS, () => this.chain(PRODUCTS, () => this.signed()));
  }

  type(): TypeNode {
    const { cursor } = this;
    const name = cursor.name();
    const size = (): number => {
      if (cursor.accept("MAX")) return Infinity;
      if (cursor.peek().kind !== "number") throw cursor.expected("a number");
      return Math.trunc(Number(cursor.take().text));
    };
    return { name, sizes: cursor.isAt("(") ? cursor.inParentheses(() => cursor.list(size)) : [] };
  }

  private operation(operator: Operator, operands: ExpressionNode[], start: Span): ExpressionNode {
    return { kind: "operation", operator, operands, at: this.cursor.since(start) };
  }

  private junction(operator: "and" | "or", operand: () => ExpressionNode): ExpressionNode {
    const first = operand();
    const operands = [first];
    while (this.cursor.accept(operator.toUpperCase())) operands.push(operand());
    return operands.length > 1 ? this.operation(operator, operands, first.at) : first;
  }

  private negation(): ExpressionNode {
    const { cursor } = this;
    const start = cursor.peek().at;
    if (!cursor.accept("NOT")) return this.condition();
    return this.operation("not", [cursor.nested(() => this.negation())], start);
  }

  private condition(): ExpressionNode {
    const { cursor } = this;
    const left = this.value();
    const comparison = COMPARISONS[cursor.keyword()];
    if (comparison) {
      cursor.take();
      if (["ALL", "ANY", "SOME"].includes(cursor.keyword()))
        throw cursor.lacks(cursor.keyword(), waysRound.exists);
      return this.operation(comparison, [left, this.value()], left.at);
    }
    const isNegated = cursor.accept("IS", "NOT") || cursor.accept("NOT");
    const condition = this.wordedCondition(left, isNegated);
    if (condition) return isNegated ? this.operation("not", [condition], left.at) : condition;
    if (isNegated) throw cursor.expected("IN, LIKE, BETWEEN, NULL");
    return left;
  }

  private wordedCondition(left: ExpressionNode, isNegated: boolean): ExpressionNode | undefined {
    const { cursor } = this;
    if (cursor.accept("IS") || (isNegated && cursor.keyword(-2) === "IS")) {
      cursor.expect("NULL");
      return this.operation("null", [left], left.at);
    }
    if (cursor.accept("LIKE")) {
      const pattern = this.value();
      const escape = cursor.accept("ESCAPE") ? [this.value()] : [];
      return this.operation("like", [left, pattern, ...escape], left.at);
    }
    if (cursor.accept("BETWEEN")) {
      const least = this.value();
      cursor.expect("AND");
      return this.operation("between", [left, least, this.value()], left.at);
    }
    if (!cursor.accept("IN")) return undefined;
    if (cursor.isAt("(", "SELECT")) {
      const query = cursor.inParentheses(this.subquery);
      return { kind: "subquery", operand: left, query, at: cursor.since(left.at) };
    }
    return this.operation(
      "in",
      [left, ...cursor.inParentheses(() => cursor.list(() => this.value()))],
      left.at,
    );
  }

  private chain(operators: Operators, operand: () => ExpressionNode): ExpressionNode {
    let left = operand();
    for (let length = 0; ; length++) {
      const operator = operators[this.cursor.keyword()];
      if (!operator) return left;
      if (length >= LONGEST_CHAIN) throw new QueryError(messages.tooComplex, this.cursor.peek().at);
      this.cursor.take();
      left = this.operation(operator, [left, operand()], left.at);
    }
  }

  private signed(): ExpressionNode {
    const { cursor } = this;
    const start = cursor.peek().at;
    if (cursor.accept("+")) return cursor.nested(() => this.signed());
    if (cursor.accept("-")) return this.operation("negate", [cursor.nested(() => this.signed())], start);
    const operand = this.operand();
    if (cursor.isAt("COLLATE")) throw cursor.lacks("COLLATE");
    if (cursor.isAt("AT", "TIME", "ZONE")) throw cursor.lacks("AT TIME ZONE");
    return operand;
  }

  private operand(): ExpressionNode {
    const { cursor } = this;
    const { kind, text, at } = cursor.peek();
    if (kind === "number" || kind === "string") return { kind, text, at: cursor.take().at };
    if (kind === "variable") return { kind, name: cursor.take(), at };
    if (cursor.accept("NULL")) return { kind: "null", at };
    if (cursor.accept("*")) return { kind: "star", at };
    if (cursor.isAt("(", "SELECT"))
      throw cursor.lacks(lacks.scalarSubquery, waysRound.joinAndGroup, cursor.peek(1).at);
    if (cursor.isAt("(")) return { ...cursor.inParentheses(() => this.expression()), at: cursor.since(at) };
    if (cursor.accept("CASE")) return { ...cursor.nested(() => this.cases()), at: cursor.since(at) };
    if (cursor.accept("EXISTS"))
      return { kind: "subquery", query: cursor.inParentheses(this.subquery), at: cursor.since(at) };
    const isFunctionName =
      kind === "word" && (cursor.isAtName() || cursor.isAt("LEFT") || cursor.isAt("RIGHT"));
    if (isFunctionName && cursor.keyword(1) === "(") return this.call(cursor.take());
    if (cursor.isAt("CURRENT_TIMESTAMP"))
      return { kind: "call", name: cursor.take(), operands: [], isDistinct: false, at };
    if (cursor.isAt("CURRENT_USER")) throw cursor.lacks("CURRENT_USER");
    if (!cursor.isAtName()) throw cursor.expected("a value");
    return this.column();
  }

  /** A schema before the table's name says nothing. */
  private column(): ExpressionNode {
    const { cursor } = this;
    const start = cursor.peek().at;
    let owner: Name | undefined;
    let name = cursor.name();
    while (cursor.accept(".")) {
      owner = name;
      if (cursor.accept("*")) return { kind: "star", owner, at: cursor.since(start) };
      // After a dot, even a keyword is a name.
      name = cursor.peek().kind === "word" ? cursor.take() : cursor.name();
    }
    if (cursor.isAt("(")) throw new QueryError(messages.unknownFunction(name.text), name.at);
    return { kind: "column", owner, name, at: cursor.since(start) };
  }

  private cases(): CaseNode {
    const { cursor } = this;
    const operand = cursor.isAt("WHEN") ? undefined : this.value();
    const branches = [];
    do {
      cursor.expect("WHEN");
      const when = this.expression();
      cursor.expect("THEN");
      branches.push({ when, then: this.value() });
    } while (cursor.isAt("WHEN"));
    const otherwise = cursor.accept("ELSE") ? this.value() : undefined;
    cursor.expect("END");
    return { kind: "case", operand, branches, otherwise };
  }

  private call(name: Name): ExpressionNode {
    const { cursor } = this;
    const [, isTry, conversion] = /^(TRY_)?(CAST|CONVERT)$/.exec(name.text.toUpperCase()) ?? [];
    if (conversion) {
      const parts = cursor.inParentheses(() =>
        conversion === "CAST" ? this.castParts() : this.convertParts(),
      );
      return { kind: "cast", ...parts, isTry: isTry !== undefined, at: cursor.since(name.at) };
    }
    const parts = cursor.inParentheses(() => {
      const isDistinct = !cursor.accept("ALL") && cursor.accept("DISTINCT");
      return { isDistinct, operands: cursor.isAt(")") ? [] : cursor.list(() => this.expression()) };
    });
    if (cursor.isAt("OVER"))
      throw cursor.lacks(lacks.windowFunction, waysRound.groupBy, cursor.since(name.at));
    if (cursor.isAt("WITHIN", "GROUP")) throw new QueryError(messages.unknownFunction(name.text), name.at);
    return { kind: "call", name, ...parts, at: cursor.since(name.at) };
  }

  private castParts(): { operand: ExpressionNode; type: TypeNode } {
    const operand = this.value();
    this.cursor.expect("AS");
    return { operand, type: this.type() };
  }

  private convertParts(): { operand: ExpressionNode; type: TypeNode; style?: ExpressionNode } {
    const type = this.type();
    this.cursor.expect(",");
    const operand = this.value();
    return { type, operand, style: this.cursor.accept(",") ? this.value() : undefined };
  }
}
