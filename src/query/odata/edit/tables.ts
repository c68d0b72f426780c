import { propertyName, type Column } from "../../../schema/catalog";
import type { Fix } from "../../text/findings";
import { reasons } from "../../convert/refusal";
import { messages } from "../../edit/messages";
import { farTableOf, firstColumnOf, ownerOf } from "../../edit/names";
import {
  Unbuildable,
  type FilterGroup,
  type RelatedNode,
  type TableNode,
  type Verbatim,
} from "../../edit/outline";
import { spliced } from "../../edit/splice";
import type { ODataDocument } from "./document";
import { readGroup } from "./filter";
import { heldBy, levelAt, readLevels, type Expanded, type Level } from "./levels";
import { addRequirement, conjunctsOf, dropRequirement, requirementOf, requiringWords } from "./requirement";
import { wordsOf, type Place } from "./places";
import { columnNameOf } from "../../tree/properties";

export const ownersOf = (level: Level): FilterGroup["owners"] => [
  ownerOf(level.table),
  ...heldBy(level).flatMap(({ lookups, label, table }) =>
    lookups === "" ? [] : { id: lookups, label, table },
  ),
];

export const columnAt = ({ table }: Pick<Level, "table">, property: string): Column | undefined => {
  const column = table.columns.get(columnNameOf(property));
  return column && propertyName(column) === property ? column : undefined;
};

/** Turns the levels of a query into the builder's tables. */
export class ODataTables {
  constructor(
    private readonly document: ODataDocument,
    private readonly root: Level,
    private readonly isGrouped: boolean,
    private readonly reread: (text: string) => ODataDocument,
  ) {}

  node(level: Level): TableNode {
    const { places, catalog } = this.document;
    const { table, columns, expand, children } = level;
    const done = (changes: readonly Fix[]): string => this.done(changes, level);
    const columnIn = ({ phrase }: Place): Column | undefined => columnAt(level, wordsOf(phrase));
    const star = columns.items.find(({ phrase }) => wordsOf(phrase) === "*");
    const unknown = [
      ...columns.items.filter((item) => item !== star && !columnIn(item)),
      ...expand.items.filter((item) => !children.some(({ place }) => place === item)),
    ];
    const requirements = new Map(heldBy(level).map((held) => [requiringWords(held), held.label]));
    return {
      table,
      ticked: [...new Set(columns.items.flatMap((item) => columnIn(item) ?? []))],
      returnsAll: star !== undefined || (columns.items.length === 0 && !this.isGrouped),
      filter:
        level.lookups === ""
          ? readGroup(level.filter, { places, catalog, done, requirements, owners: ownersOf(level) })
          : undefined,
      related: children.map((child) => this.related(child)),
      others: unknown.map((item): Verbatim => ({
        kind: "verbatim",
        text: places.written(item.phrase),
        remove: () => done(item.clear()),
      })),
      tick: (column, isTicked) => {
        const name = propertyName(column);
        if (isTicked) return done(star ? star.set(name) : columns.append(name));
        const text = done(columns.items.find((item) => columnIn(item) === column)?.clear() ?? []);
        return this.isGrouped ? this.withoutSort(text, name) : text;
      },
      relate: (relationship) => {
        if (this.isGrouped) throw new Unbuildable(messages.totalsWithRelated, "fetchxml");
        return done(
          expand.append(`${relationship.name}($select=${firstColumnOf(farTableOf(relationship, catalog))})`),
        );
      },
    };
  }

  private related(level: Expanded): RelatedNode {
    const { places } = this.document;
    const { relationship, label, holder } = level;
    const index = this.requirementIndex(level);
    return {
      ...this.node(level),
      label,
      relationship,
      isRequired: index >= 0,
      setRequired: (isRequired) => {
        if (isRequired === index >= 0) return places.text;
        if (level.isBehindLookup && relationship.kind !== "single")
          throw new Unbuildable(reasons.collectionBehindLookup, "fetchxml");
        return this.done(
          isRequired ? addRequirement(places, level) : dropRequirement(places, level, index),
          holder,
        );
      },
      remove: () => {
        const required = [level, ...(level.lookups === "" ? [] : heldBy(level))].find(
          (held) => this.requirementIndex(held) >= 0,
        );
        if (!required) return this.done(level.place.clear(), holder);
        const next = this.after(this.related(required).setRequired(false));
        return next.related(levelAt(next.root, level.path) as Expanded).remove();
      },
    };
  }

  private requirementIndex(level: Expanded): number {
    const words = requiringWords(level);
    return conjunctsOf(this.document.places, level.holder).findIndex(
      ({ phrase }) => wordsOf(phrase) === words,
    );
  }

  private after(text: string): ODataTables {
    const document = this.reread(text);
    return new ODataTables(document, readLevels(document).root, this.isGrouped, this.reread);
  }

  /** Makes a change in a level, and then rewrites each requirement above it that repeats what was changed. */
  private done(changes: readonly Fix[], { path }: Level): string {
    let text = spliced(this.document.places.text, changes);
    for (let depth = path.length; depth > 0; depth--) {
      const index = this.requirementIndex(levelAt(this.root, path.slice(0, depth)) as Expanded);
      if (index < 0) continue;
      const { document, root } = this.after(text);
      const level = levelAt(root, path.slice(0, depth)) as Expanded;
      const old = conjunctsOf(document.places, level.holder)[index];
      if (old && wordsOf(old.phrase) !== requiringWords(level))
        text = spliced(text, old.set(requirementOf(level)));
    }
    return text;
  }

  /** Only a group can be sorted by, so its sort goes with it. */
  private withoutSort(text: string, property: string): string {
    const { places, options } = this.reread(text);
    const sorts = places.list(places.option(options, "$orderby"), ",").items;
    return spliced(text, sorts.find(({ phrase }) => phrase[0]?.text === property)?.clear() ?? []);
  }
}
