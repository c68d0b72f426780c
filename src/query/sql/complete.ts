import { companionOf, type Catalog, type Column, type Relationship, type Table } from "../../schema/catalog";
import { QueryError } from "../text/findings";
import { relationshipRank } from "../text/ranks";
import {
  choiceSuggestions,
  columnSuggestions,
  keywords,
  tableSuggestions,
  type Completions,
  type Suggestion,
} from "../text/suggestions";
import { functionNames } from "./functions/functions";
import { isReserved, quotedIfNeeded } from "./syntax/keywords";
import { tokensIn, type Token } from "./syntax/tokens";

// A statement that is being typed does not parse, so this works on its tokens.

interface Mention {
  readonly table: Table;
  readonly alias: string;
  readonly from: number;
}

const CLAUSES =
  "SELECT|DISTINCT|TOP|FROM|JOIN|LEFT JOIN|ON|WHERE|GROUP BY|HAVING|ORDER BY|UNION ALL|AS|AND|OR|NOT|IN|LIKE|BETWEEN|IS NULL|IS NOT NULL|EXISTS|CASE|WHEN|THEN|ELSE|END|DESC|DECLARE";
const TYPED_WORD = /[\p{L}\d_@]*$/u;

const wordOf = (token: Token | undefined): string =>
  token?.kind === "word" || token?.kind === "symbol" ? token.text.toUpperCase() : "";
const isName = (token: Token | undefined): token is Token =>
  token?.kind === "quoted name" || (token?.kind === "word" && !isReserved(token.text));

/** The tokens as far as they can be read, and whether that is all of them. */
function readTokens(text: string): { tokens: Token[]; isWhole: boolean } {
  const tokens: Token[] = [];
  try {
    for (const token of tokensIn(text)) tokens.push(token);
    return { tokens, isWhole: true };
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    return { tokens, isWhole: false };
  }
}

export function completeSql(text: string, cursor: number, catalog: Catalog): Completions {
  const from = cursor - (TYPED_WORD.exec(text.slice(Math.max(0, cursor - 200), cursor))?.[0].length ?? 0);
  const offer = (suggestions: readonly Suggestion[], opensAtOnce = false): Completions => ({
    from,
    suggestions,
    opensAtOnce,
    continuesWith: /^[\w@]*$/,
  });
  // A mark at the cursor is lost inside a comment, and a text or a name in brackets is still open there.
  const { tokens: before, isWhole } = readTokens(`${text.slice(0, from)};`);
  if (!isWhole || before.pop()?.at.from !== from) return offer([]);

  const last = wordOf(before.at(-1));
  const owner = last === "." ? before.at(-2)?.text.toLowerCase() : undefined;
  if (last === "FROM" || last === "JOIN" || owner === "dbo") return offer(tableSuggestions(catalog), true);
  const mentions = mentionsIn(readTokens(text).tokens, from, catalog);
  if (owner !== undefined)
    return offer(columnsOf(mentions.findLast(({ alias }) => alias.toLowerCase() === owner)?.table), true);
  const special =
    last === "ON"
      ? joinConditions(mentions.filter((mention) => mention.from < from))
      : valuesAfter(before, mentions);
  if (special.length > 0) return offer(special, true);
  if (last === "AS") return offer([]);
  const variables = new Set(before.filter(({ kind }) => kind === "variable").map((token) => token.text));
  return offer([
    ...mentions.flatMap(({ table, alias }) =>
      columnsOf(table, mentions.length > 1 ? `${quotedIfNeeded(alias)}.` : ""),
    ),
    ...mentions.map(({ alias, table }): Suggestion => ({
      label: alias,
      kind: "table",
      detail: table.label,
      rank: 0,
    })),
    ...keywords(variables),
    ...keywords(CLAUSES.split("|")),
    ...keywords(functionNames, "("),
  ]);
}

/** The tables of the `SELECT` that a place is in, and of those round it. */
function mentionsIn(tokens: readonly Token[], place: number, catalog: Catalog): Mention[] {
  const levels: Mention[][] = [[]];
  let reached: Mention[][] | undefined;
  for (const [index, token] of tokens.entries()) {
    if (token.at.from >= place) reached ??= [...levels];
    const word = wordOf(token);
    if (word === "(") levels.push([]);
    if (word === ")" && levels.length > 1) levels.pop();
    if (word === "UNION") levels.splice(-1, 1, []);
    if (word !== "FROM" && word !== "JOIN") continue;
    const start = wordOf(tokens[index + 2]) === "." ? index + 3 : index + 1;
    const [name, next, afterNext] = tokens.slice(start, start + 3);
    const table = isName(name) ? catalog.table(name.text.toLowerCase()) : undefined;
    const alias = wordOf(next) === "AS" ? afterNext : next;
    const isAlias = isName(alias) && alias.at.from !== place;
    if (table) levels.at(-1)?.push({ table, alias: isAlias ? alias.text : table.name, from: token.at.from });
  }
  return (reached ?? levels).flat();
}

function columnsOf(table: Table | undefined, prefix = ""): Suggestion[] {
  if (!table) return [];
  const labels = [...table.columns.values()].flatMap(
    (column) => companionOf(table, `${column.name}name`) ?? [],
  );
  const columns = [...table.columns.values(), ...labels].filter(({ type }) => type !== "parties");
  const all = columnSuggestions({
    ...table,
    columns: new Map(columns.map((column) => [column.name, column])),
  });
  return all.map((suggestion) => ({
    ...suggestion,
    label: prefix + suggestion.label,
    insert: prefix + quotedIfNeeded(suggestion.label),
  }));
}

/** Each relationship between the table that is being joined and an earlier one. */
function joinConditions(mentions: readonly Mention[]): Suggestion[] {
  const joined = mentions.at(-1);
  if (!joined) return [];
  const conditions = new Map<string, Suggestion>();
  const add = (own: string, earlier: Mention, other: string, along: Relationship): void => {
    const label = `${quotedIfNeeded(joined.alias)}.${own} = ${quotedIfNeeded(earlier.alias)}.${other}`;
    if (!conditions.has(label))
      conditions.set(label, {
        label,
        kind: "relationship",
        detail: along.name,
        rank: relationshipRank(along),
      });
  };
  for (const earlier of mentions.slice(0, -1)) {
    for (const along of earlier.table.relationships.values()) {
      const { table, from, to, through } = along;
      if (through?.table === joined.table.name) add(through.near, earlier, to, along);
      else if (!through && table === joined.table.name) add(from, earlier, to, along);
    }
    for (const along of joined.table.relationships.values()) {
      const { table, from, to, through } = along;
      if (through?.table === earlier.table.name) add(to, earlier, through.near, along);
      else if (!through && table === earlier.table.name) add(to, earlier, from, along);
    }
  }
  return [...conditions.values()];
}

/** After `column =` or inside `column IN (`, the choices: numbers, or labels for a `…name` column. */
function valuesAfter(before: readonly Token[], mentions: readonly Mention[]): Suggestion[] {
  const opening = before.findLastIndex(
    (token) => !["number", "string"].includes(token.kind) && wordOf(token) !== ",",
  );
  const isInList = wordOf(before[opening]) === "(" && wordOf(before[opening - 1]) === "IN";
  const isCompared = ["=", "<>", "!="].includes(wordOf(before.at(-1)));
  if (!isCompared && !(isInList && ["(", ","].includes(wordOf(before.at(-1))))) return [];
  const end = isCompared ? before.length - 2 : opening - (wordOf(before[opening - 2]) === "NOT" ? 3 : 2);
  const name = before[end]?.text.toLowerCase() ?? "";
  const owner = wordOf(before[end - 1]) === "." ? before[end - 2]?.text.toLowerCase() : undefined;
  const [column]: Column[] = mentions
    .filter(({ alias }) => owner === undefined || alias.toLowerCase() === owner)
    .flatMap(({ table }) => table.columns.get(name) ?? companionOf(table, name) ?? []);
  if (!column?.of) return choiceSuggestions(column);
  return (column.of.choices ?? []).map(({ label }) => ({
    label,
    kind: "value",
    insert: `'${label.replaceAll("'", "''")}'`,
  }));
}
