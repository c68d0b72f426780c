import { companionOf, propertyName, type Column, type Table } from "../../../schema/catalog";
import { messages as common } from "../../messages";
import { annotations } from "../../rows/annotations";
import { QueryError, unknownName, withSuggestion, type Name, type Span } from "../../text/findings";
import { unknownColumn } from "../../tree/unknown-names";
import { messages } from "../messages";
import { typeOfColumn } from "../values/types";
import { storedAs, type BoundTable, type ColumnValue, type Output } from "./expression";

/** A table or a query in `FROM`, under the name that the statement calls it by. */
export type Source = { readonly alias: string } & (
  { readonly table: BoundTable } | { readonly outputs: readonly Output[] }
);

export const sameName = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();

/** The Web API gives a `…name` or a `…type` column as an annotation of the column that it describes. */
export function annotationFor({ of, type }: Column): string {
  if (!of) return "";
  return type === "table" ? annotations.lookupTable : annotations.formatted;
}

function tableColumn(owner: BoundTable, column: Column, at: Span): ColumnValue {
  const { table, link } = owner;
  const stored = column.of ?? column;
  const property =
    (link === undefined ? propertyName(stored) : `${link}.${stored.name}`) + annotationFor(column);
  const { type, label, zoneless } = column;
  return {
    kind: "column",
    property,
    field: { owner, column },
    shown: {
      type,
      zoneless,
      label: column.of ? undefined : label,
      keyOf: column.name === table.key ? table.name : undefined,
    },
    type: typeOfColumn(column),
    places: type === "decimal" ? column.precision : undefined,
    operands: [],
    at,
    signature: JSON.stringify([owner.at.from, column.name]),
  };
}

const isSelectable = ({ type }: Column): boolean => type !== "parties";

function columnNamed(table: Table, name: string): Column | undefined {
  const lower = name.toLowerCase();
  const column =
    table.columns.get(lower) ??
    [...table.columns.values()].find((known) => sameName(known.name, name)) ??
    (lower.endsWith("yominame") ? undefined : companionOf(table, lower));
  return column && isSelectable(column) ? column : undefined;
}

function columnIn(source: Source, { text, at }: Name): ColumnValue | undefined {
  if ("table" in source) {
    const column = columnNamed(source.table.table, text);
    return column && tableColumn(source.table, column, at);
  }
  const output = source.outputs.find(({ name }) => sameName(name, text));
  return output && { ...storedAs(output.name, output.expression), at };
}

export function allColumnsOf(source: Source, at: Span): Output[] {
  if ("outputs" in source)
    return source.outputs.map((output) => ({
      ...output,
      expression: { ...storedAs(output.name, output.expression), at },
    }));
  source.table.isStarred = true;
  return [...source.table.table.columns.values()].filter(isSelectable).map((column) => ({
    name: column.name,
    expression: tableColumn(source.table, column, at),
    isAliased: false,
  }));
}

/** The names that an expression can use: those of its own query, and then those of the queries round it. */
export class Scope {
  readonly sources: Source[] = [];
  /** The columns that were found outside. */
  readonly correlated: ColumnValue[] = [];

  constructor(private readonly outer?: Scope) {}

  add(source: Source, at: Span): void {
    if (this.sources.some(({ alias }) => sameName(alias, source.alias)))
      throw new QueryError(common.repeated(`'${source.alias}'`), at);
    this.sources.push(source);
  }

  source(alias: Name): Source {
    const found = this.sources.find((source) => sameName(source.alias, alias.text));
    if (found) return found;
    if (this.outer?.knows(alias)) return this.outer.source(alias);
    const known = this.sources.map((source) => source.alias);
    const aliased = this.sources.find(
      (source) => "table" in source && sameName(source.table.table.name, alias.text),
    );
    const message = messages.unknownAlias(alias.text);
    throw aliased ? withSuggestion(message, alias.at, aliased.alias) : unknownName(message, alias, known);
  }

  column(owner: Name | undefined, name: Name): ColumnValue {
    const found = this.find(owner, name);
    if (found) return found;
    throw unknownIn(owner ? [this.source(owner)] : this.sources, name);
  }

  private knows(alias: Name): boolean {
    return (
      this.sources.some((source) => sameName(source.alias, alias.text)) || (this.outer?.knows(alias) ?? false)
    );
  }

  private find(owner: Name | undefined, name: Name): ColumnValue | undefined {
    const candidates = this.sources.filter(({ alias }) => !owner || sameName(alias, owner.text));
    const [first, ...others] = candidates.filter((source) => columnIn(source, name));
    if (first && others.length > 0) {
      const aliases = [first, ...others].map(({ alias }) => alias);
      const fix = { at: { from: name.at.from, to: name.at.from }, insert: `${first.alias}.` };
      throw new QueryError(messages.ambiguous(name.text, aliases), name.at, { fix });
    }
    if (first) return columnIn(first, name);
    const outside = owner && candidates.length > 0 ? undefined : this.outer?.find(owner, name);
    if (outside) this.correlated.push(outside);
    return outside;
  }
}

/** With several tables, a slip on one says most. Short of that, the name is in doubt if any table may have it. */
function unknownIn(sources: readonly Source[], name: Name): QueryError {
  const errors = sources.map((source) => {
    if ("outputs" in source)
      return unknownName(
        messages.unknownName(name.text),
        name,
        source.outputs.map((output) => output.name),
      );
    const { table } = source.table;
    const names = [...table.columns.values()].filter(isSelectable).flatMap((column) => {
      const label = companionOf(table, `${column.name}name`);
      return label ? [column.name, label.name] : column.name;
    });
    return unknownColumn(table, { ...name, text: name.text.toLowerCase() }, names);
  });
  return (
    errors.find(({ finding }) => finding.severity === "error" && finding.fix) ??
    errors.find(({ finding }) => finding.severity === "warning") ??
    errors[0] ??
    new QueryError(messages.unknownName(name.text), name.at)
  );
}
