import { checkedComparison, checkedCondition, columnNamed, type Binding } from "../../tree/binding";
import { companionOf, isText, type Table } from "../../../schema/catalog";
import { doubt, doubtful, QueryError, unknownName, unmodelled, type Name } from "../../text/findings";
import { messages } from "../../messages";
import { comparisons, operators, type Operator } from "../../tree/operators";
import type { ColumnRef, Filter, Link } from "../../tree/tree";
import type { ParsedElement } from "../../text/xml";
import { optional, required } from "../grammar";

/** The table that an element stands under, and the joins that its `entityname` may name. */
export interface Scope {
  readonly binding: Binding;
  readonly table: Table;
  readonly ownNames: readonly string[];
  readonly links: readonly Link[];
  /** The filter belongs to a join, where it is not known which other tables it may name. */
  readonly isInJoin?: boolean;
  readonly isQuickFind?: boolean;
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

function linkNamed({ binding, links, ownNames, isInJoin }: Scope, owner: Name): Link | undefined {
  const aliased = links.find(({ alias }) => alias === owner.text);
  if (aliased) return aliased;
  binding.skipIfUnbound(owner);
  const [only, ...others] = links.filter(({ table }) => table.name === owner.text);
  if (only && others.length === 0) return only;
  if (!only && ownNames.includes(owner.text)) return undefined;
  const aliases = links.map(({ alias }) => alias);
  const error = unknownName(messages.unknownAlias(owner.text), owner, aliases);
  const isNearly =
    owner.text === "" || aliases.some((alias) => alias.toLowerCase() === owner.text.toLowerCase());
  throw isInJoin === true || isNearly ? doubtful(error) : error;
}

/** Operators of Dataverse that the tree does not hold. */
const RARE_OPERATORS =
  /^(contains|does-not-contain|child-of|mask|not-mask|masks-select|not-on|eq-role-?businessid)$/;

/** Designers leave value="" beside `<value>` children and on operators that take none. Dataverse passes over it. */
function valueOf(node: ParsedElement, { arity }: Operator): Name | undefined {
  const value = optional(node, "value");
  const isLeftOver = value?.text === "" && (arity === 0 || node.children.length > 0);
  return isLeftOver ? undefined : value;
}

/** Dataverse passes over `valueof` on an operator that takes no value. */
function otherColumnOf(node: ParsedElement, { arity, name }: Operator, { binding }: Scope): Name | undefined {
  const other = optional(node, "valueof");
  if (!other || arity !== 0) return other;
  const spans = node.spansOf("valueof");
  binding.warn(messages.leftover("'valueof'", `operator="${name}"`), spans.name, {
    at: spans.whole,
    insert: "",
  });
  return undefined;
}

export function bindCondition(node: ParsedElement, scope: Scope): Filter {
  scope.binding.countCondition(node.at);
  const owner = optional(node, "entityname");
  const attribute = required(node, "attribute");
  let left = columnIn(scope, owner, attribute);
  const written = required(node, "operator");
  const [name, before, after] = synonyms.get(written.text) ?? [written.text, "", ""];
  const operator = operators.get(name);
  if (RARE_OPERATORS.test(name)) throw unmodelled(`'${name}'`, written.at);
  if (!operator) {
    const known = [...operators.keys(), ...synonyms.keys()];
    const error = unknownName(messages.unsupported(`'${written.text}'`), written, known);
    throw known.includes(name.trim().toLowerCase()) ? doubtful(error) : error;
  }
  // Quick find searches the text of a lookup or a choice.
  if (scope.isQuickFind && operator.takes === "pattern" && !isText(left.column)) {
    const table = (owner && linkNamed(scope, owner))?.table ?? scope.table;
    left = { ...left, column: companionOf(table, `${attribute.text}name`) ?? left.column };
  }

  const listed = node.children.map(({ text, at }) => ({ text, at }));
  const value = valueOf(node, operator);
  const other = otherColumnOf(node, operator, scope);
  if (value && listed.length > 0) throw doubt(messages.notTogether("value", "<value>"), value.at);
  const values = value ? [value] : listed;
  if (scope.isQuickFind && value && /^\{\d\}$/.test(value.text))
    throw new QueryError(messages.placeholder(value.text), value.at, { severity: "warning" });
  if (!other)
    return checkedCondition(
      left,
      operator,
      values.map(({ text, at }) => ({ text: before + text + after, at })),
      written,
      scope.binding,
    );

  if (values.length > 0 || !comparisons.includes(name))
    throw doubt(messages.notTogether("valueof", values.length > 0 ? "value" : written.text), other.at);
  const dot = other.text.lastIndexOf(".");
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
