import type { Exchange, Listing, XrmGateway } from "../dataverse/xrm-gateway";
import { TextError } from "../language";
import type { SampleData } from "./data/sample-data";
import type { Api, Page } from "./step";

/** The `Api` of one step. Each request waits until the records that it reads exist. */
export function stepApi(
  gateway: XrmGateway,
  data: SampleData,
  signal: AbortSignal,
  exchanges: Exchange[],
): Api {
  /** Keeps a place for each call in the order made, and in it the last try. */
  const recorded = async <T>(
    table: string,
    call: (how: { signal: AbortSignal; onExchange: (exchange: Exchange) => void }) => Promise<T>,
  ): Promise<T> => {
    // All wait on the one promise, and so join the queue in the order in which the steps started.
    const { viewProblem } = table === "savedquery" ? {} : await data.ready;
    if (viewProblem && table === "userquery") throw new TextError(viewProblem);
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
