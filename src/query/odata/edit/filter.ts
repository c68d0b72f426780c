import type { Catalog, Table } from "../../../schema/catalog";
import { located, type Fix } from "../../text/findings";
import { parseOData } from "../parse";
import { printCondition } from "../print";
import { readUrl } from "../read-url";
import { escapeForUrl } from "../write-url";
import { farTableOf, ownerOf, relationshipLabel } from "../../edit/names";
import {
  otherJunction,
  type FilterGroup,
  type FilterItem,
  type Junction,
  type BuilderCondition,
} from "../../edit/outline";
import { insertion } from "../../edit/splice";
import { conditionIn, endsOf, inTree, rangeIn } from "../../edit/conditions";
import {
  absent,
  indexesOf,
  isBracketed,
  spanOf,
  textOf,
  wordsOf,
  type List,
  type Place,
  type Places,
} from "./places";

interface FilterScope {
  readonly places: Places;
  readonly catalog: Catalog;
  readonly owners: FilterGroup["owners"];
  readonly done: (changes: readonly Fix[]) => string;
  /** The variable of the lambda that the filter stands in. */
  readonly variable?: string;
  /** The label of each required table, by the words that require it. */
  readonly requirements?: ReadonlyMap<string, string>;
}

/** `and` binds tighter, so any `or` outside brackets makes the whole a list of alternatives. */
export function membersOf(places: Places, place: Place, ifSingle: Junction): List & { junction: Junction } {
  const junction =
    (["or", "and"] as const).find((word) => indexesOf(place.phrase, word).length > 0) ?? ifSingle;
  return { ...places.list(place, junction, ` ${junction} `), junction };
}

const prefixOf = ({ variable }: FilterScope): string => (variable ? `${variable}/` : "");

function written(condition: BuilderCondition, scope: FilterScope): string {
  const ends = endsOf(condition)?.map((end) => written(end, scope));
  if (ends) return `(${ends.join(" and ")})`;
  return escapeForUrl(printCondition(inTree(condition), prefixOf(scope) + condition.owner.id));
}

export function readGroup(place: Place, scope: FilterScope, ifSingle: Junction = "and"): FilterGroup {
  const { places, done, owners } = scope;
  const members = membersOf(places, place, ifSingle);
  const { junction } = members;
  const inner = junction === "and" ? scope : { ...scope, requirements: undefined };
  return {
    junction,
    owners,
    items: members.items.map((member) => readItem(member, inner, junction)),
    setJunction(insert) {
      const words = indexesOf(place.phrase, junction).map((index) => ({
        at: spanOf(place.phrase.slice(index, index + 1)),
        insert,
      }));
      const bare = members.items.filter(({ phrase }) => indexesOf(phrase, "and").length > 0);
      return done([...words, ...bare.flatMap(bracket)]);
    },
    add: (condition) => done(members.append(written(condition, scope))),
    addGroup: (condition) => done(members.append(`(${written(condition, scope)})`)),
    addRelated: ({ name }) => done(members.append(`${prefixOf(scope)}${name}/any()`)),
  };
}

export const bracket = ({ phrase }: Place): Fix[] => [
  insertion(spanOf(phrase).from, "("),
  insertion(spanOf(phrase).to, ")"),
];

function readItem(place: Place, scope: FilterScope, junction: Junction): FilterItem {
  const { phrase } = place;
  const remove = (): string => scope.done(place.clear());
  const replace = (other: BuilderCondition): string => scope.done(place.set(written(other, scope)));
  const label = scope.requirements?.get(wordsOf(phrase));
  if (label !== undefined) return { kind: "requirement", label, remove };
  if (isBracketed(phrase) || indexesOf(phrase, "and").length > 0) {
    const inner = isBracketed(phrase) ? scope.places.inside(place, 0) : place;
    const group = readGroup(inner, { ...scope, requirements: undefined }, otherJunction(junction));
    const range = rangeIn(group);
    return range ? { ...range, kind: "condition", remove, replace } : { ...group, kind: "group", remove };
  }
  const related = readLambda(place, scope, remove);
  if (related) return related;
  const condition = readCondition(place, scope);
  if (!condition) return { kind: "verbatim", text: scope.places.written(phrase), remove };
  return { ...condition, kind: "condition", remove, replace };
}

function readLambda({ phrase }: Place, scope: FilterScope, remove: () => string): FilterItem | undefined {
  const { places, catalog, done, variable } = scope;
  const [{ table }] = scope.owners;
  const exists = phrase[0]?.text !== "not";
  const open = phrase.findIndex(({ text }) => text === "(");
  const path = wordsOf(phrase.slice(exists ? 0 : 1, open));
  const relationship = table.relationships.get(path.slice(prefixOf(scope).length, -"/any".length));
  const far = relationship && catalog.table(relationship.table);
  if (
    !relationship ||
    !far ||
    path !== `${prefixOf(scope)}${relationship.name}/any` ||
    !isBracketed(phrase, open)
  )
    return undefined;

  const inside = phrase.slice(open + 1, -1);
  const name = inside[0]?.text ?? `o${Number(/\d+$/.exec(variable ?? "")?.[0] ?? 0) + 1}`;
  const body =
    inside.length > 0
      ? places.part(inside.slice(2), () => places.replace(spanOf(inside), ""))
      : absent((insert) => [insertion(spanOf(phrase).to - 1, `${name}:${insert}`)]);
  const start = spanOf(phrase).from;
  return {
    kind: "related",
    label: relationshipLabel(relationship, table, catalog),
    exists,
    remove,
    filter: readGroup(body, { places, catalog, done, variable: name, owners: [ownerOf(far)] }),
    setExists(wanted) {
      if (wanted === exists) return done([]);
      return done(
        wanted
          ? places.replace({ from: start, to: spanOf(phrase.slice(1)).from }, "")
          : [insertion(start, "not ")],
      );
    },
  };
}

/** The parser says what a condition means, given a query that holds it alone. */
function readCondition(
  { phrase }: Place,
  { catalog, owners, variable }: FilterScope,
): BuilderCondition | undefined {
  if (phrase.some(({ text }) => text.startsWith("@"))) return undefined;
  const isVariable = (index: number): boolean => variable !== undefined && phrase[index]?.text === variable;
  if (variable !== undefined && !phrase.some((_, index) => isVariable(index))) return undefined;
  const text = textOf(phrase, (token, index) =>
    isVariable(index) || isVariable(index - 1) ? "" : token.text,
  );
  const url = readUrl(located(`${owners[0].table.entitySet}?$filter= ${text}`));
  const filter = parseOData(url, catalog).query?.root.filter;
  const condition = conditionIn(filter);
  if (!condition || filter?.kind !== "condition") return undefined;
  let [owner] = owners;
  for (const lookup of filter.left.via) {
    const table: Table = farTableOf(lookup, catalog);
    owner = {
      id: `${owner.id}${lookup.name}/`,
      label: relationshipLabel(lookup, owner.table, catalog),
      table,
    };
  }
  return { ...condition, owner };
}
