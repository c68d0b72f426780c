import type { Language } from "../../../language";
import type { Catalog, Column, Relationship, Table } from "../../../query/catalog";
import type { ColumnDefinition, LookupTarget, TableDefinition } from "./definition";
import { labelOf, pluralOf, schemaNameOf } from "./names";
import { ACTIVE_AND_INACTIVE, standardColumns } from "./standard-columns";
import { stockTables, type StockTable } from "./stock-tables";

/** One lookup's tie to one of its target tables. */
export interface Reference extends Required<LookupTarget> {
  readonly holder: string;
  readonly column: string;
}

export interface StoredTable extends Table, Pick<StockTable, "personal" | "unionOf" | "defaults"> {
  readonly statuses: readonly (readonly number[])[];
  /** The lookup to a parent of the same table, for the hierarchy operators. */
  readonly hierarchy?: string;
  readonly relationships: Map<string, Relationship>;
}

const FIRST_CUSTOM_TYPE_CODE = 10_000;
const TYPES = [
  "string",
  "memo",
  "integer",
  "decimal",
  "money",
  "double",
  "boolean",
  "datetime",
  "date",
  "guid",
  "choice",
  "lookup",
];

export class Schema implements Catalog {
  readonly tables: StoredTable[] = [];
  readonly references: Reference[] = [];
  private readonly byName = new Map<string, StoredTable>();

  constructor(
    private readonly language: Language,
    custom: readonly TableDefinition[],
  ) {
    const definitions = new Map(stockTables(language).map((table) => [table.name, table]));
    for (const table of custom) {
      const stock = definitions.get(table.name);
      definitions.set(
        table.name,
        stock ? { ...stock, columns: { ...stock.columns, ...table.columns } } : table,
      );
    }
    for (const definition of definitions.values()) this.addTable(definition);
    for (const reference of this.references) this.addRelationships(reference);
  }

  table(name: string): StoredTable | undefined {
    return this.byName.get(name);
  }

  /** For a name that is known to exist. */
  stored(name: string): StoredTable {
    const table = this.byName.get(name);
    if (!table) throw new Error(`The sandbox has no table named '${name}'. Declare it under "tables".`);
    return table;
  }

  private addTable(definition: StockTable): void {
    const { name, key = `${name}id`, entitySet = pluralOf(name) } = definition;
    const written = Object.entries<ColumnDefinition>({
      [key]: "guid",
      ...standardColumns(definition, entitySet, this.language),
      ...definition.columns,
    });
    // These names go into SQL, so they are held to what Dataverse allows.
    const misnamed = [name, entitySet, ...written.map(([column]) => column)].find(
      (word) => !/^[a-z][a-z0-9_]*$/.test(word),
    );
    if (misnamed !== undefined)
      throw new Error(`'${misnamed}' is not a logical name: use lower-case letters, digits and underscores.`);
    const columns = new Map(written.map(([column, shape]) => [column, this.readColumn(name, column, shape)]));
    const primaryName =
      definition.primaryName ?? [...columns.values()].find(({ type }) => type === "string")?.name;
    if (primaryName !== undefined && columns.get(primaryName)?.type !== "string")
      throw new Error(`The primary name of ${name}, '${primaryName}', is not one of its text columns.`);
    const table: StoredTable = {
      ...definition,
      key,
      entitySet,
      primaryName,
      columns,
      isElastic: definition.elastic,
      label: definition.label ?? labelOf(name),
      typeCode: definition.typeCode ?? FIRST_CUSTOM_TYPE_CODE + this.tables.length,
      statuses: definition.statuses ?? ACTIVE_AND_INACTIVE,
      hierarchy: written.find(
        ([, shape]) => typeof shape === "object" && shape.type === "lookup" && shape.hierarchical,
      )?.[0],
      relationships: new Map(),
    };
    this.tables.push(table);
    this.byName.set(name, table);
  }

  private readColumn(holder: string, name: string, definition: ColumnDefinition): Column {
    const shape = typeof definition === "string" ? { type: definition } : definition;
    if (!TYPES.includes(shape.type))
      throw new Error(
        `${holder}.${name} has the unknown type '${shape.type}'. Use one of: ${TYPES.join(", ")}.`,
      );
    const column = { name, type: shape.type, label: labelOf(name), schemaName: schemaNameOf(name) };
    if ("targets" in shape) return { ...column, targets: this.addReferences(holder, name, shape.targets) };
    if ("choices" in shape)
      return {
        ...column,
        choices: Object.entries(shape.choices).map(([value, label]) => ({ value: Number(value), label })),
      };
    if (["lookup", "choice"].includes(shape.type))
      throw new Error(`${holder}.${name} needs its ${column.type === "lookup" ? "targets" : "choices"}.`);
    return { ...column, ...this.typeDefaults(column), ...shape };
  }

  private typeDefaults({ type, name }: Column): Partial<Column> {
    if (type === "string") return { maxLength: 100 };
    if (type === "memo") return { maxLength: name.endsWith("xml") ? 1_073_741_823 : 2_000 };
    if (type === "decimal" || type === "money") return { precision: type === "money" ? 4 : 2 };
    if (type !== "boolean") return {};
    const [no, yes] = this.booleanLabels(name);
    return {
      choices: [
        { value: 0, label: no },
        { value: 1, label: yes },
      ],
    };
  }

  private booleanLabels(name: string): [string, string] {
    const isPortuguese = this.language === "pt";
    if (name.startsWith("donot"))
      return isPortuguese ? ["Permitir", "Não Permitir"] : ["Allow", "Do Not Allow"];
    return isPortuguese ? ["Não", "Sim"] : ["No", "Yes"];
  }

  private addReferences(
    holder: string,
    column: string,
    targets: readonly (string | LookupTarget)[],
  ): string[] {
    return targets.map((written) => {
      const target = typeof written === "string" ? { table: written } : written;
      const navigation = targets.length > 1 ? `${column}_${target.table}` : column;
      this.references.push({
        holder,
        column,
        navigation,
        collection: `${target.table}_${holder}_${column}`,
        onDelete: "removeLink",
        ...target,
      });
      return target.table;
    });
  }

  private addRelationships({ holder, column, table, navigation, collection }: Reference): void {
    const target = this.stored(table);
    this.stored(holder).relationships.set(navigation, {
      name: navigation,
      kind: "single",
      table,
      from: target.key,
      to: column,
    });
    target.relationships.set(collection, {
      name: collection,
      kind: "collection",
      table: holder,
      from: column,
      to: target.key,
    });
  }
}
