import { text, TextError } from "../language";
import { rawText, type Row } from "../query/annotations";
import type { TableSummary } from "../schema/catalog";
import { linkAliases } from "../query/fetchxml/aliases";
import type { FetchDocument } from "../query/fetchxml/document";
import { withAttributes } from "../query/fetchxml/paging-plan";
import { located } from "../query/findings";
import { readUrl } from "../query/odata/read-url";
import { childrenNamed, element, printXml } from "../query/xml";
import type { HttpClient } from "./http-client";
import { newId } from "./new-id";
import { allODataRows } from "./reading/odata";

export interface View {
  readonly kind: "system" | "personal";
  readonly id: string;
  readonly name: string;
}

const tables = {
  personal: { set: "userqueries", key: "userqueryid" },
  system: { set: "savedqueries", key: "savedqueryid" },
} as const;

/** The active views that people pick from. Other query types serve quick find, lookups and subgrids. */
export async function listViews(client: HttpClient, table: TableSummary): Promise<View[]> {
  const lists = (["personal", "system"] as const).map(async (kind) => {
    const { set, key } = tables[kind];
    const url = readUrl(
      located(
        `${set}?$select=name&$filter=returnedtypecode eq '${table.name}' and statecode eq 0 and querytype eq 0&$orderby=name`,
      ),
    );
    const views: View[] = [];
    for await (const rows of allODataRows(client, url, { formatted: false }))
      views.push(...rows.map((row) => ({ kind, id: rawText(row[key]), name: rawText(row.name) })));
    return views;
  });
  return (await Promise.all(lists)).flat();
}

export async function viewFetchXml(client: HttpClient, { kind, id }: Omit<View, "name">): Promise<string> {
  const { fetchxml } = (await client.get(`${tables[kind].set}(${id})?$select=fetchxml`)) as Row;
  if (!fetchxml) throw new TextError(text("This view has no FetchXML.", "Esta exibição não tem FetchXML."));
  return rawText(fetchxml);
}

/** Always makes a new view, and so never overwrites one. */
export async function savePersonalView(
  client: HttpClient,
  name: string,
  { fetch, table }: FetchDocument,
): Promise<void> {
  const cells = childrenNamed(fetch, "entity").flatMap((entity) =>
    [[entity, undefined] as const, ...linkAliases(entity)].flatMap(([source, alias]) =>
      childrenNamed(source, "attribute").map(
        ({ attributes }) =>
          attributes.alias ?? (alias === undefined ? "" : `${alias}.`) + (attributes.name ?? ""),
      ),
    ),
  );
  const shown = cells.filter((cell) => cell !== table.key);
  const row = element(
    "row",
    { name: "result", id: table.key },
    (shown.length > 0 ? shown : [table.primaryName ?? table.key]).map((cell) =>
      element("cell", { name: cell, width: "150" }),
    ),
  );
  const grid = element(
    "grid",
    {
      name: "resultset",
      object: String(table.typeCode),
      jump: table.primaryName,
      select: "1",
      icon: "1",
      preview: "1",
    },
    [row],
  );
  await client.create(tables.personal.set, {
    userqueryid: newId(),
    name,
    returnedtypecode: table.name,
    querytype: 0,
    // The app pages a view itself.
    fetchxml: printXml(
      withAttributes(fetch, { count: undefined, page: undefined, "paging-cookie": undefined }),
      "compact",
    ),
    layoutxml: printXml(grid, "compact"),
  });
}
