import { QueryError, unknownName, unmodelled, type Name } from "../findings";
import { messages } from "../messages";
import { aggregates, dateGroupings } from "../tree";
import type { Element, ParsedElement } from "../xml";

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
      hints: ["hint"],
      unmodelled: [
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

export const isExistenceTest = ({ attributes }: Element): boolean =>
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

/** Refuses any attribute, child or text that an element cannot have, so that none is passed over. */
export function checkShape(node: ParsedElement): void {
  const rule = grammar.get(node.name);
  if (!rule) return;
  for (const text of Object.keys(node.attributes)) {
    if (rule.attributes.includes(text) || rule.hints?.includes(text) || /^xmlns(:|$)/.test(text)) continue;
    const at = node.spansOf(text).name;
    if (!rule.unmodelled?.includes(text))
      throw unknownName(messages.notAllowedIn(`'${text}'`, `<${node.name}>`), { text, at }, rule.attributes);
    if (!(text === "isquickfindfields" && !isTrue(node.attributes[text]))) throw unmodelled(`'${text}'`, at);
  }
  const stranger = node.children.find((child) => !rule.children.includes(child.name));
  if (stranger)
    throw unknownName(
      messages.notAllowedIn(`<${stranger.name}>`, `<${node.name}>`),
      { text: stranger.name, at: stranger.at },
      rule.children,
    );
  if (node.name !== "value" && node.text.trim())
    throw new QueryError(
      messages.notAllowedIn(`"${node.text.trim().slice(0, 40)}"`, `<${node.name}>`),
      node.at,
    );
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
  if (value && !found) throw unknownName(messages.oneOf(attribute, value.text, allowed), value, allowed);
  return found;
}

export function flag(node: ParsedElement, attribute: string): boolean | undefined {
  const value = optional(node, attribute);
  if (value && !/^(true|false|0|1)$/i.test(value.text))
    throw new QueryError(messages.oneOf(attribute, value.text, ["true", "false"]), value.at);
  return value && isTrue(value.text);
}

export function aliasOf(node: ParsedElement): Name | undefined {
  const alias = optional(node, "alias");
  if (alias && !/^[A-Za-z_]\w*$/.test(alias.text))
    throw new QueryError(messages.badAlias(alias.text), alias.at);
  return alias;
}
