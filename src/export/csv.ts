import Papa from "papaparse";
import type { Row } from "../query/annotations";
import { ColumnSet, type ResultColumn } from "../query/columns";
import { cellOf, type Cell } from "./cells";

export interface Dialect {
  readonly separator: "," | ";" | "\t";
  readonly decimalComma?: boolean;
  readonly labels?: boolean;
}

/** Some rows as CSV, and how many columns were known when they were written. */
export interface Segment {
  readonly text: string;
  readonly width: number;
}

/** Without it, Excel reads the file in the machine's own code page. */
export const BYTE_ORDER_MARK = "\ufeff";

const LINE_END = "\r\n";
const LOOKS_LIKE_FORMULA = /^(\s*[=+\-@]|[\t\r])/;

/** Writes rows as they come. The header is asked for last, since a late row can bring a new column. */
export class CsvEncoder {
  private readonly known: ColumnSet;

  constructor(
    columns: readonly ResultColumn[],
    private readonly dialect: Dialect,
  ) {
    this.known = new ColumnSet(columns);
  }

  encode(rows: readonly Row[]): Segment {
    const { columns } = this.known.addFrom(rows);
    const labels = this.dialect.labels === true;
    return {
      width: columns.length,
      text: this.lines(rows.map((row) => columns.map((column) => this.safe(cellOf(row, column, labels))))),
    };
  }

  header(): string {
    return this.lines([this.known.columns.map(({ name }) => this.safe(name))]);
  }

  /** A segment with an empty cell for each column that has turned up since. */
  widened({ text, width }: Segment): string {
    const padding = this.dialect.separator.repeat(this.known.columns.length - width);
    return padding === ""
      ? text
      : text.replace(/"[^"]*"|\r\n/g, (piece) => (piece === LINE_END ? padding + piece : piece));
  }

  /** An apostrophe keeps a spreadsheet from running text as a formula. A negative number is no text, and gets none. */
  private safe(cell: Cell): Cell {
    if (typeof cell === "string") return LOOKS_LIKE_FORMULA.test(cell) ? `'${cell}` : cell;
    return typeof cell === "number" && this.dialect.decimalComma ? String(cell).replace(".", ",") : cell;
  }

  private lines(cells: Cell[][]): string {
    return cells.length === 0
      ? ""
      : Papa.unparse(cells, { delimiter: this.dialect.separator, newline: LINE_END }) + LINE_END;
  }
}
