import type { Binding } from "../binding";
import { columnOf, tableOfSet, type Catalog, type Table } from "../catalog";
import {
  doubt,
  QueryError,
  unknownName,
  unmodelled,
  whole,
  withSuggestion,
  type Located,
  type Name,
} from "../findings";
import { messages } from "../messages";
import { bareSource, condition, ownColumn, type Filter, type Query } from "../tree";
import { canonicalGuid } from "../values";
import { farTable, relationshipNamed } from "./bind-names";

export interface Resource extends Pick<Query, "returns" | "anchor"> {
  readonly table: Table;
  /** Narrows the table to the rows that the path leads to. */
  readonly filter?: Filter;
}

const PATH = /^([^/()]*)(?:\(([^()]*)\))?(?:\/(?!\$count\/?$)([^/]+))?(\/\$count)?\/?$/d;

/** Resolves `set`, `set(id)` and `set(id)/navigation`, each with `/$count` where it gives rows. */
export function bindPath(path: Located, binding: Binding): Resource {
  const match = PATH.exec(path.text);
  const [set, key, navigation, count] = [1, 2, 3, 4].map((index): Name | undefined => {
    const range = match?.indices?.[index];
    return range && { text: path.text.slice(...range), at: path.span(...range) };
  });
  if (!set) throw unmodelled(`'${path.text}'`, whole(path));
  if (isOperation(set.text, key, binding.catalog)) throw unmodelled(`'${set.text}'`, set.at);
  const table = tableNamed(set, binding);
  const returns = count ? "count" : "rows";
  if (!key) {
    if (navigation) throw unmodelled(`'${navigation.text}'`, navigation.at);
    return { table, returns };
  }
  const id = keyValue(key, table);
  const anchor = { table, id };
  const isAnchor = condition(ownColumn(columnOf(table, table.key)), "eq", [id]);
  if (
    navigation &&
    (table.columns.has(navigation.text) || /[.$(]/.test(navigation.text)) &&
    !table.relationships.has(navigation.text)
  ) {
    throw unmodelled(`'/${navigation.text}'`, navigation.at);
  }
  const relationship = navigation && relationshipNamed(table, navigation);
  if (count && relationship?.kind !== "collection" && relationship?.kind !== "many-to-many")
    throw doubt(messages.notTogether("/$count", `(${id})`), count.at);
  if (!navigation || !relationship) return { table, returns: "record", anchor, filter: isAnchor };
  if (relationship.kind === "many-to-many") throw unmodelled(`'${navigation.text}' (N:N)`, navigation.at);

  const far = farTable(binding, relationship, navigation);
  const [near, remote] = [columnOf(table, relationship.to), columnOf(far, relationship.from)];
  if (relationship.kind === "collection")
    return { table: far, returns, anchor, filter: condition(ownColumn(remote), "eq", [id]) };
  const link = {
    ...bareSource(table),
    type: "inner",
    alias: "",
    from: near,
    to: remote,
    filter: isAnchor,
  } as const;
  return { table: far, returns: "record", anchor, filter: { kind: "related", exists: true, link } };
}

/** Metadata, a function or an action. Their names have capitals or parameters, where a table's set has neither. */
export function isOperation(
  name: string,
  key: Name | undefined,
  { tables }: Pick<Catalog, "tables">,
): boolean {
  if (tables.some((table) => [table.entitySet.toLowerCase(), table.name].includes(name.toLowerCase())))
    return false;
  return /^\$|[A-Z]/.test(name) || (name.includes("_") && key !== undefined && /^$|=@/.test(key.text));
}

function tableNamed(set: Name, { catalog }: Binding): Table {
  const table = tableOfSet(catalog, set.text);
  if (table) return table;
  const message = messages.unknownSet(set.text);
  const meant = catalog.tables.find(({ name }) => name === set.text);
  if (meant) throw withSuggestion(message, set.at, meant.entitySet, "table");
  throw unknownName(
    message,
    set,
    catalog.tables.map(({ entitySet }) => entitySet),
    "table",
  );
}

function keyValue(key: Name, table: Table): string {
  const written = key.text.replace(`${table.key}=`, "");
  if (/[=@']/.test(written)) throw unmodelled(`(${key.text})`, key.at);
  // An id as a form gives it, in braces, is a syntax error in a URL.
  const id = written.startsWith("{") ? undefined : canonicalGuid(written);
  if (id === undefined) throw new QueryError(messages.wrongType(`'${key.text}'`, table.key, "guid"), key.at);
  return id;
}
