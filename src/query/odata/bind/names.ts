import type { Binding } from "../../tree/binding";
import {
  companionOf,
  OWNER,
  propertyName,
  type Column,
  type Relationship,
  type Table,
} from "../../../schema/catalog";
import { doubtful, QueryError, unmodelled, withSuggestion, type Name } from "../../text/findings";
import { messages } from "../../messages";
import type { ColumnRef } from "../../tree/tree";
import { absentTable, mayNameLookup, unknownColumn, unknownRelationship } from "../../tree/unknown-names";
import type { Expression } from "../syntax";
import { columnNameOf } from "../../tree/properties";

/** The table that names are looked up in. Inside a lambda they start with its variable. */
export interface Scope {
  readonly binding: Binding;
  readonly aliases: ReadonlyMap<string, Expression>;
  readonly table: Table;
  readonly variable?: string;
  readonly isInExpand?: boolean;
}

/** Replaces a parameter alias with its value. One that was given no value is null. */
export function resolved(expression: Expression, { aliases, isInExpand }: Scope): Expression {
  if (expression.kind !== "alias") return expression;
  if (isInExpand) throw new QueryError(messages.notAllowedIn(expression.name, "$expand"), expression.at);
  return aliases.get(expression.name) ?? { kind: "literal", type: "null", text: "null", at: expression.at };
}

export const partiesOf = ({ relationships, name }: Table): string =>
  [...relationships.values()].find(({ table, from }) => table === "activityparty" && from === "activityid")
    ?.name ?? `${name}_activity_parties`;

const lookupProperty = (lookup: Column, { at }: Name): QueryError =>
  new QueryError(messages.lookupProperty(lookup.name), at, { fix: { at, insert: propertyName(lookup) } });

/** Where a navigation property may stand too, a lookup's name could be one that the schema lacks. */
export function doubtLookupName(table: Table, name: Name): void {
  const lookup = table.columns.get(name.text);
  if (lookup && mayNameLookup(table, name)) throw doubtful(lookupProperty(lookup, name));
}

export function propertyNamed(table: Table, name: Name): Column {
  if (table.name === OWNER && name.text !== table.key)
    throw new QueryError(messages.principal(name.text), name.at);
  const column = table.columns.get(name.text) ?? table.columns.get(columnNameOf(name.text));
  if (column?.type === "parties")
    throw new QueryError(messages.partyList(column.name, partiesOf(table)), name.at);
  if (column && propertyName(column) === name.text) return column;
  if (column?.type === "lookup") throw lookupProperty(column, name);
  const message = messages.unknownColumn(name.text, table.name);
  // Between releases, some ids have become lookups.
  if (column && column.type !== "guid") throw withSuggestion(message, name.at, column.name);
  // The text of a lookup or a choice is a column in FetchXML alone.
  if (companionOf(table, name.text)?.type === "string") throw new QueryError(message, name.at);
  throw unknownColumn(table, name, [...table.columns.values()].map(propertyName));
}

export function relationshipNamed(table: Table, name: Name): Relationship {
  const relationship = table.relationships.get(name.text);
  if (relationship) return relationship;
  throw unknownRelationship(table, name);
}

export function farTable({ catalog }: Binding, relationship: Relationship, name: Name): Table {
  const table = catalog.table(relationship.table);
  if (!table && catalog.isOffline) throw absentTable(relationship.table, name);
  if (!table) throw unmodelled(`'${name.text}' (${relationship.table})`, name.at);
  return table;
}

/** The names of a path after the lambda's variable, where there is one. */
export function inScope(names: readonly Name[], { variable }: Scope): readonly Name[] {
  const [first] = names;
  if (variable === undefined || !first) return names;
  if (first.text !== variable) throw unmodelled(`'${first.text}' (${variable}/…)`, first.at);
  return names.slice(1);
}

export function followLookups(names: readonly Name[], scope: Scope): { table: Table; via: Relationship[] } {
  let { table } = scope;
  const via = names.map((name) => {
    if (table.columns.get(name.text)?.type === "managed") throw unmodelled(`${name.text}/…`, name.at);
    const relationship = relationshipNamed(table, name);
    if (relationship.kind !== "single") throw new QueryError(messages.needsLambda(name.text), name.at);
    table = farTable(scope.binding, relationship, name);
    return relationship;
  });
  return { table, via };
}

export function bindColumn(written: Expression, scope: Scope): ColumnRef {
  const path = resolved(written, scope);
  if (path.kind === "call") throw new QueryError(messages.unsupported(`${path.name.text}()`), path.name.at);
  const names = path.kind === "path" ? inScope(path.names, scope) : [];
  const isWrapped = names.length > 1 && names.at(-1)?.text === "Value";
  const last = names.at(isWrapped ? -2 : -1);
  if (!last)
    throw new QueryError(path.kind === "not" ? messages.needsCondition : messages.needsColumn, path.at);
  const { table, via } = followLookups(names.slice(0, isWrapped ? -2 : -1), scope);
  const column = propertyNamed(table, last);
  if (column.type === "managed" && !isWrapped)
    throw new QueryError(messages.managedProperty(column.name), last.at, {
      fix: { at: last.at, insert: `${column.name}/Value` },
    });
  if (column.type !== "managed" && isWrapped)
    throw new QueryError(messages.unknownRelationship(last.text, table.name), last.at);
  return { column, via, at: path.at };
}
