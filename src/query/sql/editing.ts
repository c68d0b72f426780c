import { text } from "../../locale";
import { Unbuildable } from "../edit/outline";
import type { Editing } from "../language";
import { soundSql } from "./bind/bind";
import { filteredBy } from "./filtered-by";
import { quotedIfNeeded } from "./syntax/keywords";
import { parseSql } from "./syntax/parse";

const hasNoBuilder = text(
  "The builder works on OData and FetchXML, and this is SQL.",
  "O construtor trabalha com OData e FetchXML, e isto é SQL.",
);

export const sqlEditing: Editing = {
  outline() {
    throw new Unbuildable(hasNoBuilder, "fetchxml");
  },
  sortedBy(statement, column, isDescending, catalog) {
    const { outputs } = soundSql(statement, catalog);
    const { from, to } = parseSql(statement).query.orderClause;
    // A name that we made up, or that two columns were given, would not be found. Its number is.
    const isMadeUp =
      /^column\d+$|_\d+$/.test(column) || outputs.some(({ name }) => name.startsWith(`${column}_2`));
    const key = isMadeUp
      ? String(outputs.findIndex(({ name }) => name === column) + 1)
      : quotedIfNeeded(column);
    const space = from < to ? "" : statement.trim().includes("\n") ? "\n" : " ";
    return `${statement.slice(0, from)}${space}ORDER BY ${key}${isDescending ? " DESC" : ""}${statement.slice(to)}`;
  },
  filteredBy,
  newQuery: ({ name, primaryName, key }) => `SELECT ${primaryName ?? key}\nFROM ${quotedIfNeeded(name)}`,
};
