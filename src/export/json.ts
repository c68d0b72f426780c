import type { Row } from "../query/rows/annotations";
import { ColumnSet, headersOf, holderOf, valueOf, type ResultColumn } from "../query/rows/columns";
import { toLocal } from "../query/rows/time-zone";
import { cellOf, isMoment, type Style } from "./cells";

/** Writes one array, a row to a line, as the rows come. */
export class JsonEncoder {
  private hasRows = false;
  private readonly known: ColumnSet;

  constructor(
    columns: readonly ResultColumn[],
    private readonly style: Style,
  ) {
    this.known = new ColumnSet(columns);
  }

  encode(rows: readonly Row[]): string {
    if (rows.length === 0) return "";
    const start = this.hasRows ? ",\n" : "[\n";
    this.hasRows = true;
    return (
      start +
      this.styled(rows)
        .map((row) => JSON.stringify(row))
        .join(",\n")
    );
  }

  /** Rows stay as the server sent them, unless display names or a time zone are asked for. */
  private styled(sent: readonly Row[]): readonly Row[] {
    const { offsetAt, displayNames, labels } = this.style;
    if (!offsetAt && !displayNames) return sent;
    const { columns } = this.known.addFrom(sent);
    const rows = structuredClone(sent);
    for (const column of columns.filter(isMoment))
      for (const row of rows) {
        const value = valueOf(row, column);
        if (offsetAt && typeof value === "string")
          Object.assign(holderOf(row, column) ?? {}, { [column.property]: toLocal(value, offsetAt) });
      }
    if (!displayNames) return rows;
    const headers = headersOf(columns, true);
    const valueIn = (row: Row, column: ResultColumn): unknown =>
      column.children ? valueOf(row, column) : cellOf(row, column, { labels });
    return rows.map((row) =>
      Object.fromEntries(
        columns.map((column, index) => [headers[index] ?? column.name, valueIn(row, column)]),
      ),
    );
  }

  end(): string {
    return this.hasRows ? "\n]\n" : "[]\n";
  }
}
