import { Agent, errors, fetch, Pool, ProxyAgent, type Dispatcher } from "undici";
import type { Connection } from "../../dataverse/transport/connection";

/** Our own time-out covers each request, so those of the library are off. */
const NO_TIME_LIMITS = { headersTimeout: 0, bodyTimeout: 0 };

/** Undici asks again at once, and without end, where a proxy hangs up. Under another error it gives up. */
class Tunnels extends Pool {
  override async connect(options: Dispatcher.ConnectOptions): Promise<Dispatcher.ConnectData> {
    try {
      return await super.connect(options);
    } catch (error) {
      throw error instanceof errors.SocketError ? new Error("The proxy closed the connection") : error;
    }
  }
}

const tunnellingThrough = (uri: string): Dispatcher =>
  new ProxyAgent({
    ...NO_TIME_LIMITS,
    uri,
    clientFactory: (origin, options) => new Tunnels(origin, { ...options, ...NO_TIME_LIMITS }),
  });

/** Undici's dispatchers fit its own `fetch`, but not that of every Node. */
export function undiciFetch(proxyUrl: string | undefined): Connection["fetch"] {
  const dispatcher = proxyUrl === undefined ? new Agent(NO_TIME_LIMITS) : tunnellingThrough(proxyUrl);
  return async (request) => {
    const { url, method, headers, signal } = request;
    const body = request.body && (await request.arrayBuffer());
    const response = await fetch(url, {
      method,
      headers: [...headers],
      body,
      signal,
      redirect: "manual",
      dispatcher,
    });
    return response as unknown as Response;
  };
}
