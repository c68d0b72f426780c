import { propertyName, tableOfSet, type Catalog, type Relationship, type Table } from "../../schema/catalog";
import { stringFunctions } from "./bind/call";
import { expandOptions, queryOptions } from "./options";
import { comparisons, operatorsByFunction } from "../tree/operators";
import { PREAMBLE } from "../source";
import {
  choiceSuggestions,
  columnSuggestions,
  keywords,
  tableSuggestions,
  type Completions,
  type Suggestion,
} from "../text/suggestions";
import { relationshipRank } from "../text/ranks";
import { anyOf, optional, sequence } from "../text/patterns";

/** How far back a pattern that ends at the cursor looks, so that a long query stays quick. */
const RECENT = 300;

const SET = /^(\w+)/;
const KEY_AND_NAVIGATION = /\([^)]*\)\/?(\w*)/;
const OPTIONS = /\?([^]*)/;
const URL_PARTS = sequence([SET, optional(KEY_AND_NAVIGATION), /[^?]*/, optional(OPTIONS), /$/]);

const QUOTED = /'[^']*'?|"[^"]*"?/;
const OPTION_START = /(\$\w+)=/;
const LAMBDA_START = /([\w/]+)\/(?:any|all)\((\w+):/;
const BRACKET_START = /([\w./]*)\(/;
const PATH_OR_MARK = /[\w./]+|[&;)]/;
const TOKEN = anyOf([QUOTED, OPTION_START, LAMBDA_START, BRACKET_START, PATH_OR_MARK], "g");
const UNFINISHED_TEXT = /^('[^']*|"[^"]*)$/;

/** Where a path of navigation properties leads, and its last step. */
interface Reached {
  readonly table?: Table;
  readonly last?: Relationship;
}

/** What holds inside the innermost open bracket. */
interface Place {
  readonly table: Table | undefined;
  readonly option?: string;
  readonly isExpansion?: boolean;
  readonly variables: ReadonlyMap<string, Table | undefined>;
}

/** Text that is being typed does not parse, so this reads only as much as it needs: brackets and option names. */
export function completeOData(before: string, catalog: Catalog): Completions {
  const word = /[\w$.]*$/.exec(before.slice(-RECENT))?.[0] ?? "";
  const lead = before.slice(PREAMBLE.exec(before)?.[0].length, before.length - word.length);
  return { from: before.length - word.length, suggestions: suggestionsAfter(lead, catalog) };
}

const relationshipSuggestions = (table: Table | undefined, after = ""): Suggestion[] =>
  [...(table?.relationships.values() ?? [])].map((relationship) => ({
    label: relationship.name,
    kind: "relationship",
    detail: relationship.kind === "single" ? relationship.table : `${relationship.table}[]`,
    insert: relationship.name + after,
    rank: relationshipRank(relationship),
  }));

function follow(path: string, { table, variables }: Place, catalog: Catalog): Reached {
  let reached: Reached = { table };
  for (const name of path.split("/").filter(Boolean)) {
    const last = reached.table?.relationships.get(name);
    reached = variables.has(name)
      ? { table: variables.get(name) }
      : { table: last && catalog.table(last.table), last };
  }
  return reached;
}

function placeAfter(tokens: readonly RegExpMatchArray[], root: Place, catalog: Catalog): Place {
  const outer: Place[] = [];
  let place = root;
  for (const [token, option, lambdaPath, variable, called] of tokens) {
    if (token === "&") {
      outer.length = 0;
      place = root;
    } else if (token === ")") place = outer.pop() ?? place;
    else if (token === ";" || option) place = { ...place, option };
    else if (lambdaPath && variable) {
      outer.push(place);
      const { table } = follow(lambdaPath, place, catalog);
      place = { ...place, variables: new Map(place.variables).set(variable, table) };
    } else if (called !== undefined) {
      outer.push(place);
      if (place.option === "$expand")
        place = { ...root, table: follow(called, place, catalog).table, isExpansion: true };
    }
  }
  return place;
}

function suggestionsAfter(lead: string, catalog: Catalog): Suggestion[] {
  if (lead === "") return tableSuggestions(catalog, ({ entitySet }) => entitySet);
  const [, set = "", navigation = "", options] = URL_PARTS.exec(lead) ?? [];
  const start = tableOfSet(catalog, set);
  if (options === undefined) return lead.endsWith(")/") ? relationshipSuggestions(start) : [];
  const tokens = [...options.matchAll(TOKEN)];
  const root: Place = {
    table: follow(navigation, { table: start, variables: new Map() }, catalog).table,
    variables: new Map(),
  };
  const place = placeAfter(tokens, root, catalog);
  if (UNFINISHED_TEXT.test(tokens.at(-1)?.[0] ?? "")) {
    const [, owner] = /([\w/]*?)Microsoft[\w.]+\(PropertyName='$/.exec(options.slice(-RECENT)) ?? [];
    return owner === undefined ? [] : columnSuggestions(follow(owner, place, catalog).table);
  }
  if (place.option === undefined) return keywords(place.isExpansion ? expandOptions : queryOptions, "=");
  if (place.option === "$select") return columnSuggestions(place.table, propertyName);
  if (place.option === "$expand") return relationshipSuggestions(place.table);
  if (place.option === "$count") return keywords(["true", "false"]);
  return place.option === "$top" ? [] : inExpression(options, place, (path) => follow(path, place, catalog));
}

function inExpression(
  before: string,
  { option, variables }: Place,
  follow: (path: string) => Reached,
): Suggestion[] {
  const [, owner = "", property, operator] =
    /([\w/]*?)(\w+)\s+(?:(eq|ne|gt|ge|lt|le)\s+)?$/.exec(before.slice(-RECENT)) ?? [];
  const column = [...((property && follow(owner).table?.columns.values()) || [])].find(
    (candidate) => propertyName(candidate) === property,
  );
  if (column && operator)
    return [
      ...(column.type === "boolean" ? keywords(["true", "false"]) : choiceSuggestions(column)),
      ...keywords(["null"]),
    ];
  if (column && option === "$orderby") return keywords(["asc", "desc"], " ");
  if (column) return keywords(option === "$apply" ? [...comparisons, "with"] : comparisons, " ");
  if (/\bwith\s+$/.test(before)) return keywords(["sum", "average", "min", "max"], " as ");
  if (option === "$apply" && /(\$apply=|\)\/)$/.test(before))
    return keywords(["filter", "groupby", "aggregate"], "(");
  if (/(['\d)]|\btrue|\bfalse|\bnull)\s+$/.test(before)) return keywords(["and", "or"], " ");

  const path = /[\w/]*$/.exec(before.slice(-RECENT))?.[0] ?? "";
  if (path === "" && variables.size > 0)
    return [...keywords(variables.keys(), "/"), ...keywords(stringFunctions.keys(), "(")];
  const { table, last } = follow(path);
  if (last && last.kind !== "single") return keywords(["any", "all"], `(${last.table.charAt(0)}:`);
  const functions =
    option === "$orderby"
      ? []
      : [
          ...(path === "" ? [...keywords(stringFunctions.keys(), "("), ...keywords(["not"], " ")] : []),
          ...keywords(operatorsByFunction.keys(), "(PropertyName='"),
        ];
  return [...columnSuggestions(table, propertyName), ...relationshipSuggestions(table, "/"), ...functions];
}
