import type { Exchange, Listing, XrmGateway } from "../dataverse/xrm-gateway";
import type { SampleData } from "./data/sample-data";
import type { Api, Page } from "./step";

/** The `Api` of one step. Each request waits for the records that it reads, and no longer. */
export function stepApi(
  gateway: XrmGateway,
  data: SampleData,
  signal: AbortSignal,
  exchanges: Exchange[],
): Api {
  const ready = (table: string): Promise<void> | undefined =>
    table === "savedquery" ? undefined : table === "userquery" ? data.view : data.account;

  /** Keeps a place for each call in the order made, and in it the last try. */
  const recorded = async <T>(
    table: string,
    call: (how: { signal: AbortSignal; onExchange: (exchange: Exchange) => void }) => Promise<T>,
  ): Promise<T> => {
    await ready(table);
    const place = exchanges.length++;
    return call({ signal, onExchange: (exchange) => (exchanges[place] = exchange) });
  };
  const pageOf = (
    { entities, nextLink, fetchXmlPagingCookie }: Listing,
    query: string,
    size?: number,
  ): Page => ({
    rows: entities,
    query,
    size,
    // Some hosts give an empty text or null where there is no next page.
    nextLink: nextLink?.length ? nextLink : undefined,
    cookie: fetchXmlPagingCookie?.length ? fetchXmlPagingCookie : undefined,
  });

  return {
    retrieve: async (table, id, options) => ({
      rows: [await recorded(table, (how) => gateway.retrieve(table, id, options, how))],
      query: `${table}s(${id})${options}`,
    }),
    retrieveMultiple: async (table, options, size) =>
      pageOf(
        await recorded(table, (how) => gateway.retrieveMultiple(table, options, size, how)),
        `${table}s${options}`,
        size,
      ),
    fetchXml: async (table, xml, size) =>
      pageOf(
        await recorded(table, (how) => gateway.fetchXml(table, xml.replace(/>\s+</g, "><"), size, how)),
        xml,
        size,
      ),
  };
}
