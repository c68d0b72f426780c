import {
  columnOf,
  tableOfSet,
  type Catalog,
  type Column,
  type Relationship,
  type Table,
} from "../../../schema/catalog";
import type { Binding } from "../../tree/binding";
import { doubt, unmodelled, whole, withSuggestion, type Located, type Name } from "../../text/findings";
import { optional, sequence } from "../../text/patterns";
import { messages } from "../../messages";
import {
  condition,
  group,
  linkAlong,
  ownColumn,
  type Anchor,
  type Filter,
  type Query,
} from "../../tree/tree";
import { unknownSet } from "../../tree/unknown-names";
import { bindKey } from "./key";
import { farTable, propertyNamed, relationshipNamed } from "./names";
import { columnNameOf } from "../../tree/properties";

export interface Resource extends Pick<Query, "returns" | "anchor" | "shape"> {
  readonly table: Table;
  /** Narrows the table to the rows that the path leads to. */
  readonly filter?: Filter;
  /** The one property that the path ends in. */
  readonly property?: Column;
}

const SET = /^([^/()]*)/;
const KEY = /\(((?:'[^']*'|[^()'])*)\)/;
const MEMBER = /\/([^/$][^/]*)/;
const ENDING = /(\/\$(?:count|ref|value))/;
const PATH = sequence([SET, optional(KEY), optional(MEMBER), optional(ENDING), /\/?$/], "d");

/** Resolves `set`, `set(key)`, `set(key)/navigation` and `set(key)/property`, with `/$count`, `/$ref` or `/$value`. */
export function bindPath(path: Located, binding: Binding): Resource {
  const match = PATH.exec(path.text);
  const [set, key, member, end] = [1, 2, 3, 4].map((index): Name | undefined => {
    const range = match?.indices?.[index];
    return range && { text: path.text.slice(...range), at: path.span(...range) };
  });
  if (!set) throw unmodelled(`'${path.text}'`, whole(path));
  if (isOperation(set.text, key, binding.catalog)) throw unmodelled(`'${set.text}'`, set.at);
  const table = tableNamed(set, binding);
  const allowEnd = (...allowed: string[]): void => {
    if (end && !allowed.includes(end.text))
      throw doubt(messages.notTogether(end.text, (member ?? key ?? set).text), end.at);
  };
  const returns = end?.text === "/$count" ? "count" : "rows";
  const shape = end?.text === "/$ref" ? "ref" : undefined;
  if (!key) {
    if (member) throw unmodelled(`'${member.text}'`, member.at);
    allowEnd("/$count");
    return { table, returns };
  }
  const start = set.text.length + 1;
  const anchor = bindKey(
    { text: key.text, span: (from, to) => path.span(start + from, start + to) },
    { binding, table, aliases: new Map() },
  );
  const record = { table, returns: "record", anchor, filter: group("and", anchor.key) } as const;
  if (!member) {
    allowEnd();
    return record;
  }
  if (/[.(]/.test(member.text)) throw unmodelled(`'/${member.text}'`, member.at);
  const column = table.columns.get(columnNameOf(member.text));
  if (column && (column.type !== "lookup" || column.name !== member.text)) {
    allowEnd("/$value");
    return { ...record, property: propertyNamed(table, member), shape: end ? "value" : "property" };
  }
  const relationship = relationshipNamed(table, member);
  const isSingle = relationship.kind === "single";
  allowEnd("/$ref", ...(isSingle ? [] : ["/$count"]));
  const far = farTable(binding, relationship, member);
  return {
    table: far,
    returns: isSingle ? "record" : returns,
    shape,
    anchor: { ...anchor, relationship },
    filter: reachedFrom(anchor, relationship, far),
  };
}

function reachedFrom({ table, id, key }: Anchor, relationship: Relationship, far: Table): Filter {
  const { kind, from, to, through } = relationship;
  if (kind === "collection" && id !== undefined) return condition(ownColumn(columnOf(far, from)), "eq", [id]);
  const back = {
    ...relationship,
    from: to,
    to: from,
    through: through && { ...through, near: through.far, far: through.near },
  };
  return {
    kind: "related",
    exists: true,
    link: { ...linkAlong(back, far, table), filter: group("and", key) },
  };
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
  const meant = catalog.tables.find(({ name }) => name === set.text);
  if (meant) throw withSuggestion(messages.unknownSet(set.text), set.at, meant.entitySet);
  throw unknownSet(set, catalog);
}
