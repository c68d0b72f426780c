import { columnOf, isDate, type Catalog, type Column, type Relationship } from "../../schema/catalog";
import { messages } from "./messages";
import { labelOf } from "./names";
import {
  Unbuildable,
  type BuilderCondition,
  type FilterGroup,
  type Measure,
  type Outline,
  type Owner,
  type Reach,
  type RelatedNode,
  type TableNode,
} from "./outline";
import { isRepeated } from "./repeats";

export interface Reading {
  readonly catalog: Catalog;
  readonly outline: (text: string) => Outline;
}

/**
 * What the user means by an act, which may take several edits. It holds no place in a text,
 * so it can still be carried out after the query has gone into another language.
 */
export type Intent = (outline: Outline, reading: Reading) => string;

/** A table of a query. Its id is the path of relationships to it, and so the same in both languages. */
export interface PlacedTable extends Owner {
  readonly node: TableNode | RelatedNode;
  /** Whether a row of the table above can have several of it. */
  readonly isChild: boolean;
}

function tablesUnder(placed: PlacedTable): PlacedTable[] {
  const steps = placed.node.related.map(({ relationship, label }) => relationship?.name ?? label);
  const below = placed.node.related.flatMap((node, index) => {
    const earlier = steps.slice(0, index).filter((step) => step === steps[index]);
    const id = `${placed.id}${steps[index] ?? ""}#${earlier.length}/`;
    const isChild = node.relationship?.kind !== "single";
    return tablesUnder({ id, node, isChild, label: node.label, table: node.table });
  });
  return [placed, ...below];
}

/** Its own table comes first. */
export const tablesIn = ({ root }: Outline): PlacedTable[] =>
  tablesUnder({ id: "", node: root, isChild: false, label: root.table.label, table: root.table });

function nodeAt(outline: Outline, id: string): PlacedTable["node"] {
  const placed = tablesIn(outline).find((table) => table.id === id);
  if (!placed) throw new Unbuildable(messages.lostInConversion);
  return placed.node;
}

/** Each one works on the text that the one before it gave. */
const inTurn =
  (...intents: readonly Intent[]): Intent =>
  (outline, reading) =>
    intents.reduce((text, intent) => intent(reading.outline(text), reading), outline.text);

export const tick =
  (id: string, column: Column, isTicked: boolean): Intent =>
  (outline) => {
    const node = nodeAt(outline, id);
    const own = columnOf(node.table, column.name);
    return node.ticked.includes(own) === isTicked ? outline.text : node.tick(own, isTicked);
  };

export const relate =
  (id: string, relationship: Relationship): Intent =>
  (outline) =>
    nodeAt(outline, id).relate(relationship);

export const setRequired =
  (id: string, isRequired: boolean): Intent =>
  (outline) => {
    const node = nodeAt(outline, id);
    return "setRequired" in node ? node.setRequired(isRequired) : outline.text;
  };

export const sortBy =
  (label: string, isDescending: boolean): Intent =>
  (outline) => {
    const key = outline.sortKeys().find((one) => one.label === label);
    if (!key) throw new Unbuildable(messages.notSortable(label));
    return key.add(isDescending);
  };

const unsort =
  (label?: string): Intent =>
  (outline, reading) => {
    const sort = outline.sorts.find((one) => label === undefined || one.label === label);
    return sort ? unsort(label)(reading.outline(sort.remove()), reading) : outline.text;
  };

/** The first condition on a related table is meant to narrow the result, so the way to it becomes required. */
export const narrow =
  (id: string, change: (filter: FilterGroup) => string): Intent =>
  (outline, reading) => {
    const { filter } = nodeAt(outline, id);
    if (!filter) throw new Unbuildable(messages.lostInConversion);
    const changed = reading.outline(change(filter));
    const added = nodeAt(changed, id).filter?.items.at(-1);
    const isKeyEmpty =
      added?.kind === "condition" && added.operator === "null" && added.column.name === added.owner.table.key;
    if (id !== "" && isKeyEmpty) return withNone(id)(outline, reading);
    const way = filter.items.length > 0 ? [] : tablesIn(outline).filter((table) => id.startsWith(table.id));
    const requiring = way.reverse().map((table) => setRequired(table.id, true));
    return inTurn(...requiring)(changed, reading);
  };

/** No record has an empty key. Whoever asks for one wants the rows that have no such record. */
const withNone =
  (id: string): Intent =>
  (outline, reading) => {
    const above = tablesIn(outline).findLast((table) => table.id !== id && id.startsWith(table.id))?.id ?? "";
    const { filter, related } = nodeAt(outline, above);
    const relationship = related.find((node) => node === nodeAt(outline, id))?.relationship;
    if (!filter || !relationship) throw new Unbuildable(messages.keyNeverEmpty);
    const added = nodeAt(reading.outline(filter.addRelated(relationship)), above).filter?.items.at(-1);
    if (added?.kind !== "related") throw new Unbuildable(messages.keyNeverEmpty);
    return setRequired(id, false)(reading.outline(added.setExists(false)), reading);
  };

/** The same condition for a filter that may be in the other language, where tables have other ids. */
export function conditionFor({ owners }: FilterGroup, condition: BuilderCondition): BuilderCondition {
  const { id, label } = condition.owner;
  const owner = owners.find((one) => one.id === id) ?? owners.slice(1).find((one) => one.label === label);
  if (!owner) throw new Unbuildable(messages.lostInConversion);
  return { ...condition, owner };
}

/** A total as the user asks for it. Its owners are those of `tablesIn`. */
export interface Question {
  readonly measure: Measure;
  readonly forEach?: Reach;
  readonly isLargestFirst?: boolean;
}

/** With children in the query, it is they that a user counts. */
export const likelyCounted = (outline: Outline): PlacedTable =>
  tablesIn(outline).reduce((likely, table) => (table.isChild ? table : likely));

/**
 * The groups after a total is added. A table's name is ticked for the user, and as a group it would give a total
 * for each row. So it stays only where the total is of the rows that belong to it, and then with the key,
 * since two records can share a name.
 */
export function groupsAfter(outline: Outline, { measure, forEach }: Question): Reach[] {
  const groups = tablesIn(outline).flatMap((owner) => {
    const { table, node, id, isChild } = owner;
    const isAbove = measure.owner.id.startsWith(id);
    const ownsRows = id !== measure.owner.id && (isAbove || (id !== "" && !isChild));
    const columns = node.ticked.flatMap((column) => {
      if (outline.isGrouped || column.name !== (table.primaryName ?? table.key)) return [column];
      return ownsRows && !forEach ? [column, columnOf(table, table.key)] : [];
    });
    return [...new Set(columns)].map((column) => ({ owner, column }));
  });
  return forEach && !groups.some((group) => isSame(group, forEach)) ? [...groups, forEach] : groups;
}

const isSame = (one: Reach, other: Reach): boolean =>
  one.owner.id === other.owner.id && one.column.name === other.column.name;

/** A plain count would take in a parent with no children, and a row once for each time that a join repeats it. */
const addMeasure =
  (measure: Measure): Intent =>
  (outline, { catalog }) => {
    const { owner = outline.owners[0] } = nodeAt(outline, measure.owner.id);
    if (measure.aggregate !== "count" || outline.language === "odata")
      return outline.addTotal({ ...measure, owner });
    const ofOneEach = owner.id === "" ? "count" : "countcolumn";
    const aggregate = isRepeated(outline.text, owner.id, catalog) ? "countdistinct" : ofOneEach;
    return outline.addTotal({ ...measure, owner, aggregate });
  };

export const total =
  (question: Question): Intent =>
  (outline, reading) => {
    const { measure, forEach, isLargestFirst } = question;
    const groups = groupsAfter(outline, question);
    const dropped = tablesIn(outline)
      .flatMap((owner) => owner.node.ticked.map((column) => ({ owner, column })))
      .filter((reach) => !groups.some((group) => isSame(group, reach)));
    const sortByNewTotal: Intent = (now) => {
      const added = now.totals.find(({ alias }) => !outline.totals.some((old) => old.alias === alias));
      return sortBy(added?.alias ?? "", true)(now, reading);
    };
    const isOverTime = forEach && isDate(forEach.column) && !isLargestFirst;
    return inTurn(
      ...(isLargestFirst ? [unsort()] : dropped.map((reach) => unsort(labelOf(reach)))),
      ...dropped.map(({ owner, column }) => tick(owner.id, column, false)),
      ...groups.map(({ owner, column }) => tick(owner.id, column, true)),
      addMeasure(measure),
      ...(isLargestFirst ? [sortByNewTotal] : []),
      ...(isOverTime && !outline.isGrouped
        ? [unsort(labelOf(forEach)), sortBy(labelOf(forEach), false)]
        : []),
    )(outline, reading);
  };
