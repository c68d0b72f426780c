export type PlainType =
  | "string"
  | "memo"
  | "integer"
  | "bigint"
  | "decimal"
  | "money"
  | "double"
  | "boolean"
  | "datetime"
  | "date"
  | "guid";

export interface LookupTarget {
  readonly table: string;
  /** The single-valued navigation property. By default the column's name, with `_table` added if it has several targets. */
  readonly navigation?: string;
  /** The target's collection-valued navigation property. By default `target_table_column`. */
  readonly collection?: string;
  /** What deleting the target does to this row. By default "removeLink". */
  readonly onDelete?: "cascade" | "removeLink" | "restrict";
}

export type ColumnDefinition =
  | PlainType
  | { readonly type: "string" | "memo"; readonly maxLength: number }
  | { readonly type: "decimal"; readonly precision: number }
  | { readonly type: "choice" | "choices"; readonly choices: Readonly<Record<number, string>> }
  | {
      readonly type: "lookup";
      readonly targets: readonly (string | LookupTarget)[];
      readonly hierarchical?: boolean;
    };

/** A custom table, or, under the name of a standard table, more columns for that one. */
export interface TableDefinition {
  /** The logical name. The key is this name followed by `id`. */
  readonly name: string;
  /** By default the English plural of the name. */
  readonly entitySet?: string;
  /** By default the first text column. */
  readonly primaryName?: string;
  /** An elastic table gives 500 rows in a page, and not 5,000. */
  readonly elastic?: boolean;
  readonly columns: Readonly<Record<string, ColumnDefinition>>;
}
