import { TextError, type Text } from "../../locale";
import type { Column, Relationship, Table } from "../../schema/catalog";
import type { Aggregate, DateGrouping } from "../tree/tree";

/**
 * A query as the builder shows it, in the same terms for both languages.
 * Every method gives the whole text after one change, and leaves the rest of the text as it was.
 */
export interface Outline {
  readonly text: string;
  readonly language: "odata" | "fetchxml";
  /** Whether a table can be related twice along one relationship. */
  readonly repeatsRelationships: boolean;
  readonly root: TableNode;
  /** The tables whose columns can be sorted by and totalled. */
  readonly owners: FilterGroup["owners"];
  readonly sorts: readonly Sort[];
  readonly totals: readonly Total[];
  readonly periods: readonly Period[];
  /** With totals, the ticked columns are the groups. */
  readonly isGrouped: boolean;
  readonly top?: string;
  readonly isDistinct: boolean;
  sortKeys(): SortKey[];
  addTotal(measure: Measure): string;
  setTop(top: number | undefined): string;
  setDistinct(isDistinct: boolean): string;
}

/** A table that a filter or a sort can name. The id is a path of lookups or an alias, and empty for its own table. */
export interface Owner {
  readonly id: string;
  readonly label: string;
  readonly table: Table;
}

export interface Reach {
  readonly owner: Owner;
  readonly column: Column;
}

interface Part {
  remove(): string;
}

/** What the builder can only show as it is written. */
export interface Verbatim extends Part {
  readonly kind: "verbatim";
  readonly text: string;
}

export interface TableNode {
  readonly table: Table;
  /** Its name for a total. Absent in OData, which totals its own table alone. */
  readonly owner?: Owner;
  readonly ticked: readonly Column[];
  readonly returnsAll: boolean;
  /** Absent for a lookup in OData, whose columns the filter above it reads. */
  readonly filter?: FilterGroup;
  readonly related: readonly RelatedNode[];
  readonly others: readonly Verbatim[];
  tick(column: Column, isTicked: boolean): string;
  relate(relationship: Relationship): string;
}

export interface RelatedNode extends TableNode, Part {
  readonly label: string;
  /** Absent for a link that follows none. */
  readonly relationship?: Relationship;
  readonly isRequired: boolean;
  setRequired(isRequired: boolean): string;
}

export interface BuilderCondition extends Reach {
  readonly operator: string;
  readonly values: readonly string[];
}

export interface ConditionItem extends BuilderCondition, Part {
  readonly kind: "condition";
  replace(condition: BuilderCondition): string;
}

interface HasRelated extends Part {
  readonly kind: "related";
  readonly label: string;
  readonly exists: boolean;
  readonly filter: FilterGroup;
  setExists(exists: boolean): string;
}

/** The part of an OData filter that makes a related table required. It is edited there. */
interface Requirement extends Part {
  readonly kind: "requirement";
  readonly label: string;
}

export type Junction = "and" | "or";

export interface FilterGroup {
  readonly junction: Junction;
  readonly items: readonly FilterItem[];
  /** Its own table comes first. */
  readonly owners: readonly [Owner, ...Owner[]];
  setJunction(junction: Junction): string;
  add(condition: BuilderCondition): string;
  /** A group starts with its first condition, since OData cannot write an empty one. */
  addGroup(condition: BuilderCondition): string;
  addRelated(relationship: Relationship): string;
}

export type FilterItem =
  ConditionItem | HasRelated | Requirement | Verbatim | (FilterGroup & Part & { readonly kind: "group" });

export interface Measure extends Reach {
  readonly aggregate: Aggregate | "countdistinct";
}

export interface Total extends Part {
  readonly alias: string;
  readonly aggregate: string;
  /** The label of the column. */
  readonly label: string;
  /** The label of the table, where the total counts its keys. */
  readonly rowsOf?: string;
}

/** A date that is grouped by. */
export interface Period {
  readonly label: string;
  readonly grouping: string;
  /** Whether March of every year is one group. */
  readonly mergesYears: boolean;
  set(grouping: DateGrouping, mergesYears?: boolean): string;
}

export interface SortKey {
  /** The name of its column in the results. */
  readonly name: string;
  readonly label: string;
  add(isDescending: boolean): string;
}

export interface Sort extends Part {
  readonly label: string;
  readonly isDescending: boolean;
  turn(): string;
}

/** The builder cannot read this text, or cannot make this change. */
export class Unbuildable extends TextError {
  /** `rewriteAs` is the language in which it could. */
  constructor(
    text: Text,
    readonly rewriteAs?: Outline["language"],
  ) {
    super(text);
  }
}

export const otherJunction = (junction: Junction): Junction => (junction === "and" ? "or" : "and");
