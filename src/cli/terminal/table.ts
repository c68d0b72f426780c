import { cellOf, isMoment, type Style } from "../../export/cells";
import type { Batches } from "../../export/file";
import type { Row } from "../../query/rows/annotations";
import {
  cellText,
  ColumnSet,
  formattedValueOf,
  headersOf,
  valueOf,
  type ResultColumn,
} from "../../query/rows/columns";
import { printable } from "./usage";

/** A column wider than this is not padded to its longest value, though no value is cut. */
const WIDEST = 60;

export async function* tableContent(
  batches: Batches,
  asked: readonly ResultColumn[],
  style: Style,
): AsyncGenerator<string> {
  const rows: Row[] = [];
  for await (const batch of batches) for (const row of batch) rows.push(row);
  const { columns } = new ColumnSet(asked).addFrom(rows);
  const headers = headersOf(columns, style.displayNames);
  const shown = (row: Row, column: ResultColumn): unknown =>
    style.offsetAt && isMoment(column)
      ? cellOf(row, column, style)
      : (formattedValueOf(row, column) ?? valueOf(row, column));
  const lines = rows.map((row) => columns.map((column) => printable(cellText(shown(row, column)))));
  const widths = headers.map((name, index) =>
    lines.reduce(
      (widest, cells) => Math.max(widest, Math.min(cells[index]?.length ?? 0, WIDEST)),
      name.length,
    ),
  );
  for (const cells of [headers.map(printable), widths.map((width) => "-".repeat(width)), ...lines]) {
    yield `${cells
      .map((cell, index) => cell.padEnd(widths[index] ?? 0))
      .join("  ")
      .trimEnd()}\n`;
  }
}
