import { annotations, rawText, rowsIn, type Row } from "../../query/rows/annotations";
import {
  cellText,
  ColumnSet,
  formattedValueOf,
  holderOf,
  valueOf,
  type ResultColumn,
} from "../../query/rows/columns";
import { canonicalGuid } from "../../query/tree/values";

export interface OpenedCell {
  readonly row: Row;
  readonly column: ResultColumn;
  readonly header: string;
}

/** How the user wants to see rows. */
export interface Look {
  readonly isFormatted: boolean;
  readonly displayNames: boolean;
  readonly clientUrl: string;
}

const PREVIEWED_CHILDREN = 20;

const ruler = document.createElement("canvas").getContext("2d");
const { fontFamily } = getComputedStyle(document.body);

/** The size of the font is also in the grid's style. */
export function widthOf(text: string, weight = 400): number {
  if (!ruler) return 0;
  ruler.font = `${weight} 13px ${fontFamily}`;
  return Math.ceil(ruler.measureText(text).width);
}

export function shownText(row: Row, column: ResultColumn, isFormatted: boolean): string {
  const value = valueOf(row, column);
  if (!isFormatted) return cellText(value);
  if (!Array.isArray(value)) return cellText(formattedValueOf(row, column) ?? value);
  const children = rowsIn(value.slice(0, PREVIEWED_CHILDREN));
  const [first] = new ColumnSet(column.children).addFrom(children).columns;
  const preview = first ? children.map((child) => shownText(child, first, true)).join("; ") : "";
  return `(${value.length}) ${preview}${value.length > children.length ? "…" : ""}`;
}

/** The address of the record that a key or a lookup names. */
export function linkOf(row: Row, column: ResultColumn, clientUrl: string): string | undefined {
  const holder = holderOf(row, column);
  const table = rawText(
    holder?.[column.property + annotations.lookupTable] ??
      (column.keyOf === "activitypointer" ? holder?.activitytypecode : column.keyOf),
  );
  const id = table && canonicalGuid(rawText(holder?.[column.property]));
  return id
    ? `${clientUrl}/main.aspx?pagetype=entityrecord&etn=${encodeURIComponent(table)}&id=${id}`
    : undefined;
}
