import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { annotations, rawText, rowsIn, type Row } from "../../query/annotations";
import {
  cellText,
  ColumnSet,
  formattedValueOf,
  holderOf,
  valueOf,
  type ResultColumn,
} from "../../query/columns";
import { canonicalGuid } from "../../query/values";
import { useVirtualRows } from "./use-virtual-rows";

interface Props {
  label: string;
  rows: readonly Row[];
  columns: readonly ResultColumn[];
  isFormatted: boolean;
  clientUrl: string;
}

const MEASURED_ROWS = 50;
const PREVIEWED_CHILDREN = 20;
const LONGEST_CELL = 1_000;
const PADDING = 26;

const ruler = document.createElement("canvas").getContext("2d");
const { fontSize, fontFamily } = getComputedStyle(document.body);

function widthOf(text: string, weight: number): number {
  if (!ruler) return 0;
  ruler.font = `${weight} ${fontSize} ${fontFamily}`;
  return Math.ceil(ruler.measureText(text).width);
}

function shownText(row: Row, column: ResultColumn, isFormatted: boolean): string {
  const value = valueOf(row, column);
  if (!isFormatted) return cellText(value);
  if (!Array.isArray(value)) return cellText(formattedValueOf(row, column) ?? value);
  const children = rowsIn(value.slice(0, PREVIEWED_CHILDREN));
  const [first] = new ColumnSet().addFrom(children).columns;
  const preview = first ? children.map((child) => shownText(child, first, true)).join("; ") : "";
  return `(${value.length}) ${preview}${value.length > children.length ? "…" : ""}`;
}

/** The address of the record that a key or a lookup names. */
function linkOf(row: Row, column: ResultColumn, clientUrl: string): string | undefined {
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

/** Only the rows in view are in the page. The columns have fixed widths, or they would jump as rows come and go. */
export function Grid({ label, rows, columns, isFormatted, clientUrl }: Props): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const { indexes, above, below } = useVirtualRows(scroller, rows.length);
  const layouts = useMemo(
    () =>
      columns.map((column) => {
        const measured = rows.slice(0, MEASURED_ROWS);
        const widest = Math.max(
          widthOf(column.name, 600),
          ...measured.map((row) => widthOf(shownText(row, column, isFormatted).slice(0, 100), 400)),
        );
        const isNumber =
          measured.some((row) => typeof valueOf(row, column) === "number") &&
          (column.type !== "choice" || !isFormatted);
        return {
          width: PADDING + Math.min(Math.max(widest * 1.05, 64), 360),
          alignment: isNumber ? "number" : undefined,
        };
      }),
    [columns, isFormatted],
  );
  const numberWidth = PADDING + widthOf(String(Math.max(rows.length, 10)), 400);
  const spacer = (height: number): JSX.Element | false =>
    height > 0 && <tr aria-hidden="true" style={{ height }} />;

  const cell = (row: Row, column: ResultColumn, index: number): JSX.Element => {
    const [whole, link] = [shownText(row, column, isFormatted), linkOf(row, column, clientUrl)];
    const text = whole.length > LONGEST_CELL ? `${whole.slice(0, LONGEST_CELL)}…` : whole;
    return (
      <td key={column.name} class={layouts[index]?.alignment} title={text}>
        {link && text ? (
          <a href={link} target="_blank" rel="noopener">
            {text}
          </a>
        ) : (
          text
        )}
      </td>
    );
  };

  return (
    <div class="grid" ref={scroller} role="group" aria-label={label} tabIndex={0}>
      <table
        aria-rowcount={rows.length + 1}
        style={{ width: layouts.reduce((total, { width }) => total + width, numberWidth) }}
      >
        <thead>
          <tr aria-rowindex={1}>
            <th scope="col" class="number quiet" style={{ width: numberWidth }}>
              #
            </th>
            {columns.map(({ name }, index) => (
              <th
                key={name}
                scope="col"
                title={name}
                class={layouts[index]?.alignment}
                style={{ width: layouts[index]?.width }}
              >
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {spacer(above)}
          {indexes.map((position) => (
            <tr key={position} aria-rowindex={position + 2}>
              <td class="number quiet">{position + 1}</td>
              {columns.map((column, index) => cell(rows[position] ?? {}, column, index))}
            </tr>
          ))}
          {spacer(below)}
        </tbody>
      </table>
    </div>
  );
}
