import { annotations } from "../../../query/rows/annotations";
import { columnOf, OWNER } from "../../../schema/catalog";
import { printODataOptions } from "../../../query/odata/print";
import { ownColumn, type Expansion, type Query } from "../../../query/tree/tree";
import type { Context } from "../context";
import { badRequest } from "../errors";
import type { Preferences } from "../http/preferences";
import { compileSelect, type Select } from "../sql/select";
import type { Stored } from "../storage/database";
import { publicId } from "../storage/encoding";
import { skipToken } from "./cookie";
import { readPage } from "./page";
import { rowRenderer, selectOptions, type Json } from "./render";

export interface Reading {
  readonly context: Context;
  readonly preferences: Preferences;
  readonly serviceRoot: string;
}

const PRINCIPALS = ["systemuser", "team"];

/** Expansions that lead back to their own table can multiply rows without end. */
const MAX_EXPANDED_ROWS = 500_000;

/** Gives the function from a row of the query to its JSON, with the related rows that `$expand` asks for. */
export function expandingRenderer(
  top: Query,
  topSelect: Select,
  { context, preferences, serviceRoot }: Reading,
): (row: readonly Stored[]) => Json {
  // Dataverse pages expanded collections only where some $expand is nested.
  const isNested = top.root.expansions.some(({ query }) => query.root.expansions.length > 0);
  let expandedRows = 0;

  const renderer = (query: Query, select: Select): ((row: readonly Stored[]) => Json) => {
    const render = rowRenderer(query, select, context, preferences);
    const expanders = query.root.expansions.map((expansion) =>
      expander(expansion, query.root.table.entitySet),
    );
    if (expanders.length === 0) return render;
    return (row) => {
      const json = render(row);
      expanders.forEach((expand, position) => {
        expand(row[select.expansionIndexes[position] as number] ?? null, json);
      });
      return json;
    };
  };

  const expander = (
    { relationship, query }: Expansion,
    parentSet: string,
  ): ((parent: Stored, json: Json) => void) => {
    const { name, kind, from } = relationship;
    const { table, fields } = query.root;
    // These follow the responses in Microsoft's page on joining tables. A query for one record has neither trait.
    const inCollection = top.returns === "rows";
    const hasEtag = !inCollection || (kind !== "single" && !isNested);
    const parentLookup =
      inCollection && kind === "collection" && !isNested ? [ownColumn(columnOf(table, from))] : [];
    const shown = { ...query, root: { ...query.root, fields: [...fields, ...parentLookup] } };
    const select = compileSelect(shown, context, { ...selectOptions(preferences), parent: relationship });
    const renderRow = renderer(
      shown,
      hasEtag && table.name !== OWNER ? select : { ...select, versionIndex: undefined },
    );
    const render = (row: readonly Stored[]): Json => {
      const json = renderRow(row);
      if (query.shape === "ref")
        return { "@odata.id": `${serviceRoot}/${table.entitySet}(${String(json[table.key])})` };
      return PRINCIPALS.includes(table.name) ? { ...json, ownerid: json[table.key] } : json;
    };
    const paged = { ...query, pageSize: isNested ? preferences.maxPageSize : undefined };
    const options = kind === "single" ? [] : printODataOptions(query);
    return (parent, json) => {
      const { rows, next } = parent === null ? { rows: [] } : readPage(paged, select, context, parent);
      if ((expandedRows += rows.length) > MAX_EXPANDED_ROWS)
        throw badRequest(`$expand gives more than ${MAX_EXPANDED_ROWS} rows. Ask for a smaller page.`);
      if (kind === "single") {
        json[name] = rows[0] ? render(rows[0]) : null;
        return;
      }
      json[name] = rows.map(render);
      if (!next && (isNested || top.returns === "record")) return;
      const parameters =
        isNested && next ? [...options, `$skiptoken=${skipToken(next.page, next.cookie)}`] : options;
      json[name + annotations.nextLink] =
        `${serviceRoot}/${parentSet}(${publicId(parent as string)})/${name}${parameters.length > 0 ? "?" : ""}${parameters.join("&").replaceAll(" ", "%20")}`;
    };
  };

  return renderer(top, topSelect);
}
