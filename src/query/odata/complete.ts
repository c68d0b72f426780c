import { propertyName, tableOfSet, type Catalog, type Relationship, type Table } from "../../schema/catalog";
import { stringFunctions } from "./bind/call";
import { expandOptions, queryOptions } from "./options";
import { comparisons, operatorsByFunction } from "../tree/operators";
import { PREAMBLE } from "../source";
import {
  choiceSuggestions,
  columnSuggestions,
  keywords,
  type Completions,
  type Suggestion,
} from "../text/suggestions";

/** How far back a pattern that ends at the cursor looks, so that a long query stays quick. */
const RECENT = 300;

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
  [...(table?.relationships.values() ?? [])].map(({ name, kind, table: far }) => ({
    label: name,
    kind: "relationship",
    detail: kind === "single" ? far : `${far}[]`,
    insert: name + after,
  }));

function suggestionsAfter(lead: string, catalog: Catalog): Suggestion[] {
  if (lead === "")
    return catalog.tables.map(({ entitySet, label }) => ({ label: entitySet, kind: "table", detail: label }));
  const [, set = "", navigation = "", options] =
    /^(\w+)(?:\([^)]*\)\/?(\w*))?[^?]*(?:\?([^]*))?$/.exec(lead) ?? [];
  const start = tableOfSet(catalog, set);
  if (options === undefined) return lead.endsWith(")/") ? relationshipSuggestions(start) : [];

  const follow = (path: string, place: Place): { table?: Table; last?: Relationship } =>
    path
      .split("/")
      .filter(Boolean)
      .reduce<{ table?: Table; last?: Relationship }>(
        ({ table }, name) => {
          if (place.variables.has(name)) return { table: place.variables.get(name) };
          const last = table?.relationships.get(name);
          return { table: last && catalog.table(last.table), last };
        },
        { table: place.table },
      );

  const root: Place = {
    table: follow(navigation, { table: start, variables: new Map() }).table,
    variables: new Map(),
  };
  let places = [root];
  let isInText = false;
  for (const [token, option, lambdaPath, variable, called] of options.matchAll(
    /'[^']*'?|"[^"]*"?|(\$\w+)=|([\w/]+)\/(?:any|all)\((\w+):|([\w./]*)\(|[\w./]+|[&;)]/g,
  )) {
    const place = places.at(-1) ?? root;
    isInText = /^('[^']*|"[^"]*)$/.test(token);
    if (token === "&") places = [root];
    else if (token === ")") places = places.slice(0, Math.max(1, places.length - 1));
    else if (token === ";" || option) places = [...places.slice(0, -1), { ...place, option }];
    else if (lambdaPath && variable)
      places.push({
        ...place,
        variables: new Map([...place.variables, [variable, follow(lambdaPath, place).table]]),
      });
    else if (called !== undefined)
      places.push(
        place.option === "$expand"
          ? { ...root, table: follow(called, place).table, isExpansion: true }
          : place,
      );
  }
  const place = places.at(-1) ?? root;
  if (isInText) {
    const [, owner] = /([\w/]*?)Microsoft[\w.]+\(PropertyName='$/.exec(options.slice(-RECENT)) ?? [];
    return owner === undefined ? [] : columnSuggestions(follow(owner, place).table);
  }
  if (place.option === undefined) return keywords(place.isExpansion ? expandOptions : queryOptions, "=");
  if (place.option === "$select") return columnSuggestions(place.table, propertyName);
  if (place.option === "$expand") return relationshipSuggestions(place.table);
  if (place.option === "$count") return keywords(["true", "false"]);
  return place.option === "$top" ? [] : inExpression(options, place, (path) => follow(path, place));
}

function inExpression(
  before: string,
  { option, variables }: Place,
  follow: (path: string) => { table?: Table; last?: Relationship },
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
  if (column)
    return keywords(
      option === "$orderby" ? ["asc", "desc"] : option === "$apply" ? [...comparisons, "with"] : comparisons,
      " ",
    );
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
