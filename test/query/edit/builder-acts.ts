import { arityOf, BETWEEN_DAYS, operatorsFor } from "../../../src/query/edit/conditions";
import { operators } from "../../../src/query/tree/operators";
import { isNumber } from "../../../src/schema/catalog";
import { id } from "../../support/organization";

const TEXTS = ["a", "O'Neil & <Co>", "50% + #1", '_[x] "y"', " São\n# not a comment", "a or b)", "%41"];

function valuesFor(column, operator, pick) {
  if (operator === BETWEEN_DAYS) return ["2026-03-01", "2026-03-31"];
  const arity = arityOf(operator);
  const takes = operators.get(operator)?.takes;
  const one = () => {
    if (column.choices?.length && column.type !== "boolean") return String(pick(column.choices).value);
    if (takes === "number" || column.type.startsWith("choice")) return "3";
    if (takes === "day") return "2026-03-01";
    if (isNumber(column)) return pick(["0", "-5", "70000"]);
    const fixed = { boolean: "true", managed: "false", guid: id(1), lookup: id(1), table: "contact" };
    return fixed[column.type] ?? pick(TEXTS);
  };
  return arity === "many" ? [...new Set([one(), one()])] : Array.from({ length: arity }, one);
}

/** The words that a condition stands for. */
export const described = ({ owner, column, operator, values }) => [owner.id, column.name, operator, values];

/**
 * The acts that the builder offers on an outline. `act` and `opposite` each take an outline and give a text.
 * `pick` chooses from a list.
 */
export function actsOn(outline, catalog, pick) {
  const acts = [];
  const offer = (name, at, act, opposite?, after?) =>
    acts.push({
      name,
      act: (now) => act(at(now)),
      opposite: opposite && ((now) => opposite(at(now))),
      after: after && ((now) => after(at(now))),
    });
  const columnOf = (table) => {
    const columns = [...table.columns.values()].filter(({ type }) => type !== "parties");
    const type = pick([...new Set(columns.map((column) => column.type))]);
    return pick(columns.filter((column) => column.type === type));
  };
  const relationshipOf = (table, kinds) => {
    const all = [...table.relationships.values()].filter((one) => catalog.summary(one.table));
    const kind = pick(kinds);
    return pick(all.filter((one) => one.kind === kind));
  };

  const ofGroup = (at) => {
    const { owners, items, junction } = at(outline);
    const owner = pick(owners);
    const column = columnOf(owner.table);
    const operator = pick(operatorsFor(column));
    const condition = { owner, column, operator, values: valuesFor(column, operator, pick) };
    const removeLast = (group) => group.items.at(-1).remove();
    // A condition on a lookup's key is how OData requires it, and is shown so.
    const readsBack = (item) =>
      item.kind === "requirement" || throwUnless(described(item)).toEqual(described(condition));
    offer(
      "add a condition",
      at,
      (group) => group.add(condition),
      removeLast,
      (group) => readsBack(group.items.at(-1)),
    );
    offer("add a group", at, (group) => group.addGroup(condition), removeLast);
    const many = relationshipOf(owners[0].table, ["collection", "many-to-many"]);
    if (many) offer("add a related condition", at, (group) => group.addRelated(many), removeLast);
    if (items.length > 1)
      offer(
        "switch",
        at,
        (group) => group.setJunction(junction === "and" ? "or" : "and"),
        (group) => group.setJunction(junction),
      );
    items.forEach((item, index) => {
      const own = (now) => at(now).items[index];
      offer("remove an item", own, (found) => found.remove());
      if (item.kind === "group") ofGroup(own);
      if (item.kind === "condition") offer("change a condition", own, (found) => found.replace(condition));
      if (item.kind !== "related") return;
      offer(
        "negate",
        own,
        (found) => found.setExists(!item.exists),
        (found) => found.setExists(item.exists),
      );
      ofGroup((now) => own(now).filter);
    });
  };

  const ofTable = (at) => {
    const { table, ticked, related, filter, returnsAll } = at(outline);
    const column = columnOf(table);
    if (!ticked.includes(column))
      offer(
        "tick",
        at,
        (node) => node.tick(column, true),
        (node) => node.tick(column, false),
        (node) => throwUnless(node.ticked).toContain(column),
      );
    const shown = pick(ticked);
    if (shown && !returnsAll) offer("untick", at, (node) => node.tick(shown, false));
    const relationship = relationshipOf(table, ["single", "collection", "many-to-many"]);
    if (relationship)
      offer(
        "relate",
        at,
        (node) => node.relate(relationship),
        (node) => node.related.at(-1).remove(),
      );
    if (filter) ofGroup((now) => at(now).filter);
    related.forEach(({ isRequired }, index) => {
      const own = (now) => at(now).related[index];
      offer(
        "require",
        own,
        (node) => node.setRequired(!isRequired),
        (node) => node.setRequired(isRequired),
        (node) => throwUnless(node.isRequired).toBe(!isRequired),
      );
      offer("remove a table", own, (node) => node.remove());
      ofTable(own);
    });
  };

  const whole = (now) => now;
  ofTable((now) => now.root);
  const key = pick(
    outline.sortKeys().filter(({ label }) => !outline.sorts.some((sort) => sort.label === label)),
  );
  if (key)
    offer(
      "sort",
      whole,
      () => key.add(pick([true, false])),
      (now) => now.sorts.at(-1).remove(),
    );
  outline.sorts.forEach((_, index) => {
    offer(
      "turn",
      (now) => now.sorts[index],
      (sort) => sort.turn(),
      (sort) => sort.turn(),
    );
    offer(
      "remove a sort",
      (now) => now.sorts[index],
      (sort) => sort.remove(),
    );
  });
  const [top, { isDistinct }] = [outline.top && Number(outline.top), outline];
  offer(
    "top",
    whole,
    (now) => now.setTop(pick([undefined, 1, 50])),
    (now) => now.setTop(top),
  );
  offer(
    "distinct",
    whole,
    (now) => now.setDistinct(!isDistinct),
    (now) => now.setDistinct(isDistinct),
  );
  const owner = pick(outline.owners);
  const measured = columnOf(owner.table);
  const aggregate = pick(
    isNumber(measured) ? ["sum", "avg", "min", "max"] : ["count", "count", "countdistinct"],
  );
  const aliases = outline.totals.map(({ alias }) => alias);
  offer(
    "total",
    whole,
    (now) => now.addTotal({ owner, column: measured, aggregate }),
    (now) => now.totals.find(({ alias }) => !aliases.includes(alias)).remove(),
  );
  outline.totals.forEach((_, index) => offer("remove a total", whole, (now) => now.totals[index].remove()));
  outline.periods.forEach(({ grouping }, index) =>
    offer(
      "period",
      (now) => now.periods[index],
      (period) => period.set("month"),
      (period) => period.set(grouping),
    ),
  );
  return acts;
}
