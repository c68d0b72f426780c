import type { Batches } from "../export/file";
import type { Row } from "../query/annotations";
import { cellText, ColumnSet, formattedValueOf, valueOf, type ResultColumn } from "../query/columns";
import { printable } from "./usage";

/** A column wider than this is not padded to its longest value, though no value is cut. */
const WIDEST = 60;

export async function* tableContent(
  batches: Batches,
  asked: readonly ResultColumn[],
): AsyncGenerator<string> {
  const rows: Row[] = [];
  for await (const batch of batches) for (const row of batch) rows.push(row);
  const { columns } = new ColumnSet(asked).addFrom(rows);
  const lines = rows.map((row) =>
    columns.map((column) => printable(cellText(formattedValueOf(row, column) ?? valueOf(row, column)))),
  );
  const widths = columns.map(({ name }, index) =>
    lines.reduce(
      (widest, cells) => Math.max(widest, Math.min(cells[index]?.length ?? 0, WIDEST)),
      name.length,
    ),
  );
  for (const cells of [
    columns.map(({ name }) => printable(name)),
    widths.map((width) => "-".repeat(width)),
    ...lines,
  ]) {
    yield `${cells
      .map((cell, index) => cell.padEnd(widths[index] ?? 0))
      .join("  ")
      .trimEnd()}\n`;
  }
}
