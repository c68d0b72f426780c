import type { Row } from "../query/rows/annotations";
import { type ColumnSet, headersOf, holderOf, valueOf, type ResultColumn } from "../query/rows/columns";
import { toLocal } from "../query/rows/time-zone";
import { cellOf, columnsToWrite, isMoment, type Style } from "./cells";

/** Writes one array, a row to a line, as the rows come. */
export class JsonEncoder {
  private hasRows = false;
  private readonly known: ColumnSet;

  constructor(
    columns: readonly ResultColumn[],
    private readonly style: Style,
  ) {
    this.known = columnsToWrite(columns, style);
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

  /** Rows stay as the server sent them, unless display names, a time zone or certain columns are asked for. */
  private styled(sent: readonly Row[]): readonly Row[] {
    const { offsetAt, displayNames, labels, only } = this.style;
    if (!offsetAt && !displayNames && !only) return sent;
    const { columns } = this.known.addFrom(sent);
    const rows = structuredClone(sent);
    for (const column of columns.filter(isMoment))
      for (const row of rows) {
        const value = valueOf(row, column);
        if (offsetAt && typeof value === "string")
          Object.assign(holderOf(row, column) ?? {}, { [column.property]: toLocal(value, offsetAt) });
      }
    if (!displayNames && !only) return rows;
    const headers = headersOf(columns, displayNames);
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
