import { annotations } from "../../../query/rows/annotations";
import { OWNER, type Column } from "../../../schema/catalog";
import { BIG_NUMBER } from "../http/messages";
import type { Query } from "../../../query/tree/tree";
import type { Context } from "../context";
import type { Preferences } from "../http/preferences";
import type { Output, Select, SelectOptions } from "../sql/select";
import type { Stored } from "../storage/database";
import { decoder } from "../storage/encoding";
import { formatterOf } from "./format";

export type Json = Record<string, unknown>;

type Writer = (row: readonly Stored[], json: Json) => void;

export const selectOptions = ({ wants }: Preferences): SelectOptions => ({
  names: wants(annotations.formatted),
  tables: wants(annotations.lookupTable) || wants(annotations.navigation),
});

/** Decides everything that it can once for the query, since the result runs for every row. */
export function rowRenderer(
  query: Query,
  select: Select,
  context: Context,
  preferences: Preferences,
): (row: readonly Stored[]) => Json {
  const { versionIndex } = select;
  const writers = select.outputs.map((output) => writerOf(output, query, context, preferences));
  return (row) => {
    const json: Json = versionIndex === undefined ? {} : { "@odata.etag": `W/"${row[versionIndex]}"` };
    for (const write of writers) write(row, json);
    return json;
  };
}

function writerOf(output: Output, query: Query, context: Context, preferences: Preferences): Writer {
  const { name, index, column } = output;
  const decode = decoder(column);
  const notes = annotationsOf(output, query, context, preferences);
  const wrap = wrapperOf(column);
  const keepsNulls = query.language === "odata" && !query.aggregate;
  return (row, json) => {
    const stored = row[index] ?? null;
    if (stored === null) {
      if (keepsNulls) json[name] = null;
      return;
    }
    const value = decode(stored);
    for (const { key, read } of notes) json[key] = read(row, value);
    json[name] = wrap ? wrap(value) : value;
  };
}

function wrapperOf({ type, name }: Column): ((value: string | number | boolean) => unknown) | undefined {
  if (type === "bigint") return (value) => (typeof value === "string" ? BIG_NUMBER + value : value);
  if (type === "managed") return (Value) => ({ Value, CanBeChanged: true, ManagedPropertyLogicalName: name });
  return undefined;
}

interface Annotation {
  readonly key: string;
  readonly read: (row: readonly Stored[], value: string | number | boolean) => unknown;
}

function annotationsOf(
  output: Output,
  { root }: Query,
  context: Context,
  { wants }: Preferences,
): Annotation[] {
  const { name, field, column, tableIndex } = output;
  const isAliased =
    field.link !== undefined || (field.alias !== undefined && !name.startsWith("_") && name !== column.name);
  const navigationOf = (target: Stored | undefined): string | undefined =>
    [...root.table.relationships.values()].find(
      ({ kind, to, table }) =>
        kind === "single" && to === column.name && (table === target || table === OWNER),
    )?.name;
  const candidates: [string, Annotation["read"] | false | undefined][] = [
    [annotations.attributeName, isAliased && (() => column.name)],
    [annotations.formatted, wants(annotations.formatted) && formatterOf(output, context)],
    [
      annotations.navigation,
      tableIndex !== undefined && !isAliased && ((row) => navigationOf(row[tableIndex])),
    ],
    [annotations.lookupTable, tableIndex !== undefined && ((row) => row[tableIndex])],
  ];
  return candidates.flatMap(([annotation, read]) =>
    read && wants(annotation) ? { key: name + annotation, read } : [],
  );
}
