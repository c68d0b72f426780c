import { text, TextError } from "../../locale";
import { rawText, type Row } from "../../query/rows/annotations";
import type { TableSummary } from "../../schema/catalog";
import type { FetchDocument } from "../../query/fetchxml/document";
import { withAttributes } from "../../query/fetchxml/paging/plan";
import { located } from "../../query/text/findings";
import { readUrl } from "../../query/odata/read-url";
import { bareId } from "../../query/tree/values";
import { printXml } from "../../query/text/xml";
import type { HttpClient } from "../transport/http-client";
import { newId } from "../transport/new-id";
import { allODataRows } from "../reading/pages/odata";
import { layoutOf, type Layout } from "./layout";

export interface View {
  readonly kind: "system" | "personal";
  readonly id: string;
  readonly name: string;
  /** A personal view may be someone else's, and only shared. */
  readonly ownerId?: string;
}

const tables = {
  personal: { set: "userqueries", key: "userqueryid", columns: "name,_ownerid_value" },
  system: { set: "savedqueries", key: "savedqueryid", columns: "name" },
} as const;

const problems = {
  notYours: text("This view belongs to someone else.", "Esta exibição pertence a outra pessoa."),
  otherTable: text("This view is of another table.", "Esta exibição é de outra tabela."),
  changed: text(
    "The view was changed elsewhere in the meantime, and was left as it is.",
    "A exibição foi alterada em outro lugar nesse meio-tempo, e ficou como está.",
  ),
};

/** The active views that people pick from. Other query types serve quick find, lookups and subgrids. */
export async function listViews(client: HttpClient, table: TableSummary): Promise<View[]> {
  const lists = (["personal", "system"] as const).map(async (kind) => {
    const { set, key, columns } = tables[kind];
    const url = readUrl(
      located(
        `${set}?$select=${columns}&$filter=returnedtypecode eq '${table.name}' and statecode eq 0 and querytype eq 0&$orderby=name`,
      ),
    );
    const views: View[] = [];
    for await (const rows of allODataRows(client, url, { formatted: false }))
      views.push(
        ...rows.map((row) => ({
          kind,
          id: rawText(row[key]),
          name: rawText(row.name),
          ownerId: row._ownerid_value as string | undefined,
        })),
      );
    return views;
  });
  return (await Promise.all(lists)).flat();
}

export async function viewFetchXml(
  client: HttpClient,
  { kind, id }: Pick<View, "kind" | "id">,
): Promise<string> {
  const { fetchxml } = (await client.get(`${tables[kind].set}(${id})?$select=fetchxml`)) as Row;
  if (!fetchxml) throw new TextError(text("This view has no FetchXML.", "Esta exibição não tem FetchXML."));
  return rawText(fetchxml);
}

/** The app pages a view itself. */
const fetchXmlOf = ({ fetch }: FetchDocument): string =>
  printXml(
    withAttributes(fetch, { count: undefined, page: undefined, "paging-cookie": undefined }),
    "compact",
  );

/** Always makes a new view, and so never overwrites one. */
export async function savePersonalView(
  client: HttpClient,
  name: string,
  document: FetchDocument,
): Promise<void> {
  await client.create(tables.personal.set, {
    userqueryid: newId(),
    name,
    returnedtypecode: document.table.name,
    querytype: 0,
    fetchxml: fetchXmlOf(document),
    layoutxml: layoutOf(document).xml,
  });
}

export interface ViewUpdate extends Omit<Layout, "xml"> {
  apply(): Promise<void>;
}

/** Says what replacing the query of a personal view would do. Nothing changes until `apply`. */
export async function prepareUpdate(
  client: HttpClient,
  id: string,
  userId: string,
  document: FetchDocument,
): Promise<ViewUpdate> {
  const path = `${tables.personal.set}(${id})`;
  const read = (): Promise<Row> =>
    client.get(`${path}?$select=fetchxml,layoutxml,returnedtypecode,_ownerid_value`) as Promise<Row>;
  const view = await read();
  if (bareId(rawText(view._ownerid_value)) !== bareId(userId)) throw new TextError(problems.notYours);
  if (view.returnedtypecode !== document.table.name) throw new TextError(problems.otherTable);
  const { xml: layoutxml, ...changes } = layoutOf(document, rawText(view.layoutxml));
  const fetchxml = fetchXmlOf(document);
  const apply = async (): Promise<void> => {
    try {
      await client.update(path, { fetchxml, layoutxml }, rawText(view["@odata.etag"] ?? "*"));
    } catch (error) {
      const now = await read().catch(() => view);
      if (now["@odata.etag"] === view["@odata.etag"]) throw error;
      // After a lost response, the repeat meets our own change.
      if (now.fetchxml !== fetchxml || now.layoutxml !== layoutxml) throw new TextError(problems.changed);
    }
  };
  return { ...changes, apply };
}
