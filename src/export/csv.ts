import Papa from "papaparse";
import type { Row } from "../query/rows/annotations";
import { type ColumnSet, headersOf, type ResultColumn } from "../query/rows/columns";
import { cellOf, columnsToWrite, type Cell, type Style } from "./cells";

export interface Dialect extends Style {
  readonly separator: "," | ";" | "\t";
  readonly decimalComma?: boolean;
  /** For the clipboard, where a range goes with no header. */
  readonly omitsHeader?: boolean;
}

/** Without it, Excel reads the file in the machine's own code page. */
export const BYTE_ORDER_MARK = "\ufeff";

const ROWS_AT_A_TIME = 100;
const LINE_END = "\r\n";
const LOOKS_LIKE_FORMULA = /^(\s*[=+\-@]|[\t\r])/;

/** Writes rows as they come. The header is asked for last, since a late row can bring a new column. */
export class CsvEncoder {
  private readonly known: ColumnSet;

  constructor(
    columns: readonly ResultColumn[],
    private readonly dialect: Dialect,
  ) {
    this.known = columnsToWrite(columns, dialect);
  }

  /** How many columns are known so far. */
  get width(): number {
    return this.known.columns.length;
  }

  encode(rows: readonly Row[]): string {
    const { columns } = this.known.addFrom(rows);
    const pieces: string[] = [];
    // A few rows at a time, the garbage dies young, and the heap does not grow with the file.
    for (let start = 0; start < rows.length; start += ROWS_AT_A_TIME) {
      pieces.push(
        this.lines(
          rows
            .slice(start, start + ROWS_AT_A_TIME)
            .map((row) => columns.map((column) => this.safe(cellOf(row, column, this.dialect)))),
        ),
      );
    }
    return pieces.join("");
  }

  header(): string {
    return this.lines([
      headersOf(this.known.columns, this.dialect.displayNames).map((name) => this.safe(name)),
    ]);
  }

  /** Rows that were written at a smaller width, with an empty cell for each column that has turned up since. */
  widened(text: string, width: number): string {
    const padding = this.dialect.separator.repeat(this.width - width);
    return text.replace(/"[^"]*"|\r\n/g, (piece) => (piece === LINE_END ? padding + piece : piece));
  }

  /** An apostrophe keeps a spreadsheet from running text as a formula. A negative number is no text, and gets none. */
  private safe(cell: Cell): Cell {
    if (typeof cell === "string") return LOOKS_LIKE_FORMULA.test(cell) ? `'${cell}` : cell;
    return typeof cell === "number" && this.dialect.decimalComma ? String(cell).replace(".", ",") : cell;
  }

  private lines(cells: Cell[][]): string {
    // Joining copies the text into one piece. Adding would keep every small part of it alive.
    return [Papa.unparse(cells, { delimiter: this.dialect.separator, newline: LINE_END }), LINE_END].join("");
  }
}
