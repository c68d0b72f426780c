import type { Row } from "../query/rows/annotations";
import type { ResultColumn } from "../query/rows/columns";
import { BYTE_ORDER_MARK, CsvEncoder, type Dialect } from "./csv";
import type { FileFormat } from "./formats";
import { JsonEncoder } from "./json";

export type Batches = AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;

/** Holds pieces of text out of the heap until the last row has come: on disk, or in a browser's blobs. */
export interface Spool {
  keep(text: string): Promise<() => Promise<Uint8Array<ArrayBuffer>>>;
}

/** The content of a file, piece by piece. The first piece comes only after the last row, so a failure writes nothing. */
export async function* fileContent(
  format: FileFormat,
  batches: Batches,
  columns: readonly ResultColumn[],
  dialect: Dialect,
  spool: Spool,
): AsyncGenerator<string | Uint8Array<ArrayBuffer>> {
  if (format === "xlsx") {
    const { XlsxBuilder } = await import(/* webpackChunkName: "xlsx" */ "./xlsx");
    const workbook = new XlsxBuilder(columns, dialect);
    for await (const rows of batches) workbook.add(rows);
    yield new Uint8Array(await (await workbook.build()).arrayBuffer());
    return;
  }
  const csv = new CsvEncoder(columns, dialect);
  const json = new JsonEncoder(columns, dialect);
  const kept: { readonly width: number; readonly read: Awaited<ReturnType<Spool["keep"]>> }[] = [];
  for await (const rows of batches) {
    const read = await spool.keep(format === "csv" ? csv.encode(rows) : json.encode(rows));
    kept.push({ read, width: csv.width });
  }
  if (format === "csv") yield BYTE_ORDER_MARK + csv.header();
  for (const { width, read } of kept) {
    const bytes = await read();
    yield width === csv.width ? bytes : csv.widened(new TextDecoder().decode(bytes), width);
  }
  if (format === "json") yield json.end();
}

/** Rows as a spreadsheet takes them from the clipboard. */
export function tabbedText(rows: readonly Row[], columns: readonly ResultColumn[], dialect: Dialect): string {
  const encoder = new CsvEncoder(columns, { ...dialect, separator: "\t" });
  const text = encoder.encode(rows);
  return dialect.omitsHeader ? text : encoder.header() + text;
}
