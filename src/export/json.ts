import type { Row } from "../query/annotations";

/** Writes one array, a row to a line, as the rows come. */
export class JsonEncoder {
  private hasRows = false;

  encode(rows: readonly Row[]): string {
    if (rows.length === 0) return "";
    const start = this.hasRows ? ",\n" : "[\n";
    this.hasRows = true;
    return start + rows.map((row) => JSON.stringify(row)).join(",\n");
  }

  end(): string {
    return this.hasRows ? "\n]\n" : "[]\n";
  }
}
