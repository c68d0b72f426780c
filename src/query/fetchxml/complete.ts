import type { Catalog, Table } from "../../schema/catalog";
import { synonyms } from "./bind/condition";
import { attributeValues, grammar } from "./grammar";
import { relationshipRank } from "../text/ranks";
import { operators } from "../tree/operators";
import {
  choiceSuggestions,
  columnSuggestions,
  keywords,
  tableSuggestions,
  type Completions,
  type Suggestion,
} from "../text/suggestions";

interface Tag {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
}

const tagOf = (text: string): Tag => ({
  name: /^<\/?([\w-]*)/.exec(text)?.[1] ?? "",
  attributes: new Map(
    [...text.matchAll(/([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g)].map(([, name = "", double, single]) => [
      name,
      double ?? single ?? "",
    ]),
  ),
});

/** The elements that are open at the end of a text, outermost first. */
function openTags(text: string): Tag[] {
  const open: Tag[] = [];
  for (const [tag] of text.replace(/<!--[^]*?-->/g, "").matchAll(/<[\w/][^<>]*>/g)) {
    if (tag.startsWith("</")) open.pop();
    else if (!tag.endsWith("/>")) open.push(tagOf(tag));
  }
  return open;
}

/** XML that is being typed is not well-formed, so this reads tags alone. */
export function completeFetchXml(text: string, cursor: number, catalog: Catalog): Completions {
  const before = text.slice(0, cursor);
  const from = cursor - (/[\w-]*$/.exec(before.slice(-200))?.[0].length ?? 0);
  const start = before.lastIndexOf("<");
  const isInTag = start > before.lastIndexOf(">");
  const open = openTags(isInTag ? before.slice(0, start) : before);
  const parent = open.at(-1);
  const links = [...text.matchAll(/<link-entity[^<>]*/g)].map(([tag]) => tagOf(tag).attributes);
  const tableFor = ({ attributes }: Tag): Table | undefined => {
    const alias = attributes.get("entityname");
    const owner =
      alias === undefined
        ? open.findLast(({ name }) => name.endsWith("entity"))?.attributes
        : links.find((link) => (link.get("alias") ?? link.get("name")) === alias);
    return catalog.table(owner?.get("name") ?? "");
  };
  const suggest = (suggestions: Suggestion[]): Completions => ({ from, suggestions });

  if (!isInTag) {
    const condition = parent?.name === "value" ? open.at(-2) : undefined;
    return suggest(
      choiceSuggestions(
        condition && tableFor(condition)?.columns.get(condition.attributes.get("attribute") ?? ""),
      ),
    );
  }
  const typed = before.slice(start, from);
  if (typed === "<")
    return suggest(keywords(parent ? (grammar.get(parent.name)?.children ?? []) : ["fetch"]));
  const tag = tagOf(/^<[^<>]*/.exec(text.slice(start))?.[0] ?? "");
  const [, attribute, quote = '"'] =
    /([\w-]+)\s*=\s*(["'])[^"']*$/.exec(typed.replace(/"[^"]*"|'[^']*'/g, "")) ?? [];
  if (attribute === undefined)
    return suggest(
      keywords(
        (grammar.get(tag.name)?.attributes ?? []).filter((name) => !tag.attributes.has(name)),
        '="',
      ),
    );
  if (attribute === "entityname")
    return suggest(keywords(links.flatMap((link) => link.get("alias") ?? link.get("name") ?? [])));
  const fixed = attributeValues.get(`${tag.name} ${attribute}`);
  return suggest(fixed ? keywords(fixed) : valuesOf(tag, attribute, quote, tableFor(tag), catalog));
}

function valuesOf(
  tag: Tag,
  attribute: string,
  quote: string,
  table: Table | undefined,
  catalog: Catalog,
): Suggestion[] {
  if (attribute === "name" && tag.name.endsWith("entity")) {
    const relationships =
      tag.name === "entity" || tag.attributes.has("from") ? [] : [...(table?.relationships.values() ?? [])];
    // Choosing a relationship writes both of its columns too.
    return [
      ...relationships.map((relationship): Suggestion => {
        const { name, table: far, from, to, through } = relationship;
        const written = through
          ? `${through.table}" intersect="true" from="${through.near}" to="${to}`
          : `${far}" from="${from}" to="${to}`;
        return {
          label: `${through?.table ?? far} (${name})`,
          kind: "relationship",
          insert: written.replaceAll('"', quote),
          rank: relationshipRank(relationship),
        };
      }),
      ...tableSuggestions(catalog),
    ];
  }
  if (attribute === "from") return columnSuggestions(catalog.table(tag.attributes.get("name") ?? ""));
  if (["name", "attribute", "to", "valueof"].includes(attribute)) return columnSuggestions(table);
  const column = table?.columns.get(tag.attributes.get("attribute") ?? "");
  if (attribute === "value") return choiceSuggestions(column);
  const applies = (name: string): boolean =>
    !column || (operators.get(synonyms.get(name)?.[0] ?? name)?.appliesTo(column) ?? false);
  if (attribute !== "operator") return [];
  const usual = column?.type === "datetime" ? "on" : "eq";
  return keywords([...operators.keys(), ...synonyms.keys()].filter(applies)).map((suggestion) =>
    suggestion.label === usual ? { ...suggestion, rank: 0 } : suggestion,
  );
}
