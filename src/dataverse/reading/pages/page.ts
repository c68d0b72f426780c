import { text, TextError } from "../../../locale";
import { annotations, isRow, type Row } from "../../../query/rows/annotations";
import { limits, mayBeCapped } from "../../../query/limits";
import type { GetOptions, HttpClient } from "../../transport/http-client";
import type { Progress } from "../progress";

export interface ReadOptions extends Omit<GetOptions, "prefer"> {
  readonly pageSize?: number;
  /** Whether to ask for formatted values and the tables of lookups, which cost the server time. */
  readonly formatted: boolean;
  /** How many requests may be under way at once. One by default. */
  readonly parallel?: number;
  readonly onProgress?: (progress: Progress) => void;
  /** Set where only a collection can be the answer, and not a record or nothing. */
  readonly expectsRows?: boolean;
  /** Called for each page that is not the last. */
  readonly onMore?: () => void;
}

export interface Page {
  readonly rows: Row[];
  readonly hasMore: boolean;
  readonly nextLink?: string;
  readonly cookie?: string;
  /** What the server counted, where the query asked. It stops at 5,000. */
  readonly count?: number;
}

/** The rest of a result cannot be read. The rows so far are right, but they are not all. */
export class Unreachable extends TextError {}

export const unreachable = {
  byNumber: text(
    `This query cannot be paged by cookie, and page numbers reach only the first ${limits.rowsByPageNumber} rows. Sort by columns of the main table alone, or split the query with a filter.`,
    `Esta consulta não pode ser paginada por cookie, e os números de página só alcançam as primeiras ${limits.rowsByPageNumber} linhas. Ordene só por colunas da tabela principal ou divida a consulta com um filtro.`,
  ),
  children: (id: string) =>
    text(
      `The record ${id} has more than ${limits.rowsByPageNumber} linked rows, which is as far as page numbers reach. Query the linked table instead.`,
      `O registro ${id} tem mais de ${limits.rowsByPageNumber} linhas vinculadas, o máximo que os números de página alcançam. Consulte a tabela vinculada.`,
    ),
  shifted: text(
    "Rows moved between one page and the next, so some could be lost or doubled. Records were changed during the read, or the order has ties. Run it again, or sort by columns of the main table alone.",
    "Linhas mudaram de lugar entre uma página e a seguinte, então algumas poderiam se perder ou se repetir. Registros foram alterados durante a leitura, ou a ordem tem empates. Execute de novo ou ordene só por colunas da tabela principal.",
  ),
  stuck: text(
    "The server says that there are more rows, but gives no way to reach them.",
    "O servidor diz que há mais linhas, mas não dá como alcançá-las.",
  ),
  noRows: text(
    "The server answered with something other than rows. A gateway may have taken its place.",
    "O servidor respondeu com algo que não são linhas. Um gateway pode ter respondido em seu lugar.",
  ),
  inOneRequest: text(
    "One request cannot total this many rows (AggregateQueryRecordLimit). Get all, or --all on the command line, goes further.",
    "Uma só solicitação não totaliza tantas linhas (AggregateQueryRecordLimit). Obter tudo, ou --all na linha de comando, vai além.",
  ),
  capped: (what: string) =>
    text(
      `${what} stopped at the most rows that one request gives, and the server gives no way to the rest. Narrow the query.`,
      `${what} parou no máximo de linhas de uma solicitação, e o servidor não dá como chegar ao resto. Restrinja a consulta.`,
    ),
};

const optionalText = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);

function asked({ formatted, signal, gate, keepsDigits }: ReadOptions, maxPageSize?: number): GetOptions {
  const wanted = formatted
    ? "*"
    : [annotations.cookie, annotations.moreRecords].map((name) => name.slice(1)).join();
  const prefer = `odata.include-annotations="${wanted}"${maxPageSize ? `,odata.maxpagesize=${maxPageSize}` : ""}`;
  return { signal, gate, keepsDigits, prefer };
}

/** One request. */
export async function getPage(
  client: HttpClient,
  path: string,
  options: ReadOptions,
  maxPageSize?: number,
): Promise<Page> {
  // `/$value` is not JSON, and the property alone gives the same value.
  const body = await client.get(path.replace(/\/\$value(?=$|\?)/, ""), asked(options, maxPageSize));
  const page = pageOf(body, options.expectsRows === true || path.includes("?fetchXml="));
  if (page.hasMore) options.onMore?.();
  return page;
}

/** One request too, for several small pages. */
export const getPages = async (
  client: HttpClient,
  paths: readonly string[],
  options: ReadOptions,
): Promise<Page[]> => (await client.getEach(paths, asked(options))).map((body) => pageOf(body, true));

/** A single record is a page of one row, and so is the number that `/$count` gives. */
function pageOf(body: unknown, expectsRows: boolean): Page {
  const isCollection = isRow(body) && Array.isArray(body.value);
  const isError = isRow(body) && Object.keys(body).join() === "error";
  if (isError || (expectsRows && !isCollection)) throw new Unreachable(unreachable.noRows);
  if (!isRow(body)) return { rows: body === null ? [] : [{ count: body }], hasMore: false };
  if (!Array.isArray(body.value)) return { rows: [body], hasMore: false };
  const nextLink = optionalText(body[annotations.nextLink]);
  const count = body["@odata.count"];
  const hasMore = nextLink !== undefined || body[annotations.moreRecords] === true;
  return {
    rows: body.value as Row[],
    nextLink,
    hasMore,
    cookie: optionalText(body[annotations.cookie]),
    count: typeof count === "number" && count >= 0 ? count : undefined,
  };
}

/** What a row holds, without its version and annotations. */
export const contentOf = (row: Row): string =>
  JSON.stringify(Object.entries(row).filter(([name]) => !name.includes("@")));

export type Batches = AsyncIterable<Row[]> | Iterable<Row[]>;

export async function* joined(...parts: readonly Batches[]): AsyncGenerator<Row[]> {
  for (const part of parts) yield* part;
}

/** Stops after `top` rows. Dataverse cannot combine `top` with paging, so it is counted here. */
export async function* upTo(top: number | undefined, batches: AsyncIterable<Row[]>): AsyncGenerator<Row[]> {
  let room = top ?? Infinity;
  for await (const rows of batches) {
    yield rows.length > room ? rows.slice(0, room) : rows;
    room -= rows.length;
    if (room <= 0) return;
  }
}

/** A `top` can end at a small page with no sign. Asked for as a page of that size, it says whether there is more. */
export const mayHaveCutTop = ({ rows, hasMore }: Page, top: number | undefined): boolean =>
  !hasMore && top !== undefined && top > rows.length && mayBeCapped(rows.length);
