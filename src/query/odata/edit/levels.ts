import { OWNER, type Relationship, type Table } from "../../../schema/catalog";
import { insertion } from "../../edit/splice";
import { relationshipLabel } from "../../edit/names";
import { readApply, type ApplyParts } from "./apply";
import type { ODataDocument } from "./document";
import { absent, isBracketed, spanOf, type List, type Place } from "./places";

/** The main table, or an expanded one, with the places that hold its options. */
export interface Level {
  readonly table: Table;
  /** The navigation properties that lead here. */
  readonly path: readonly string[];
  /** Where its columns are listed: `$select`, or the groups of `$apply`. */
  readonly columns: List;
  readonly filter: Place;
  readonly expand: List;
  readonly children: readonly Expanded[];
  /** The lookups from the nearest table that has a filter of its own, as in `primarycontactid/`. */
  readonly lookups: string;
}

export interface Expanded extends Level {
  readonly relationship: Relationship;
  readonly label: string;
  readonly place: Place;
  readonly isBehindLookup: boolean;
  /** The nearest table above that has a filter of its own. */
  readonly holder: Level;
}

export function readLevels(document: ODataDocument): { root: Level; apply: ApplyParts } {
  const { places, options, table } = document;
  const apply = readApply(document);
  const children: Expanded[] = [];
  const root = {
    ...listsIn(document, options),
    ...(apply.isGrouped && { columns: apply.groups, filter: apply.filter }),
    table,
    path: [],
    lookups: "",
    children,
  };
  children.push(...expansionsOf(root, root));
  return { root, apply };

  function expansionsOf(owner: Level, holder: Level): Expanded[] {
    return owner.expand.items.flatMap((place) => {
      const { phrase } = place;
      const relationship = owner.table.relationships.get(phrase[0]?.text ?? "");
      const far = relationship && relationship.table !== OWNER && document.catalog.table(relationship.table);
      if (!relationship || !far || (phrase.length > 1 && !isBracketed(phrase, 1))) return [];
      const nameEnd = spanOf(phrase.slice(0, 1)).to;
      const inner =
        phrase.length > 1
          ? places.inside(
              { ...place, clear: () => places.replace({ from: nameEnd, to: spanOf(phrase).to }, "") },
              1,
            )
          : absent((insert) => [insertion(nameEnd, `(${insert})`)]);
      const isLookup = relationship.kind === "single";
      const below: Expanded[] = [];
      const level = {
        ...listsIn(document, places.list(inner, ";")),
        table: far,
        path: [...owner.path, relationship.name],
        lookups: isLookup ? `${owner.lookups}${relationship.name}/` : "",
        isBehindLookup: owner.lookups !== "",
        label: relationshipLabel(relationship, owner.table, document.catalog),
        children: below,
        relationship,
        place,
        holder,
      };
      below.push(...expansionsOf(level, isLookup ? holder : level));
      return level;
    });
  }
}

const listsIn = ({ places }: ODataDocument, options: List): Pick<Level, "columns" | "filter" | "expand"> => ({
  columns: places.list(places.option(options, "$select"), ","),
  filter: places.option(options, "$filter"),
  expand: places.list(places.option(options, "$expand"), ","),
});

/** The tables whose requirements stand in the filter of this one. */
export const heldBy = ({ children }: Level): Expanded[] =>
  children.flatMap((child) => [child, ...(child.lookups === "" ? [] : heldBy(child))]);

export const levelAt = (root: Level, path: readonly string[]): Expanded | undefined => {
  const child = root.children.find(({ relationship }) => relationship.name === path[0]);
  return child && path.length > 1 ? levelAt(child, path.slice(1)) : child;
};
