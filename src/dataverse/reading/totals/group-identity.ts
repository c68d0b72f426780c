import { rawText, type Row } from "../../../query/rows/annotations";
import { fetchPath } from "../../../query/fetchxml/document";
import { unpadded } from "../../../query/rows/collation";
import { element } from "../../../query/text/xml";
import { isText, type TableSummary } from "../../../schema/catalog";
import { getPage } from "../pages/page";
import type { Read } from "../runnable";
import { byLetter, isNull } from "../../../query/rows/compare";
import type { OutputColumn } from "./output-columns";

/** Gives one text for all the values that the server takes for equal, and nothing for null. */
export type Identity = (row: Row) => string | undefined;

const plain = (text: string): string => unpadded(text).toLowerCase();

/** Case never matters in Dataverse. Whether an accent does depends on the organization, so the server is asked. */
export async function identityOf(read: Read, output: OutputColumn, rows: readonly Row[]): Promise<Identity> {
  const valueIn = (row: Row): string | undefined =>
    isNull(row[output.alias]) ? undefined : rawText(row[output.alias]);
  if (!isText(output.field.column)) return valueIn;

  const texts = new Map(rows.flatMap((row) => valueIn(row) ?? []).map((value) => [plain(value), value]));
  const answers = new Map<string, boolean>();
  const areEqual = async (one: string, other: string): Promise<boolean> => {
    const question = differenceOf(one, other);
    const answer =
      answers.get(question) ??
      (await ask(
        read,
        output,
        [one, other].map((key) => texts.get(key)),
      ));
    answers.set(question, answer);
    return answer;
  };
  const standIns = new Map<string, string>();
  let alike: string[] = [];
  for (const text of [...texts.keys()].sort(byLetter)) {
    if (alike[0] !== undefined && byLetter(alike[0], text) !== 0) alike = [];
    for (const earlier of alike)
      if (!standIns.has(text) && (await areEqual(earlier, text))) standIns.set(text, earlier);
    if (!standIns.has(text)) alike.push(text);
  }
  return (row) => {
    const value = valueIn(row);
    return value === undefined ? undefined : (standIns.get(plain(value)) ?? plain(value));
  };
}

/** The letters in which two texts differ. One answer serves every pair that differs in the same ones. */
function differenceOf(one: string, other: string): string {
  if (one.length !== other.length) return JSON.stringify([one, other]);
  const pairs = one
    .split("")
    .flatMap((letter, at) => (letter === other[at] ? [] : letter + other.charAt(at)));
  return [...new Set(pairs)].sort().join();
}

/** A row can equal both texts only where they equal each other. */
async function ask(
  read: Read,
  { table: name, field }: OutputColumn,
  values: (string | undefined)[],
): Promise<boolean> {
  const table = await read.metadata.use(
    ({ tables }) => tables.find((known) => known.name === name) as TableSummary,
  );
  const conditions = values.map((value) =>
    element("condition", { attribute: field.column.name, operator: "eq", value }),
  );
  const fetch = element("fetch", { top: "1" }, [
    element("entity", { name }, [
      element("attribute", { name: table.key }),
      element("filter", {}, conditions),
    ]),
  ]);
  return (await getPage(read.client, fetchPath(table, fetch), read.options)).rows.length > 0;
}
