import type { Catalog, Relationship, Table } from "../../../schema/catalog";
import { element, type Element, type ParsedElement } from "../../text/xml";
import { relationshipLabel } from "../../edit/names";

/** A link as people think of it. Many-to-many is two elements, of which the inner one holds the columns. */
export interface LinkParts {
  readonly outer: ParsedElement;
  readonly inner: ParsedElement;
  readonly table: Table;
  readonly label: string;
  readonly relationship?: Relationship;
}

export function readLink(outer: ParsedElement, near: Table, catalog: Catalog): LinkParts | undefined {
  const { name, from, to } = outer.attributes;
  const [only, ...others] = outer.children;
  const all = [...near.relationships.values()];
  const paired =
    only?.name === "link-entity" && others.length === 0
      ? all.find(
          ({ through, table }) =>
            through !== undefined &&
            through.table === name &&
            through.near === from &&
            table === only.attributes.name,
        )
      : undefined;
  const inner = only && paired ? only : outer;
  const table = catalog.table(inner.attributes.name ?? "");
  const relationship =
    paired ?? all.find((one) => !one.through && one.table === name && one.from === from && one.to === to);
  const label = relationship ? relationshipLabel(relationship, near, catalog) : table?.label;
  return table && { outer, inner, table, relationship, label: label ?? table.label };
}

/** `aliasFor` gives a free alias that is near to the one it is given. */
export function linkElement(
  { table, from, to, through, kind }: Relationship,
  type: string,
  aliasFor: (wanted: string) => string,
  children: readonly Element[] = [],
): Element {
  const alias = aliasFor(kind === "single" ? to.replace(/(?<=\w\w)id$/, "") : table);
  if (!through) return element("link-entity", { name: table, from, to, "link-type": type, alias }, children);
  const far = { name: table, from, to: through.far, "link-type": type === "outer" ? type : "inner", alias };
  const pairs = { name: through.table, from: through.near, to, "link-type": type, intersect: "true" };
  return element("link-entity", { ...pairs, alias: aliasFor(`${alias}_pairs`) }, [
    element("link-entity", far, children),
  ]);
}
