import {
  FIRST_CUSTOM_TYPE_CODE,
  OWNER,
  type Catalog,
  type Column,
  type Table,
  type TableSummary,
} from "./catalog";
import type { Layer, ManyToMany, OneToMany, TablePart } from "./layer";
import { labelOf, pluralOf, schemaNameOf } from "./names";
import { navigationOf, withInherited } from "./relationships";
import { currencyColumns, plainColumn, serverColumn, systemColumns, systemTies } from "./system-columns";

export interface SchemaTable extends Table {
  readonly schemaName: string;
  readonly isActivity: boolean;
  readonly isIntersect: boolean;
  /** The lookup to a parent of the same table, for the hierarchy operators. */
  readonly hierarchy?: string;
  /** A read-only table that shows the rows of these others. */
  readonly unionOf?: readonly string[];
  /** The relationships of its lookups, and those that point at it. */
  readonly toParents: readonly OneToMany[];
  readonly toChildren: readonly OneToMany[];
  readonly manyToMany: readonly ManyToMany[];
}

export const ACTIVITIES = "activitypointer";

function indexed<T>(items: readonly T[], keysOf: (item: T) => readonly string[]): Map<string, T[]> {
  const index = new Map<string, T[]>();
  for (const item of items)
    for (const key of keysOf(item)) if (!index.get(key)?.push(item)) index.set(key, [item]);
  return index;
}

/** A layer as a catalog. A table is put together when it is first asked for, so a large schema costs little. */
export class Schema implements Catalog {
  readonly isOffline = true;
  readonly tables: readonly TableSummary[];
  private readonly parts: ReadonlyMap<string, TablePart>;
  private readonly summaries: ReadonlyMap<string, TableSummary>;
  private readonly oneToMany: ReadonlyMap<string, readonly OneToMany[]>;
  private readonly manyToMany: ReadonlyMap<string, readonly ManyToMany[]>;
  private readonly built = new Map<string, SchemaTable>();

  constructor(
    readonly layer: Layer,
    private readonly translations: ReadonlyMap<string, string> = new Map(),
  ) {
    const intersects = layer.manyToMany
      .filter(({ isNameOnly }) => !isNameOnly)
      .map(({ intersect: name }): TablePart => ({
        name,
        entitySet: `${name}set`,
        key: `${name}id`,
        columns: [],
        known: "own",
      }));
    this.parts = new Map(
      [
        ...layer.tables,
        ...intersects.filter(({ name }) => !layer.tables.some((table) => table.name === name)),
      ].map((part) => [part.name, part]),
    );
    this.oneToMany = indexed(layer.oneToMany, ({ parent, child }) =>
      parent === child ? [child] : [parent, child],
    );
    this.manyToMany = indexed(layer.manyToMany, ({ intersect, sides }) => [
      ...new Set([intersect, ...sides.map(({ table }) => table)]),
    ]);
    const taken = new Set(layer.tables.map(({ typeCode }) => typeCode));
    let code = FIRST_CUSTOM_TYPE_CODE - 1;
    const freeCode = (): number => (taken.has(++code) ? freeCode() : code);
    this.tables = [...this.parts.values()].map(
      ({ name, entitySet, key, primaryName, label, typeCode, isActivity }) => ({
        name,
        entitySet: entitySet ?? pluralOf(name),
        key: key ?? (isActivity ? "activityid" : `${name}id`),
        primaryName,
        label: this.translated(label ?? labelOf(name)),
        typeCode: typeCode ?? freeCode(),
      }),
    );
    this.summaries = new Map(this.tables.map((summary) => [summary.name, summary]));
  }

  summary(name: string): TableSummary | undefined {
    return this.summaries.get(name);
  }

  table(name: string): SchemaTable | undefined {
    const part = this.parts.get(name);
    const summary = this.summaries.get(name);
    if (part && summary && !this.built.has(name)) this.built.set(name, this.build(part, summary));
    return this.built.get(name);
  }

  /** For a name that is known to exist. */
  stored(name: string): SchemaTable {
    const table = this.table(name);
    if (!table)
      throw new Error(
        `The sandbox has no table named '${name}'. Add its solution under "schema", or declare it under "tables".`,
      );
    return table;
  }

  private translated(label: string): string {
    return this.translations.get(label) ?? label;
  }

  private build(part: TablePart, summary: TableSummary): SchemaTable {
    const { name, isActivity = false, known = "some" } = part;
    const named = this.manyToMany.get(name) ?? [];
    const manyToMany = named.filter(({ intersect }) => this.parts.has(intersect));
    const written = this.columnsOf(part, summary, manyToMany);
    const ties = this.oneToMany.get(name) ?? [];
    const given = ties.filter(({ child, lookup }) => child === name && written.has(lookup));
    const toParents = [
      ...given,
      ...systemTies({ name, columns: [...written.values()] }, summary.entitySet).filter(
        ({ lookup }) => !given.some((tie) => tie.lookup === lookup),
      ),
    ];
    const toChildren = ties.filter(({ parent, child }) => parent === name && this.parts.has(child));
    const keyOf = (table: string): string => this.summaries.get(table)?.key ?? `${table}id`;
    const relationships = withInherited(
      navigationOf(name, [...toParents, ...toChildren], named, keyOf),
      part,
    );
    return {
      ...summary,
      primaryName: written.has(summary.primaryName ?? "") ? summary.primaryName : undefined,
      schemaName: part.schemaName ?? schemaNameOf(name),
      isActivity,
      isElastic: part.isElastic,
      isIntersect: manyToMany.some(({ intersect }) => intersect === name),
      known: known === "all" ? undefined : known,
      keys: part.keys ?? [],
      columns: new Map([...written].map(([key, column]) => [key, this.finished(column, toParents)])),
      relationships,
      hierarchy: toParents.find(({ hierarchical, parent }) => hierarchical && parent === name)?.lookup,
      unionOf: this.unionOf(name),
      toParents,
      toChildren,
      manyToMany,
    };
  }

  private unionOf(name: string): string[] | undefined {
    if (name === OWNER) return ["systemuser", "team"];
    if (name !== ACTIVITIES) return undefined;
    return this.layer.tables.filter(({ isActivity }) => isActivity).map((table) => table.name);
  }

  /** The columns that are written down, and those that the platform adds with no word of it in a solution. */
  private columnsOf(
    part: TablePart,
    { key, name }: TableSummary,
    manyToMany: readonly ManyToMany[],
  ): Map<string, Column> {
    const sides = manyToMany.flatMap(({ intersect, sides: both }) => (intersect === name ? both : []));
    const isCustom = part.known === undefined || part.known === "own";
    const implied = [
      plainColumn(key, "guid"),
      ...sides.map(({ column }) => serverColumn(column, "guid")),
      ...(isCustom || sides.length > 0 ? [serverColumn("versionnumber", "bigint")] : []),
      ...(part.isActivity && isCustom ? (this.parts.get(ACTIVITIES)?.columns ?? []) : []),
      ...(part.key === undefined ? systemColumns : []),
      ...currencyColumns(part.columns.filter((column) => isCustom || column.name.includes("_"))),
    ];
    const columns = new Map(part.columns.map((column) => [column.name, column]));
    for (const column of implied) if (!columns.has(column.name)) columns.set(column.name, column);
    return columns;
  }

  private finished(column: Column, toParents: readonly OneToMany[]): Column {
    if (column.type === "lookup") {
      const parents = toParents.filter(({ lookup }) => lookup === column.name).map(({ parent }) => parent);
      const targets = [...parents, ...(column.targets ?? [])].flatMap((table) =>
        table === OWNER ? ["systemuser", "team"] : table,
      );
      return { ...column, targets: [...new Set(targets)] };
    }
    const choices =
      column.choices ?? this.layer.choiceSets.find(({ name }) => name === column.choiceSet)?.choices;
    return choices
      ? { ...column, choices: choices.map((choice) => ({ ...choice, label: this.translated(choice.label) })) }
      : column;
  }
}
