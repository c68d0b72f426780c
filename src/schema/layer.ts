import type { Choice, Column } from "./catalog";

/** What one source says of a table. A solution that only adds a column to it leaves the rest out. */
export interface TablePart {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly schemaName?: string;
  readonly label?: string;
  readonly entitySet?: string;
  /** Given only by the source that defines the table. */
  readonly key?: string;
  readonly primaryName?: string;
  readonly typeCode?: number;
  readonly isActivity?: boolean;
  readonly isElastic?: boolean;
  readonly isIntersect?: boolean;
  readonly keys?: readonly (readonly string[])[];
  /** As in `Table`. "all" is for a table that was read from an environment. */
  readonly known?: "all" | "own" | "some";
}

export const deleteRules = ["cascade", "removeLink", "restrict", "none"] as const;

export interface OneToMany {
  readonly name: string;
  readonly parent: string;
  readonly child: string;
  readonly lookup: string;
  /** The child's single-valued navigation property. */
  readonly navigation: string;
  /** The parent's collection-valued navigation property. */
  readonly collection: string;
  readonly onDelete: (typeof deleteRules)[number];
  readonly hierarchical?: boolean;
  /** `navigation` was made by rule and not looked up. */
  readonly isDerived?: boolean;
}

export interface Side {
  readonly table: string;
  /** The column of the intersect table that holds this side's key. */
  readonly column: string;
  readonly collection: string;
}

export interface ManyToMany {
  readonly name: string;
  readonly intersect: string;
  readonly sides: readonly [Side, Side];
  /** Only its names are known, so its intersect table is not implied. */
  readonly isNameOnly?: boolean;
}

export interface SystemView {
  readonly id: string;
  readonly name: string;
  readonly table: string;
  readonly queryType: number;
  readonly isDefault: boolean;
  readonly isQuickFind: boolean;
  readonly fetchXml: string;
  readonly layoutXml: string;
}

/** The one model, as plain data. Each source is read into a layer, and layers add up. */
export interface Layer {
  readonly solutions: readonly { readonly name: string; readonly tables: readonly string[] }[];
  readonly tables: readonly TablePart[];
  readonly oneToMany: readonly OneToMany[];
  readonly manyToMany: readonly ManyToMany[];
  readonly choiceSets: readonly { readonly name: string; readonly choices: readonly Choice[] }[];
  readonly views: readonly SystemView[];
}

export const emptyLayer: Layer = {
  solutions: [],
  tables: [],
  oneToMany: [],
  manyToMany: [],
  choiceSets: [],
  views: [],
};

export const tieOf = ({ child, lookup, parent }: OneToMany): string => `${child}.${lookup}.${parent}`;
