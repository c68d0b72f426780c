import type { Catalog, Table } from "../../../schema/catalog";
import { located, type Fix } from "../../text/findings";
import { parseOData } from "../parse";
import { printCondition } from "../print";
import { readUrl } from "../read-url";
import { escapeForUrl } from "../write-url";
import { farTableOf, ownerOf, relationshipLabel } from "../../edit/names";
import { otherJunction, type FilterGroup, type FilterItem, type Junction, type Test } from "../../edit/outline";
import { insertion } from "../../edit/splice";
import { conditionOf, testIn } from "../../edit/conditions";
import {
  absent,
  indexesOf,
  isBracketed,
  spanOf,
  textOf,
  wordsOf,
  type List,
  type Slot,
  type Slots,
} from "./slots";

export interface FilterScope {
  readonly slots: Slots;
  readonly catalog: Catalog;
  readonly owners: FilterGroup["owners"];
  readonly done: (changes: readonly Fix[]) => string;
  /** The variable of the lambda that the filter stands in. */
  readonly variable?: string;
  /** The label of each required table, by the words that require it. */
  readonly requirements?: ReadonlyMap<string, string>;
}

/** `and` binds tighter, so any `or` outside brackets makes the whole a list of alternatives. */
export function membersOf(slots: Slots, slot: Slot, ifSingle: Junction): List & { junction: Junction } {
  const junction = (["or", "and"] as const).find((word) => indexesOf(slot.run, word).length > 0) ?? ifSingle;
  return { ...slots.list(slot, junction, ` ${junction} `), junction };
}

const prefixOf = ({ variable }: FilterScope): string => (variable ? `${variable}/` : "");

const written = (test: Test, scope: FilterScope): string =>
  escapeForUrl(printCondition(conditionOf(test), prefixOf(scope) + test.owner.id));

export function readGroup(slot: Slot, scope: FilterScope, ifSingle: Junction = "and"): FilterGroup {
  const { slots, done, owners } = scope;
  const members = membersOf(slots, slot, ifSingle);
  const { junction } = members;
  const inner = junction === "and" ? scope : { ...scope, requirements: undefined };
  return {
    junction,
    owners,
    items: members.items.map((member) => readItem(member, inner, junction)),
    setJunction(insert) {
      const words = indexesOf(slot.run, junction).map((index) => ({
        at: spanOf(slot.run.slice(index, index + 1)),
        insert,
      }));
      const bare = members.items.filter(({ run }) => indexesOf(run, "and").length > 0);
      return done([...words, ...bare.flatMap(bracket)]);
    },
    add: (test) => done(members.append(written(test, scope))),
    addGroup: (test) => done(members.append(`(${written(test, scope)})`)),
    addRelated: ({ name }) => done(members.append(`${prefixOf(scope)}${name}/any()`)),
  };
}

export const bracket = ({ run }: Slot): Fix[] => [
  insertion(spanOf(run).from, "("),
  insertion(spanOf(run).to, ")"),
];

function readItem(slot: Slot, scope: FilterScope, junction: Junction): FilterItem {
  const { run } = slot;
  const remove = (): string => scope.done(slot.clear());
  const label = scope.requirements?.get(wordsOf(run));
  if (label !== undefined) return { kind: "requirement", label, remove };
  if (isBracketed(run) || indexesOf(run, "and").length > 0) {
    const inner = isBracketed(run) ? scope.slots.inside(slot, 0) : slot;
    const group = readGroup(inner, { ...scope, requirements: undefined }, otherJunction(junction));
    return { ...group, kind: "group", remove };
  }
  const related = readLambda(slot, scope, remove);
  if (related) return related;
  const test = readTest(slot, scope);
  if (!test) return { kind: "verbatim", text: scope.slots.written(run), remove };
  return { ...test, kind: "test", remove, replace: (other) => scope.done(slot.set(written(other, scope))) };
}

function readLambda({ run }: Slot, scope: FilterScope, remove: () => string): FilterItem | undefined {
  const { slots, catalog, done, variable } = scope;
  const [{ table }] = scope.owners;
  const exists = run[0]?.text !== "not";
  const open = run.findIndex(({ text }) => text === "(");
  const path = wordsOf(run.slice(exists ? 0 : 1, open));
  const relationship = table.relationships.get(path.slice(prefixOf(scope).length, -"/any".length));
  const far = relationship && catalog.table(relationship.table);
  if (
    !relationship ||
    !far ||
    path !== `${prefixOf(scope)}${relationship.name}/any` ||
    !isBracketed(run, open)
  )
    return undefined;

  const inside = run.slice(open + 1, -1);
  const name = inside[0]?.text ?? `o${Number(/\d+$/.exec(variable ?? "")?.[0] ?? 0) + 1}`;
  const body =
    inside.length > 0
      ? slots.part(inside.slice(2), () => slots.replace(spanOf(inside), ""))
      : absent((insert) => [insertion(spanOf(run).to - 1, `${name}:${insert}`)]);
  const start = spanOf(run).from;
  return {
    kind: "related",
    label: relationshipLabel(relationship, table, catalog),
    exists,
    remove,
    filter: readGroup(body, { slots, catalog, done, variable: name, owners: [ownerOf(far)] }),
    setExists(wanted) {
      if (wanted === exists) return done([]);
      return done(
        wanted
          ? slots.replace({ from: start, to: spanOf(run.slice(1)).from }, "")
          : [insertion(start, "not ")],
      );
    },
  };
}

/** The parser says what a test means, given a query that holds it alone. */
function readTest({ run }: Slot, { catalog, owners, variable }: FilterScope): Test | undefined {
  if (run.some(({ text }) => text.startsWith("@"))) return undefined;
  const isVariable = (index: number): boolean => variable !== undefined && run[index]?.text === variable;
  if (variable !== undefined && !run.some((_, index) => isVariable(index))) return undefined;
  const text = textOf(run, (token, index) => (isVariable(index) || isVariable(index - 1) ? "" : token.text));
  const url = readUrl(located(`${owners[0].table.entitySet}?$filter= ${text}`));
  const filter = parseOData(url, catalog).query?.root.filter;
  const test = testIn(filter);
  if (!test || filter?.kind !== "condition") return undefined;
  let [owner] = owners;
  for (const lookup of filter.left.via) {
    const table: Table = farTableOf(lookup, catalog);
    owner = {
      id: `${owner.id}${lookup.name}/`,
      label: relationshipLabel(lookup, owner.table, catalog),
      table,
    };
  }
  return { ...test, owner };
}
