import type { Text } from "../../locale";
import { rawText, type Row } from "../../query/rows/annotations";
import { messages } from "../messages";

/** Some rows of a response, and what the reference says of them. */
export interface Check {
  readonly rows: readonly Row[];
  /** The sample's rows for the whole query, in order, before any paging. */
  readonly reference: readonly Row[];
  /** The property that tells the sample's rows from the organization's. Totals have none. */
  readonly key?: string;
  /** Whether one of the organization's own rows satisfies the filter, where its columns can tell. */
  readonly accepts?: (row: Row) => boolean;
  /** The page size. Some hosts ignore it, which is wrong only where the step is about it and says `exact`. */
  readonly size?: number;
  readonly exact?: boolean;
  readonly hasMore?: boolean;
  /** The rows of the pages before this one. */
  readonly earlier?: readonly Row[];
  /** The reference is sorted by full name, whose format the organization chooses. */
  readonly byName?: "ascending" | "descending";
}

export interface Evidence {
  /** The keys of everything that this run created. */
  readonly ownIds: ReadonlySet<string>;
  /** The reference's full names, as this organization formats them. */
  readonly fullNames: ReadonlyMap<string, string>;
}

export interface Verdict {
  readonly kind: "matches" | "differs" | "wrong";
  /** The keys of the organization's own rows among the results. */
  readonly foreignIds: readonly string[];
  readonly partial: boolean;
  readonly notes: readonly Text[];
}

export function judge(checks: readonly Check[], evidence: Evidence): Verdict {
  const results = checks.map((check) => judgeOne(check, evidence));
  const differences = results.flatMap((result) => result.differences);
  const foreignIds = [...new Set(results.flatMap((result) => result.foreignIds))];
  const partial = results.some((result) => result.partial);
  const isDifferent = foreignIds.length > 0;
  return {
    kind: differences.length > 0 ? "wrong" : isDifferent ? "differs" : "matches",
    foreignIds,
    partial,
    notes: [
      ...differences,
      ...(isDifferent ? [messages.foreignRows(foreignIds.length)] : []),
      ...(partial ? [messages.partial] : []),
    ],
  };
}

function judgeOne(
  check: Check,
  { ownIds, fullNames }: Evidence,
): { differences: Text[]; foreignIds: string[]; partial: boolean } {
  const { rows, key, size = Infinity, exact = false, earlier = [], accepts = () => true } = check;
  const isOwn = (row: Row): boolean => key === undefined || ownIds.has(rawText(row[key]));
  const own = rows.filter(isOwn);
  const foreign = rows.filter((row) => !isOwn(row));

  // The organization's rows take up places on the page, and push the sample's towards the next.
  const start = earlier.filter(isOwn).length;
  const expected = referenceFor(check, fullNames).slice(
    start,
    start + Math.max(size, rows.length) - foreign.length,
  );
  const columns = Object.keys(check.reference[0] ?? rows[0] ?? {}).filter((name) => !name.includes("@"));
  const show = (row: Row | undefined): string | undefined =>
    row && `(${(columns.length > 0 ? columns : [key ?? ""]).map((name) => rawText(row[name])).join(", ")})`;

  const differences = [
    ...(exact && rows.length > size ? [messages.tooManyRows(size, rows.length)] : []),
    ...foreign.filter((row) => !accepts(row)).map((row) => messages.filterIgnored(show(row) ?? "")),
    ...Array.from({ length: Math.max(own.length, expected.length) }).flatMap((_, index) =>
      isSameRow(expected[index], own[index])
        ? []
        : messages.rowDiffers(index + 1, show(expected[index]), show(own[index])),
    ),
  ];
  return {
    differences,
    foreignIds: [...earlier, ...rows].filter((row) => !isOwn(row)).map((row) => rawText(row[key ?? ""])),
    partial: (check.hasMore === true && !exact) || (rows.length >= size && foreign.length > 0),
  };
}

function referenceFor({ reference, byName }: Check, fullNames: Evidence["fullNames"]): Row[] {
  const named = reference.map((row) =>
    "fullname" in row ? { ...row, fullname: fullNames.get(rawText(row.fullname)) ?? row.fullname } : row,
  );
  const direction = byName === "descending" ? -1 : 1;
  return byName
    ? named.sort(
        (one, other) => direction * rawText(one.fullname).localeCompare(rawText(other.fullname), "en"),
      )
    : named;
}

/** Numbers agree to the cent, since servers round an average to different lengths. */
function isSameRow(expected: Row | undefined, actual: Row | undefined): boolean {
  if (!expected || !actual) return false;
  return Object.entries(expected).every(([name, value]) => {
    const found = actual[name];
    return typeof value === "number" && typeof found === "number"
      ? Math.abs(value - found) < 0.005
      : value === found;
  });
}
