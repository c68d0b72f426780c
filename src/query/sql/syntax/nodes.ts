import type { Name, Span } from "../../text/findings";

/** A statement as it was written. No name in it is resolved yet. */
export interface Statement {
  readonly assignments: readonly Assignment[];
  readonly query: QueryNode;
}

/** `DECLARE` has a type, and `SET` has none. */
export interface Assignment {
  readonly variable: Name;
  readonly type?: TypeNode;
  readonly value?: ExpressionNode;
}

export interface TypeNode {
  readonly name: Name;
  readonly sizes: readonly number[];
}

export interface QueryNode {
  readonly commonTables: readonly CommonTableNode[];
  readonly body: BodyNode;
  readonly orders: readonly OrderNode[];
  /** `ORDER BY` with its list, or the empty place where it would stand. */
  readonly orderClause: Span;
  readonly offset?: ExpressionNode;
  readonly fetch?: ExpressionNode;
  readonly at: Span;
}

export type BodyNode = SelectNode | UnionNode | { readonly kind: "nested"; readonly query: QueryNode };

export interface CommonTableNode {
  readonly name: Name;
  readonly columns?: readonly Name[];
  readonly query: QueryNode;
}

export interface UnionNode {
  readonly kind: "union";
  readonly left: BodyNode;
  readonly right: BodyNode;
  readonly keepsRepeats: boolean;
  readonly at: Span;
}

export interface SelectNode {
  readonly kind: "select";
  readonly isDistinct: boolean;
  readonly top?: ExpressionNode;
  readonly items: readonly ItemNode[];
  readonly tables: readonly TableNode[];
  /** Where `WHERE` starts, or would. */
  readonly endOfTables: number;
  readonly where?: ExpressionNode;
  readonly groups: readonly ExpressionNode[];
  readonly having?: ExpressionNode;
  readonly at: Span;
}

export interface ItemNode {
  readonly expression: ExpressionNode;
  readonly alias?: Name;
}

export interface TableNode {
  /** A table's or a CTE's name, or a derived table. */
  readonly source: Name | QueryNode;
  readonly alias: Name;
  readonly columns?: readonly Name[];
  readonly join: "inner" | "left";
  readonly on?: ExpressionNode;
  /** A right join is read as a left join the other way round. `*` still gives this table's columns first. */
  readonly wasFirst?: boolean;
}

export interface OrderNode {
  readonly expression: ExpressionNode;
  readonly isDescending: boolean;
}

export type Operator =
  | "and"
  | "or"
  | "not"
  | "eq"
  | "ne"
  | "lt"
  | "le"
  | "gt"
  | "ge"
  | "like"
  | "in"
  | "between"
  | "null"
  | "negate"
  | "+"
  | "-"
  | "*"
  | "/"
  | "%"
  | "&"
  | "|";

/** Conditions and values share one grammar. Binding tells them apart. */
export type ExpressionNode = { readonly at: Span } & (
  | { readonly kind: "number" | "string"; readonly text: string }
  | { readonly kind: "null" }
  | { readonly kind: "variable"; readonly name: Name }
  | { readonly kind: "column"; readonly owner?: Name; readonly name: Name }
  | { readonly kind: "star"; readonly owner?: Name }
  | { readonly kind: "operation"; readonly operator: Operator; readonly operands: readonly ExpressionNode[] }
  | CallNode
  | CastNode
  | CaseNode
  | SubqueryNode
);

export interface CallNode {
  readonly kind: "call";
  readonly name: Name;
  readonly operands: readonly ExpressionNode[];
  readonly isDistinct: boolean;
}

export interface CastNode {
  readonly kind: "cast";
  readonly operand: ExpressionNode;
  readonly type: TypeNode;
  readonly style?: ExpressionNode;
  /** `TRY_CAST` and `TRY_CONVERT` give null for a value that does not convert. */
  readonly isTry: boolean;
}

export interface CaseNode {
  readonly kind: "case";
  readonly operand?: ExpressionNode;
  readonly branches: readonly { readonly when: ExpressionNode; readonly then: ExpressionNode }[];
  readonly otherwise?: ExpressionNode;
}

/** With an operand it is `IN`, and without one `EXISTS`. */
export interface SubqueryNode {
  readonly kind: "subquery";
  readonly operand?: ExpressionNode;
  readonly query: QueryNode;
}
