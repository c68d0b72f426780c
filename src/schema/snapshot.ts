import { tieOf, type Layer } from "./layer";
import { checkLayer } from "./readers/check-layer";

const FORMAT = "query-lab-schema";
const VERSION = 1;

const sorted = <T>(items: readonly T[], keyOf: (item: T) => string): T[] =>
  [...items].sort((one, other) => (keyOf(one) < keyOf(other) ? -1 : 1));
const byName = <T extends { readonly name: string }>(items: readonly T[]): T[] =>
  sorted(items, ({ name }) => name);

/** Each column, relationship and view takes one line, with its name first, so that a diff shows just what changed. */
function print(value: unknown, indent = ""): string {
  const inner = `${indent}  `;
  const isList = (item: unknown): item is object[] => Array.isArray(item) && typeof item[0] === "object";
  if (isList(value)) return `[\n${value.map((item) => inner + print(item, inner)).join(",\n")}\n${indent}]`;
  const entries = sorted(
    Object.entries(value as object),
    ([key]) => `${Number(key === "columns")}${Number(key !== "name")}${key}`,
  ).filter(([, held]) => held !== undefined) as [string, unknown][];
  const pairs = entries.map(
    ([key, held]) =>
      `"${key}": ${key === "columns" && isList(held) ? print(held, indent) : JSON.stringify(held)}`,
  );
  return `{ ${pairs.join(", ")} }`;
}

export function writeSnapshot(layer: Layer): string {
  const lists: Layer = {
    solutions: byName(layer.solutions).map(({ name, tables }) => ({ name, tables: [...tables].sort() })),
    tables: byName(layer.tables).map((table) => ({ ...table, columns: byName(table.columns) })),
    oneToMany: sorted(layer.oneToMany, tieOf),
    manyToMany: byName(layer.manyToMany),
    choiceSets: byName(layer.choiceSets),
    views: sorted(layer.views, ({ table, name, id }) => `${table} ${name} ${id}`),
  };
  const parts = Object.entries(lists).map(
    ([key, list]: [string, readonly object[]]) => `  "${key}": ${list.length > 0 ? print(list, "  ") : "[]"}`,
  );
  return `{\n${[`  "format": "${FORMAT}"`, `  "version": ${VERSION}`, ...parts].join(",\n")}\n}\n`;
}

const checked = new WeakSet<object>();

/** Takes the parsed JSON, or the module that importing it gives. */
export function readSnapshot(imported: unknown): Layer {
  const outer = Object(imported) as { readonly default?: unknown };
  const snapshot = Object(outer.default ?? outer) as {
    readonly format?: unknown;
    readonly version?: unknown;
  };
  if (snapshot.format !== FORMAT) throw new Error("it is not a snapshot that `query-lab schema` wrote");
  if (snapshot.version !== VERSION)
    throw new Error(
      `its format is version ${JSON.stringify(snapshot.version)}, and this release reads version ${VERSION}. Update Query Lab`,
    );
  if (!checked.has(snapshot)) checked.add(checkLayer(snapshot));
  return snapshot as Layer;
}
