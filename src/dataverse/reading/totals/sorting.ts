import { annotations, type Row } from "../../../query/rows/annotations";
import type { Query } from "../../../query/tree/tree";
import { isText } from "../../../schema/catalog";
import { collations, compareValues, type Collation } from "../../../query/rows/compare";
import { inexact, Inexact } from "../ranges/inexact";
import { isGroup, type OutputColumn } from "./output-columns";

interface Sort {
  readonly output: OutputColumn;
  readonly descending: boolean;
  /** A lookup sorts by its name, and a choice can sort by its label. */
  readonly byName: boolean;
  readonly isAsked: boolean;
}

/** The query's own order, and then its groups, so that no tie is left. */
export function sortsOf({ orders }: Query, outputs: readonly OutputColumn[]): Sort[] {
  const asked = orders.map(({ alias, descending, byLabel }): Sort => {
    const output = outputs.find(({ name }) => name === alias) as OutputColumn;
    return { output, descending, byName: byLabel === true || output.column.type === "lookup", isAsked: true };
  });
  return [
    ...asked,
    ...outputs
      .filter(isGroup)
      .map((output) => ({ output, descending: false, byName: false, isAsked: false })),
  ];
}

/** The parts are sorted by this one, to show how the server sorts text. A query with no such order gets none added. */
export const firstByText = (sorts: readonly Sort[]): Sort | undefined =>
  sorts.find(({ output, byName, isAsked }) => isAsked && (byName || isText(output.column)));

function compare(
  { output: { alias, column }, byName }: Sort,
  one: Row,
  other: Row,
  collation: Collation,
): number {
  const name = byName ? alias + annotations.formatted : alias;
  return compareValues(byName ? { ...column, type: "string" } : column, one[name], other[name], collation);
}

export function sorted(rows: Row[], sorts: readonly Sort[], parts: readonly (readonly Row[])[]): Row[] {
  const witness = firstByText(sorts);
  const fits = (collation: Collation): boolean =>
    !witness ||
    parts.every((part) =>
      part.every((row, at) => compare(witness, part[at - 1] ?? row, row, collation) <= 0),
    );
  const collation = collations.find(fits);
  if (!collation) throw new Inexact(inexact.collation);
  return rows.sort((one, other) => {
    for (const sort of sorts) {
      const sign = compare(sort, one, other, collation);
      if (sign !== 0) return sort.descending ? -sign : sign;
    }
    return 0;
  });
}
