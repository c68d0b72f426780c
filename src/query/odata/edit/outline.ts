import { propertyName, type Catalog } from "../../../schema/catalog";
import type { Fix } from "../../text/findings";
import { aggregateMethods } from "../bind/apply";
import type { ODataUrl } from "../syntax";
import { readSource } from "../../source";
import { messages } from "../../edit/messages";
import { aliasFor, canSortBy, freeName, labelOf, reachesOf } from "../../edit/names";
import {
  Unbuildable,
  type Measure,
  type Outline,
  type Owner,
  type Sort,
  type SortKey,
  type Total,
} from "../../edit/outline";
import { insertion, spliced } from "../../edit/splice";
import { readDocument, type ODataDocument } from "./document";
import { readLevels } from "./levels";
import { spanOf, wordsOf, type List, type Place } from "./places";
import { columnAt, ODataTables, ownersOf } from "./tables";

export function outlineOData(text: string, url: ODataUrl, catalog: Catalog): Outline {
  const document = readDocument(text, url, catalog);
  const { places, options } = document;
  const { root, apply } = readLevels(document);
  const { isGrouped } = apply;
  const reread = (changed: string): ODataDocument =>
    readDocument(changed, (readSource(changed) as { url: ODataUrl }).url, catalog);
  const done = (changes: readonly Fix[]): string => spliced(text, changes);
  /** Sets or clears one option after another, since each may move the next. */
  const withOptions = (changed: string, values: Readonly<Record<string, string | undefined>>): string =>
    Object.entries(values).reduce((current, [name, value]) => {
      const next = reread(current);
      const place = next.places.option(next.options, name);
      return spliced(current, value ? place.set(value) : place.clear());
    }, changed);
  const listed = ({ items }: List): string => places.written(items.flatMap(({ phrase }) => phrase));

  const node = new ODataTables(document, root, isGrouped, reread).node(root);
  const owners = ownersOf(root);
  const orderBy = places.list(places.option(options, "$orderby"), ",");
  // A skip token holds a place in the old order.
  const resorted = (changes: readonly Fix[]): string => withOptions(done(changes), { $skiptoken: undefined });
  const sorts = orderBy.items.map((item) => readSort(item, owners, resorted));

  const totals = apply.totals.items.map((item): Total => {
    const words = item.phrase.map((token) => token.text);
    const path = wordsOf(item.phrase.slice(0, -4));
    const ungrouped = (): string =>
      withOptions(text, {
        $select: listed(apply.groups),
        $filter: places.written(apply.filter.phrase),
        $apply: undefined,
      });
    return {
      alias: words.at(-1) ?? "",
      aggregate: aggregateMethods.get(words.at(-3) ?? "") ?? (path ? (words.at(-3) ?? "") : "count"),
      label: columnAt(root, path)?.label ?? path,
      remove: () => (apply.totals.items.length > 1 ? done(item.clear()) : ungrouped()),
    };
  });

  const addTotal = (measure: Measure): string => {
    const method = [...aggregateMethods].find(([, aggregate]) => aggregate === measure.aggregate)?.[0];
    if (!method && measure.aggregate !== "count") throw new Unbuildable(messages.countColumn, "fetchxml");
    if (root.expand.items.length > 0) throw new Unbuildable(messages.totalsWithRelated, "fetchxml");
    const alias = freeName(
      aliasFor(measure),
      totals.map((total) => total.alias),
    );
    const total = `${method ? `${propertyName(measure.column)} with ${method}` : "$count"} as ${alias}`;
    if (isGrouped) return done(apply.totals.append(total));
    const loose = sorts.find(({ label }) => !node.ticked.some((column) => column.label === label));
    if (loose) throw new Unbuildable(messages.sortNotGrouped(loose.label));
    const steps = [
      places.written(apply.whole.phrase),
      root.filter.phrase.length > 0 ? `filter(${places.written(root.filter.phrase)})` : "",
      node.returnsAll ? `aggregate(${total})` : `groupby((${listed(root.columns)}),aggregate(${total}))`,
    ];
    return withOptions(text, {
      $apply: steps.filter(Boolean).join("/"),
      $select: undefined,
      $filter: undefined,
    });
  };

  const sortKeys = (): SortKey[] => [
    ...reachesOf(owners)
      .filter(
        ({ owner, column }) =>
          canSortBy(column) && (!isGrouped || (!owner.id && node.ticked.includes(column))),
      )
      .map((reach): SortKey => {
        const path = reach.owner.id + propertyName(reach.column);
        const value = reach.column.type === "managed" ? "/Value" : "";
        return {
          name: path.replaceAll("/", "."),
          label: labelOf(reach),
          add: (isDescending) => resorted(orderBy.append(path + value + (isDescending ? " desc" : ""))),
        };
      }),
    ...totals.map(({ alias }): SortKey => ({
      name: alias,
      label: alias,
      add() {
        throw new Unbuildable(messages.sortByTotal, "fetchxml");
      },
    })),
  ];

  return {
    text,
    language: "odata",
    repeatsRelationships: false,
    root: node,
    owners,
    sorts,
    sortKeys,
    totals,
    addTotal,
    periods: [],
    isGrouped,
    top: places.option(options, "$top").phrase[0]?.text,
    setTop: (top) => withOptions(text, { $top: top?.toString() }),
    isDistinct: false,
    setDistinct() {
      throw new Unbuildable(messages.distinct, "fetchxml");
    },
  };
}

function readSort(
  { phrase, clear }: Place,
  owners: readonly Owner[],
  done: (changes: readonly Fix[]) => string,
): Sort {
  const direction = phrase.length > 1 ? /^(asc|desc)$/.exec(phrase.at(-1)?.text ?? "")?.[0] : undefined;
  const sorted = direction ? phrase.slice(0, -1) : phrase;
  const path = wordsOf(sorted).replace(/\/Value$/, "");
  const owner = owners.find(({ id }) => id === path.replace(/[^/]*$/, ""));
  const column = owner && columnAt(owner, path.slice(owner.id.length));
  const { to } = spanOf(sorted);
  const isDescending = direction === "desc";
  return {
    label: owner && column ? labelOf({ owner, column }) : path,
    isDescending,
    remove: () => done(clear()),
    turn: () =>
      done([
        direction
          ? { at: { from: to, to: spanOf(phrase).to }, insert: isDescending ? "" : " desc" }
          : insertion(to, " desc"),
      ]),
  };
}
