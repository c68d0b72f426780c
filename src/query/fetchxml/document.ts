import type { Catalog, TableSummary } from "../../schema/catalog";
import { unknownTable } from "../tree/unknown-names";
import type { Located } from "../text/findings";
import { isOutsideSqlServer } from "../limits";
import { encodeForUrl } from "../odata/write-url";
import { parseXml, printXml, type Element } from "../text/xml";
import { required } from "./grammar";
import { planPaging, withOneSort, type PagingPlan } from "./paging/plan";
import { entityOf } from "./parse";

/** All that running a FetchXML query needs: well-formed XML and a known table. The rest is the server's to judge. */
export interface FetchDocument {
  readonly fetch: Element;
  readonly table: TableSummary;
  readonly plan: PagingPlan;
}

export function readFetchDocument(
  xml: Located | string,
  catalog: Pick<Catalog, "tables" | "isOffline">,
): FetchDocument {
  const { tables } = catalog;
  const fetch = parseXml(xml);
  const entity = entityOf(fetch);
  const name = required(entity, "name");
  const summaryOf = (logicalName: string): TableSummary | undefined =>
    tables.find((table) => table.name === logicalName.toLowerCase());
  const table = summaryOf(name.text);
  if (!table) throw unknownTable(name, catalog);
  const plan = planPaging(fetch, entity, (linked) => summaryOf(linked)?.key ?? `${linked}id`);
  return { fetch, table, plan: isOutsideSqlServer(table) ? withOneSort(plan) : plan };
}

export const fetchPath = ({ entitySet }: TableSummary, fetch: Element): string =>
  `${entitySet}?fetchXml=${encodeForUrl(printXml(fetch, "compact"))}`;
