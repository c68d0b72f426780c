import type { Binding } from "../tree/binding";
import { doubt, doubtful, nearest, QueryError, unknownName, unmodelled, type Name } from "../text/findings";
import { messages } from "../messages";
import { aggregates, dateGroupings } from "../tree/tree";
import type { Element, ParsedElement } from "../text/xml";

export interface Rule {
  readonly children: readonly string[];
  readonly attributes: readonly string[];
  /** Attributes for designers and for the query planner, which never change a result. */
  readonly hints?: readonly string[];
  readonly unmodelled?: readonly string[];
}

const sourceChildren = ["attribute", "all-attributes", "no-attrs", "order", "filter", "link-entity"];
const reportHints = ["enableprefiltering", "prefilterparametername"];

export const grammar: ReadonlyMap<string, Rule> = new Map(
  Object.entries<Rule>({
    fetch: {
      children: ["entity"],
      attributes: [
        "top",
        "count",
        "page",
        "paging-cookie",
        "distinct",
        "aggregate",
        "aggregatelimit",
        "returntotalrecordcount",
        "useraworderby",
      ],
      hints: [
        "version",
        "mapping",
        "output-format",
        "no-lock",
        "latematerialize",
        "options",
        "savedqueryid",
        "userqueryid",
      ],
      unmodelled: ["datasource", "utc-offset", "min-active-row-version"],
    },
    entity: { children: sourceChildren, attributes: ["name"], hints: reportHints },
    "link-entity": {
      children: sourceChildren,
      attributes: ["name", "from", "to", "alias", "link-type"],
      hints: ["intersect", "visible", "forceseek", ...reportHints],
    },
    attribute: {
      children: [],
      attributes: ["name", "alias", "aggregate", "groupby", "dategrouping", "distinct", "usertimezone"],
      hints: ["build", "addedby"],
      unmodelled: ["rowaggregate"],
    },
    "all-attributes": { children: [], attributes: [] },
    "no-attrs": { children: [], attributes: [] },
    order: { children: [], attributes: ["attribute", "descending", "alias", "entityname"] },
    filter: {
      children: ["condition", "filter", "link-entity"],
      attributes: ["type"],
      hints: [
        "hint",
        "isquickfindfields",
        "overridequickfindrecordlimitenabled",
        "overridequickfindrecordlimitdisabled",
      ],
    },
    condition: {
      children: ["value"],
      attributes: ["attribute", "operator", "value", "valueof", "entityname"],
      hints: ["uiname", "uitype", "uihidden"],
      unmodelled: ["aggregate", "rowaggregate", "alias", "column"],
    },
    value: { children: [], attributes: [], hints: ["uiname", "uitype"] },
  }),
);

export const joinTypes = ["inner", "outer", "matchfirstrowusingcrossapply"] as const;
export const existenceTypes = ["exists", "in"] as const;
export const filterLinkTypes = ["any", "not any", "all", "not all"] as const;

export const isSubquery = ({ attributes }: Element): boolean =>
  existenceTypes.some((type) => type === attributes["link-type"]);

/** The values of attributes that have a fixed set of them. */
export const attributeValues: ReadonlyMap<string, readonly string[]> = new Map<string, readonly string[]>([
  ["link-entity link-type", [...joinTypes, ...existenceTypes, ...filterLinkTypes]],
  ["filter type", ["and", "or"]],
  ["attribute aggregate", aggregates],
  ["attribute dategrouping", dateGroupings],
  ...[
    "fetch distinct",
    "fetch aggregate",
    "fetch returntotalrecordcount",
    "fetch useraworderby",
    "order descending",
    "attribute groupby",
    "attribute distinct",
    "attribute usertimezone",
  ].map((key): [string, string[]] => [key, ["true", "false"]]),
]);

/** Dataverse passes over attributes and text that it does not know, but refuses a strange element in a table or a filter. */
export function checkShape(node: ParsedElement, binding: Binding): void {
  const rule = grammar.get(node.name);
  if (!rule) return;
  const place = `<${node.name}>`;
  for (const name of Object.keys(node.attributes)) {
    if (rule.attributes.includes(name) || rule.hints?.includes(name) || /^xmlns(:|$)/.test(name)) continue;
    const { name: at, whole } = node.spansOf(name);
    if (rule.unmodelled?.includes(name)) throw unmodelled(`'${name}'`, at);
    const meant = nearest(
      name,
      rule.attributes.filter((known) => !(known in node.attributes)),
    );
    binding.warn(
      messages.leftover(`'${name}'`, place),
      at,
      meant ? { at, insert: meant } : { at: whole, insert: "" },
    );
  }
  if (node.name !== "value" && node.text.trim())
    binding.warn(messages.leftover(`"${node.text.trim().slice(0, 40)}"`, place), node.at);
  const stranger = node.children.find((child) => !rule.children.includes(child.name));
  if (!stranger) return;
  const error = unknownName(
    messages.notAllowedIn(`<${stranger.name}>`, place),
    { text: stranger.name, at: stranger.at },
    rule.children,
  );
  throw rule.children.includes("filter") ? error : doubtful(error);
}

export const isTrue = (value: string | undefined): boolean => /^(true|1)$/i.test(value ?? "");

export function optional(node: ParsedElement, attribute: string): Name | undefined {
  const text = node.attributes[attribute];
  return text === undefined ? undefined : { text, at: node.spansOf(attribute).value };
}

export function required(node: ParsedElement, attribute: string): Name {
  const value = optional(node, attribute);
  if (!value) throw new QueryError(messages.needs(`<${node.name}>`, `'${attribute}'`), node.at);
  return value;
}

export function oneOf<T extends string>(
  node: ParsedElement,
  attribute: string,
  allowed: readonly T[],
): T | undefined {
  const value = optional(node, attribute);
  const found = allowed.find((candidate) => candidate === value?.text);
  if (!value || found) return found;
  const error = unknownName(messages.oneOf(attribute, value.text, allowed), value, allowed);
  throw attribute === "type" || ["", ...allowed].includes(value.text.trim().toLowerCase())
    ? doubtful(error)
    : error;
}

export function flag(node: ParsedElement, attribute: string): boolean | undefined {
  const value = optional(node, attribute);
  if (value && !/^(true|false|0|1)$/i.test(value.text))
    throw doubt(messages.oneOf(attribute, value.text, ["true", "false"]), value.at);
  return value && isTrue(value.text);
}

const COLUMN_ALIAS = /^[A-Za-z_]\w*$/;
const LINK_ALIAS = /^[A-Za-z_][\w.]*$/;

export function aliasOf(node: ParsedElement): Name | undefined {
  const alias = optional(node, "alias");
  const usual = node.name === "link-entity" ? LINK_ALIAS : COLUMN_ALIAS;
  if (alias && !usual.test(alias.text))
    throw /^[\p{L}\w.]*$/u.test(alias.text) && !/^\d/.test(alias.text)
      ? doubt(messages.badAlias(alias.text), alias.at)
      : new QueryError(messages.badAlias(alias.text), alias.at);
  return alias;
}
