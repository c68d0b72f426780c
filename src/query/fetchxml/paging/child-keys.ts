import type { Row } from "../../rows/annotations";
import { element, type Element } from "../../text/xml";
import { withEntity, type PagingPlan } from "./plan";

const ALIAS = "qlab_childkey";

/** The query with the key of each one-to-many link among its columns, so that no two rows are alike. */
export function withChildKeys(fetch: Element, childKeys: PagingPlan["childKeys"]): Element {
  if (childKeys.size === 0) return fetch;
  const aliases = [...childKeys.keys()];
  const keyed = (node: Element): Element => {
    if (node.name !== "link-entity") return node;
    const children = node.children.map(keyed);
    const key = childKeys.get(node.attributes.alias);
    if (key === undefined) return { ...node, children };
    const alias = `${ALIAS}${aliases.indexOf(node.attributes.alias)}`;
    // An intersect link returns no columns.
    const attributes = { ...node.attributes, intersect: undefined };
    return { ...node, attributes, children: [element("attribute", { name: key, alias }), ...children] };
  };
  return withEntity(fetch, (entity) => ({ ...entity, children: entity.children.map(keyed) }));
}

export const childKeysIn = (row: Row): unknown[] =>
  Object.entries(row).filter(([name]) => name.startsWith(ALIAS) && !name.includes("@"));

export const withoutChildKeys = (row: Row): Row =>
  Object.fromEntries(Object.entries(row).filter(([name]) => !name.startsWith(ALIAS)));
