import type { Catalog } from "../../../schema/catalog";
import { messages as common } from "../../messages";
import { unitsOf } from "../../rows/decimal";
import { QueryError, unknownName, type Finding, type Name, type Span } from "../../text/findings";
import { messages } from "../messages";
import type { CaseNode, CastNode, ExpressionNode, Operator, QueryNode, SubqueryNode } from "../syntax/nodes";
import { TIME_STYLES } from "../values/time";
import { isTime, ONE, wholeOf } from "../values/types";
import { bindFunction, type Operands } from "./bind-function";
import { cast, choosing, simplified, targetOf } from "./calls";
import { constant, lazy, type BoundQuery, type Constant, type Expression } from "./expression";
import { arithmetic, comparison, inList, isNull, like, not } from "./operators";
import { Scope } from "./scope";

/** What all parts of one statement share. */
export interface Surroundings {
  readonly catalog: Catalog;
  readonly now: number;
  readonly variables: Map<string, Constant>;
  readonly findings: Finding[];
}

const MOST_FINDINGS = 50;
const MOST_DEPTH = 500;
const CAST_LENGTH = 30;
const LARGEST_INT = 2n ** 31n * ONE;

export class ExpressionBinder implements Operands {
  readonly now: number;
  private depth = 0;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly scope: Scope,
    private readonly bindSubquery: (query: QueryNode, scope: Scope) => BoundQuery,
  ) {
    this.now = surroundings.now;
  }

  value(node: ExpressionNode): Expression {
    const bound = this.bind(node);
    if (bound.type === "condition") throw new QueryError(common.needsValue, node.at);
    return bound;
  }

  condition(node: ExpressionNode): Expression {
    const bound = this.bind(node);
    if (bound.type !== "condition") throw new QueryError(messages.needsCondition, node.at);
    return bound;
  }

  private bind(node: ExpressionNode): Expression {
    if (this.depth >= MOST_DEPTH) throw new QueryError(messages.tooComplex, node.at);
    this.depth++;
    const bound = this.bindKind(node);
    this.depth--;
    return bound;
  }

  private bindKind(node: ExpressionNode): Expression {
    const { at } = node;
    switch (node.kind) {
      case "null":
        return constant(null, "null", at);
      case "string":
        return constant(node.text, "text", at);
      case "number":
        return numberOf(node.text, at);
      case "variable":
        return this.variable(node.name);
      case "column":
        return this.column(node.owner, node.name, at);
      case "star":
        throw new QueryError(common.needsValue, at);
      case "operation":
        return this.operation(node.operator, node.operands, at);
      case "call":
        return bindFunction(node, this);
      case "cast":
        return this.cast(node, at);
      case "case":
        return this.cases(node, at);
      case "subquery":
        return this.subquery(node, at);
    }
  }

  private variable(name: Name): Expression {
    const { variables } = this.surroundings;
    const value = variables.get(name.text.toLowerCase());
    if (!value) throw unknownName(messages.unknownVariable(name.text), name, variables.keys());
    return { ...value, at: name.at };
  }

  /** A wrong name stands as a null, which fits anywhere, so that one mistake neither hides nor breeds another. */
  private column(owner: Name | undefined, name: Name, at: Span): Expression {
    const { findings } = this.surroundings;
    try {
      return { ...this.scope.column(owner, name), at };
    } catch (error) {
      if (!(error instanceof QueryError) || findings.length >= MOST_FINDINGS) throw error;
      findings.push(error.finding);
      return constant(null, "null", at);
    }
  }

  private operation(operator: Operator, nodes: readonly ExpressionNode[], at: Span): Expression {
    const { catalog } = this.surroundings;
    const takesConditions = operator === "and" || operator === "or" || operator === "not";
    const operands = nodes.map((node) => (takesConditions ? this.condition(node) : this.value(node)));
    const [first, second, third] = operands as [Expression, Expression, Expression];
    switch (operator) {
      case "and":
      case "or":
        return simplified(lazy(operator, "condition", operands, at));
      case "not":
        return not(first, at);
      case "null":
        return isNull(first, at);
      case "like":
        return like(operands, at);
      case "in":
        return inList(operands, at, catalog);
      case "between": {
        const bounds = [
          comparison("ge", [first, second], at, catalog),
          comparison("le", [first, third], at, catalog),
        ];
        return simplified(lazy("and", "condition", bounds, at));
      }
      case "negate":
        return arithmetic("-", [constant(0n, "int", at), first], at);
      case "eq":
      case "ne":
      case "lt":
      case "le":
      case "gt":
      case "ge":
        return comparison(operator, operands, at, catalog);
      default:
        return arithmetic(operator, operands, at);
    }
  }

  private cast({ operand, type, style, isTry }: CastNode, at: Span): Expression {
    const value = this.value(operand);
    const target = targetOf(type, CAST_LENGTH);
    if (!style) return cast(value, target, at, isTry);
    const number = this.wholeConstant(style, "style");
    if ((isTime(value.type) || isTime(target.type)) && !(number in TIME_STYLES))
      throw new QueryError(messages.lacking(`CONVERT(…, ${number})`), style.at);
    return cast(value, { ...target, style: number }, at, isTry);
  }

  wholeConstant(node: ExpressionNode, what: string): number {
    const bound = this.value(node);
    const isWhole = bound.kind === "constant" && typeof bound.value === "bigint" && bound.value % ONE === 0n;
    if (!isWhole || wholeOf(bound.value) < 0) throw new QueryError(messages.needsCount(what), node.at);
    return wholeOf(bound.value);
  }

  private cases({ operand, branches, otherwise }: CaseNode, at: Span): Expression {
    const compared = operand && this.value(operand);
    const conditions = branches.map(({ when }) =>
      compared
        ? comparison("eq", [compared, this.value(when)], when.at, this.surroundings.catalog)
        : this.condition(when),
    );
    const last = otherwise ? this.value(otherwise) : constant(null, "null", at);
    return choosing("case", conditions, [...branches.map(({ then }) => this.value(then)), last], at);
  }

  private subquery({ operand, query: node }: SubqueryNode, at: Span): Expression {
    const sought = operand ? [this.value(operand)] : [];
    const scope = new Scope(this.scope);
    const query = this.bindSubquery(node, scope);
    if (operand && query.outputs.length !== 1)
      throw new QueryError(messages.columnCount(1, query.outputs.length), node.at);
    const operands = [...sought, ...scope.correlated];
    return {
      kind: "subquery",
      type: "condition",
      isIn: sought.length > 0,
      query,
      operands,
      at,
      signature: `@${at.from}`,
    };
  }
}

function numberOf(text: string, at: Span): Expression {
  const [whole = "", fraction] = text.split(".");
  if (
    !Number.isFinite(Number(text)) ||
    (!/e/i.test(text) && (whole.length > 38 || (fraction?.length ?? 0) > 29))
  )
    throw new QueryError(messages.outOfRange(text.slice(0, 40)), at);
  if (/e/i.test(text)) return constant(Number(text), "float", at);
  const units = unitsOf(`0${text}`);
  // As in T-SQL, a whole number that is too large for an int is a decimal.
  return fraction === undefined && units < LARGEST_INT
    ? constant(units, "int", at)
    : constant(units, "decimal", at, fraction?.length ?? 0);
}
