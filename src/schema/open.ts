import type { Locale } from "../locale";
import type { TableDefinition } from "./definition";
import type { Layer } from "./layer";
import { inLayerOrder, merge } from "./merge";
import { withDeclared } from "./readers/declared";
import { Schema } from "./schema";
import { portugueseLabels } from "./standard/portuguese";
import { standardLayer } from "./standard/standard";

const MOST_KEPT = 8;

/** A test suite asks for the same few schemas again and again. */
const recent: { readonly layers: readonly Layer[]; readonly locale: Locale; readonly schema: Schema }[] = [];

/** The standard tables, the user's solutions and snapshots over them, and declared tables on top. */
export function openSchema(
  layers: readonly Layer[] = [],
  tables: readonly TableDefinition[] = [],
  locale: Locale = "en",
): Schema {
  const translations = locale === "pt" ? portugueseLabels : undefined;
  if (tables.length > 0) return new Schema(withDeclared(openSchema(layers).layer, tables), translations);
  const kept = recent.find(
    (entry) =>
      entry.locale === locale &&
      entry.layers.length === layers.length &&
      entry.layers.every((layer, index) => layer === layers[index]),
  );
  if (kept) return kept.schema;
  const schema = new Schema(merge([standardLayer(), ...inLayerOrder(layers)]), translations);
  recent.unshift({ layers, locale, schema });
  recent.splice(MOST_KEPT);
  return schema;
}
