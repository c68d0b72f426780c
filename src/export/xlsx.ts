import writeXlsxFile, { type Cell as SheetCell } from "write-excel-file/universal";
import { text, TextError } from "../language";
import type { Row } from "../query/annotations";
import { ColumnSet, type ResultColumn } from "../query/columns";
import { cellOf, type Cell } from "./cells";

const MOST_ROWS = 1_048_575;
const MOST_CHARACTERS = 32_767;
const dateFormats: Readonly<Record<string, string>> = { date: "yyyy-mm-dd", datetime: "yyyy-mm-dd hh:mm:ss" };

/** Excel's dates start in 1900, and are off by one before March of that year. */
const FIRST_DATE = "1900-03-01";

/** A workbook has to be held whole. Text goes into text cells, which Excel never runs as formulas. */
export class XlsxBuilder {
  private readonly known: ColumnSet;
  private readonly cells: SheetCell[][] = [];

  constructor(
    columns: readonly ResultColumn[],
    private readonly labels: boolean,
  ) {
    this.known = new ColumnSet(columns);
  }

  add(rows: readonly Row[]): void {
    if (this.cells.length + rows.length > MOST_ROWS) {
      throw new TextError(
        text(
          `A worksheet holds at most ${MOST_ROWS} rows. Export to CSV or JSON.`,
          `Uma planilha tem no máximo ${MOST_ROWS} linhas. Exporte para CSV ou JSON.`,
        ),
      );
    }
    const { columns } = this.known.addFrom(rows);
    for (const row of rows)
      this.cells.push(columns.map((column) => sheetCell(cellOf(row, column, this.labels), column)));
  }

  build(): Promise<Blob> {
    const { columns } = this.known;
    const header = columns.map(({ name }): SheetCell => ({ value: name, type: String, fontWeight: "bold" }));
    return writeXlsxFile([header, ...this.cells], {
      sheet: "Rows",
      stickyRowsCount: 1,
      columns: columns.map(({ name }) => ({ width: Math.max(22, name.length + 2) })),
    }).toBlob();
  }
}

function sheetCell(cell: Cell, { name, type = "other" }: ResultColumn): SheetCell {
  if (typeof cell !== "string") return cell;
  const format = dateFormats[type];
  if (format && cell >= FIRST_DATE && !Number.isNaN(Date.parse(cell)))
    return { value: new Date(cell), type: Date, format };
  if (cell.length > MOST_CHARACTERS) {
    throw new TextError(
      text(
        `A value of ${name} is longer than the ${MOST_CHARACTERS} characters that a cell holds. Export to JSON.`,
        `Um valor de ${name} passa dos ${MOST_CHARACTERS} caracteres que cabem em uma célula. Exporte para JSON.`,
      ),
    );
  }
  // Excel reads _x0041_ as an escape for "A", unless its underscore is escaped in turn.
  return cell.replace(/_(?=x[0-9a-f]{4}_)/gi, "_x005F_");
}
