import { isFlag } from "../../../schema/catalog";
import { parseFetchXml } from "../parse";
import type { Fix } from "../../text/findings";
import { operators } from "../../tree/operators";
import { childrenNamed, element, printXml, type Element, type ParsedElement } from "../../text/xml";
import { ownerOf } from "../../edit/names";
import {
  otherJunction,
  type FilterGroup,
  type FilterItem,
  type Junction,
  type BuilderCondition,
} from "../../edit/outline";
import { conditionIn, endsOf, inTree, rangeIn } from "../../edit/conditions";
import type { FetchMarkup } from "./document";
import { linkElement, readLink } from "./links";

type Owners = FilterGroup["owners"];

/** Where the items of a group stand, and how one is added or the last one removed. */
interface Place {
  readonly junction: Junction;
  readonly nodes: readonly ParsedElement[];
  readonly append: (item: Element) => Fix;
  readonly setJunction: (junction: Junction) => Fix[];
  readonly vanish?: () => Fix;
}

/** The filter of a table. Several `<filter>` elements are the groups of one that is not written. */
export function readFilter(markup: FetchMarkup, source: ParsedElement, owners: Owners): FilterGroup {
  const filters = childrenNamed(source, "filter");
  const [first] = filters;
  if (first && filters.length === 1)
    return readGroup(
      markup,
      placeOf(markup, first, () => markup.remove(first)),
      owners,
    );
  return readGroup(
    markup,
    {
      junction: "and",
      nodes: filters,
      append: (item) => markup.append(source, element("filter", { type: "and" }, [item])),
      setJunction(type) {
        const all = filters.map((filter) => markup.written(filter)).join("");
        return filters.map((filter) =>
          filter === first
            ? { at: filter.extent, insert: `<filter type="${type}">${all}</filter>` }
            : markup.remove(filter),
        );
      },
    },
    owners,
  );
}

const placeOf = (markup: FetchMarkup, filter: ParsedElement, vanish: () => Fix): Place => ({
  junction: filter.attributes.type === "or" ? "or" : "and",
  nodes: filter.children,
  append: (item) => markup.append(filter, item),
  setJunction: (type) => markup.set(filter, { type }),
  vanish: markup.written(filter).includes("<!--") ? undefined : vanish,
});

function readGroup(markup: FetchMarkup, place: Place, owners: Owners): FilterGroup {
  const { junction, nodes, append, vanish } = place;
  const removal = (node: ParsedElement) => (): Fix =>
    nodes.length === 1 && vanish ? vanish() : markup.remove(node);
  const withCondition = (condition: BuilderCondition, wrap: (node: Element) => Element): string =>
    markup.done(markup.pin(condition.owner), append(wrap(conditionElement(markup, condition))));
  return {
    junction,
    owners,
    items: nodes.map((node) => readItem(markup, node, owners, removal(node))),
    setJunction: (wanted) => markup.done(place.setJunction(wanted)),
    add: (condition) => withCondition(condition, (node) => node),
    addGroup: (condition) =>
      withCondition(condition, (node) => element("filter", { type: otherJunction(junction) }, [node])),
    addRelated: (relationship) =>
      markup.done(append(linkElement(relationship, "any", (alias) => markup.freeAlias(alias)))),
  };
}

function readItem(markup: FetchMarkup, node: ParsedElement, owners: Owners, removal: () => Fix): FilterItem {
  const remove = (): string => markup.done(removal());
  const replace = (other: BuilderCondition): string =>
    markup.done(markup.pin(other.owner), markup.replace(node, conditionElement(markup, other)));
  if (node.name === "filter") {
    const group = readGroup(markup, placeOf(markup, node, removal), owners);
    const range = rangeIn(group);
    return range ? { ...range, kind: "condition", remove, replace } : { ...group, kind: "group", remove };
  }
  const type = node.attributes["link-type"];
  const link =
    type === "any" || type === "not any" ? readLink(node, owners[0].table, markup.catalog) : undefined;
  if (link)
    return {
      kind: "related",
      label: link.label,
      exists: type === "any",
      filter: readFilter(markup, link.inner, [ownerOf(link.table)]),
      setExists: (exists) => markup.done(markup.set(node, { "link-type": exists ? "any" : "not any" })),
      remove,
    };
  const condition = node.name === "condition" ? readCondition(markup, node, owners) : undefined;
  if (!condition) return { kind: "verbatim", text: markup.written(node), remove };
  return { ...condition, kind: "condition", remove, replace };
}

/** The parser says what a condition means, given a query that holds it alone. */
function readCondition(
  markup: FetchMarkup,
  node: ParsedElement,
  owners: Owners,
): BuilderCondition | undefined {
  const { entityname, ...attributes } = node.attributes;
  const owner = markup.named(entityname, owners, owners[0]);
  if (!owner) return undefined;
  const filter = element("filter", {}, [{ ...node, attributes }]);
  const alone = element("fetch", {}, [element("entity", { name: owner.table.name }, [filter])]);
  const condition = conditionIn(parseFetchXml(printXml(alone, "compact"), markup.catalog).query?.root.filter);
  return condition && { ...condition, owner };
}

function conditionElement(markup: FetchMarkup, condition: BuilderCondition): Element {
  const ends = endsOf(condition)?.map((end) => conditionElement(markup, end));
  if (ends) return element("filter", { type: "and" }, ends);
  const { catalog } = markup;
  const { column, owner } = condition;
  const { operator, values } = inTree(condition);
  const written = values.map((value) => {
    if (isFlag(column)) return value === "true" ? "1" : "0";
    const typeCode = column.type === "table" && catalog.tables.find(({ name }) => name === value)?.typeCode;
    return typeCode ? String(typeCode) : value;
  });
  const isSingle = operators.get(operator)?.arity === 1;
  return element(
    "condition",
    {
      entityname: owner.id || undefined,
      attribute: column.name,
      operator,
      value: isSingle ? written[0] : undefined,
    },
    isSingle ? [] : written.map((value) => element("value", {}, [], value)),
  );
}
