import type { CallOptions, Exchange, Listing, XrmGateway } from "../../dataverse/transport/xrm-gateway";
import { TextError } from "../../locale";
import type { RunData } from "../data/sample-data";
import type { Api, Page } from "../steps/step";

/** What a step has asked for so far, whether or not it was answered. */
export interface Log {
  /** A place for each call in the order made, and in it the last try. */
  readonly exchanges: (Exchange | undefined)[];
  lastQuery?: string;
}

/** The `Api` of one step. Each request waits until the records that it reads exist. */
export function stepApi(gateway: XrmGateway, data: RunData, signal: AbortSignal | undefined, log: Log): Api {
  const request = async (
    table: string,
    query: string,
    size: number | undefined,
    call: (how: CallOptions) => Promise<Listing>,
  ): Promise<Page> => {
    // All wait on the one promise, and so join the queue in the order in which the steps started.
    const { viewProblem } = table === "savedquery" ? {} : await data.ready;
    if (viewProblem && table === "userquery") throw new TextError(viewProblem);
    const place = log.exchanges.push(undefined) - 1;
    log.lastQuery = query;
    const { entities, nextLink, fetchXmlPagingCookie } = await call({
      signal,
      onExchange: (exchange) => (log.exchanges[place] = exchange),
    });
    // Some hosts give an empty text or null where there is no next page.
    return {
      rows: entities,
      query,
      size,
      nextLink: nextLink?.length ? nextLink : undefined,
      cookie: fetchXmlPagingCookie?.length ? fetchXmlPagingCookie : undefined,
    };
  };
  const setOf = (table: string): string => `${table.replace(/y$/, "ie")}s`;

  return {
    retrieve: (table, id, options) =>
      request(table, `${setOf(table)}(${id})${options}`, undefined, async (how) => ({
        entities: [await gateway.retrieve(table, id, options, how)],
      })),
    retrieveMultiple: (table, options, size) =>
      request(table, setOf(table) + options, size, (how) =>
        gateway.retrieveMultiple(table, options, size, how),
      ),
    fetchXml: (table, xml, size) =>
      request(table, xml, size, (how) => gateway.fetchXml(table, xml.replace(/>\s+</g, "><"), size, how)),
  };
}
