import { distance } from "fastest-levenshtein";
import { sentences, type Text } from "../language";
import type { Catalog, Table } from "../schema/catalog";
import { prefixOf } from "../schema/prefix";
import { QueryError, unknownName, type Name } from "./findings";
import { messages } from "./messages";

/** So near to a known name that it is a slip, and not a name of its own. Names that differ by a number are siblings. */
function isSlip(written: string, { finding: { fix } }: QueryError): boolean {
  const [one, other] = [written.toLowerCase(), fix?.insert.toLowerCase()];
  if (other === undefined || prefixOf(one) !== prefixOf(other)) return false;
  if (one !== other && prefixOf(one) && one.replace(/\d/g, "") === other.replace(/\d/g, "")) return false;
  const letters = (word: string): string => word.split("").sort().join("");
  return distance(one, other) <= (letters(one) === letters(other) || one.length > 15 ? 2 : 1);
}

/** Files tell only part of what an environment has, so a name that they lack may still be right. */
const notLoaded = (message: Text, { finding: { at, fix, cause } }: QueryError): QueryError =>
  new QueryError(
    sentences([message, ...(fix ? [messages.didYouMean(fix.insert)] : []), messages.notLoaded]),
    at,
    {
      fix,
      cause,
      severity: "warning",
      isUnknown: true,
    },
  );

export function unknownTable(
  message: Text,
  name: Name,
  known: readonly string[],
  { isOffline }: Pick<Catalog, "isOffline">,
): QueryError {
  const error = unknownName(message, name, known, "table");
  return isOffline && !isSlip(name.text, error) ? notLoaded(message, error) : error;
}

export const absentTable = (table: string, name: Name): QueryError =>
  notLoaded(messages.unknownTable(table), new QueryError(messages.unknownTable(table), name.at));

export function unknownColumn(table: Table, name: Name, known: Iterable<string>): QueryError {
  const message = messages.unknownColumn(name.text, table.name);
  const error = unknownName(message, name, known, "column");
  const prefix = prefixOf(name.text);
  const mayExist =
    table.known === "some" ||
    (table.known !== undefined && prefix !== undefined && prefix !== prefixOf(table.name));
  return mayExist && !isSlip(name.text, error) ? notLoaded(message, error) : error;
}

/** Any other table may bring a relationship. Such a name has an underscore, or is that of a lookup. */
export function unknownRelationship(table: Table, name: Name): QueryError {
  const message = messages.unknownRelationship(name.text, table.name);
  const error = unknownName(message, name, table.relationships.keys());
  const mayExist = name.text.includes("_") || table.columns.get(name.text.toLowerCase())?.type === "lookup";
  return table.known && mayExist && !isSlip(name.text, error) ? notLoaded(message, error) : error;
}
