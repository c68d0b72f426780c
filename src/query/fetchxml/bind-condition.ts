import { checkedComparison, checkedCondition, columnNamed, type Binding } from "../binding";
import type { Table } from "../catalog";
import { QueryError, unknownName, unmodelled, type Name } from "../findings";
import { messages } from "../messages";
import { comparisons, operators } from "../operators";
import type { ColumnRef, Filter, Link } from "../tree";
import type { ParsedElement } from "../xml";
import { optional, required } from "./grammar";

/** The table that an element stands under, and the joins that its `entityname` may name. */
export interface Scope {
  readonly binding: Binding;
  readonly table: Table;
  readonly ownNames: readonly string[];
  readonly links: readonly Link[];
}

/** Operators that are another one in disguise, with the wildcards that they put around the value. */
export const synonyms: ReadonlyMap<string, readonly [operator: string, before: string, after: string]> =
  new Map([
    ["neq", ["ne", "", ""]],
    ["begins-with", ["like", "", "%"]],
    ["not-begin-with", ["not-like", "", "%"]],
    ["ends-with", ["like", "%", ""]],
    ["not-end-with", ["not-like", "%", ""]],
  ]);

export function columnIn(scope: Scope, owner: Name | undefined, name: Name): ColumnRef {
  const link = owner && linkNamed(scope, owner);
  return { column: columnNamed(link?.table ?? scope.table, name), link: link?.alias, via: [], at: name.at };
}

function linkNamed({ links, ownNames }: Scope, owner: Name): Link | undefined {
  const aliased = links.find(({ alias }) => alias === owner.text);
  if (aliased) return aliased;
  const [only, ...others] = links.filter(({ table }) => table.name === owner.text);
  if (only && others.length === 0) return only;
  if (!only && ownNames.includes(owner.text)) return undefined;
  throw unknownName(
    messages.unknownAlias(owner.text),
    owner,
    links.map(({ alias }) => alias),
  );
}

export function bindCondition(node: ParsedElement, scope: Scope): Filter {
  scope.binding.countCondition(node.at);
  const owner = optional(node, "entityname");
  const attribute = required(node, "attribute");
  refuseNameColumn(attribute, scope, owner);
  const left = columnIn(scope, owner, attribute);
  const written = required(node, "operator");
  const [name, before, after] = synonyms.get(written.text) ?? [written.text, "", ""];
  const operator = operators.get(name);
  if (!operator)
    throw unknownName(messages.unsupported(`'${written.text}'`), written, [
      ...operators.keys(),
      ...synonyms.keys(),
    ]);

  const value = optional(node, "value");
  const listed = node.children.map(({ text, at }) => ({ text, at }));
  const other = optional(node, "valueof");
  if (value && listed.length > 0) throw new QueryError(messages.notTogether("value", "<value>"), value.at);
  // Designers write value="" on operators that take none.
  const values = value && !(operator.arity === 0 && value.text === "") ? [value] : listed;
  if (!other)
    return checkedCondition(
      left,
      operator,
      values.map(({ text, at }) => ({ text: before + text + after, at })),
      written,
    );

  if (values.length > 0 || !comparisons.includes(name))
    throw new QueryError(
      messages.notTogether("valueof", values.length > 0 ? "value" : written.text),
      other.at,
    );
  const dot = other.text.indexOf(".");
  const otherOwner =
    dot < 0
      ? owner
      : { text: other.text.slice(0, dot), at: { from: other.at.from, to: other.at.from + dot } };
  const right = columnIn(scope, otherOwner, {
    text: other.text.slice(dot + 1),
    at: { from: other.at.from + dot + 1, to: other.at.to },
  });
  return checkedComparison(left, name, right, other.at);
}

/** Views filter on the text or the target of a lookup or choice through a hidden column, such as `parentcustomeridname`. */
function refuseNameColumn(attribute: Name, scope: Scope, owner: Name | undefined): void {
  const { columns } = (owner && linkNamed(scope, owner))?.table ?? scope.table;
  const base = columns.has(attribute.text)
    ? undefined
    : columns.get(attribute.text.replace(/(yominame|name|type)$/, ""));
  if (base && ["lookup", "choice", "boolean"].includes(base.type))
    throw unmodelled(`'${attribute.text}'`, attribute.at);
}
