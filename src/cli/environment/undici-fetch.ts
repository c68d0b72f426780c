import { Agent, errors, fetch, Pool, ProxyAgent, type Dispatcher } from "undici";
import type { Connection } from "../../dataverse/transport/connection";

/** Our own time-out covers each request, so those of the library are off. */
const NO_TIME_LIMITS = { headersTimeout: 0, bodyTimeout: 0 };

const OPENED = 200;
const REFUSALS = [403, 407];

type Tunnel = Dispatcher.ConnectData;

/** Until a tunnel has opened, one is asked for at a time: a wrong password, sent many times, can lock an account. */
class Tunnels extends Pool {
  private hasOpened = false;
  /** Those who wait for it share its failure. A refusal stays here for good. */
  private trial?: Promise<Tunnel>;

  constructor(
    origin: URL,
    options: Pool.Options,
    private readonly timeoutMs: number,
  ) {
    super(origin, options);
  }

  override async connect(options: Dispatcher.ConnectOptions): Promise<Tunnel> {
    if (this.hasOpened) return this.open(options);
    if (!this.trial) return (this.trial = this.openOnTrial(options));
    const answer = await this.trial;
    return answer.statusCode === OPENED ? this.open(options) : answer;
  }

  private async openOnTrial(options: Dispatcher.ConnectOptions): Promise<Tunnel> {
    let status = 0;
    try {
      // A request that is given up leaves its CONNECT waiting, which would hold all later ones.
      const answer = await this.open({ ...options, signal: AbortSignal.timeout(this.timeoutMs) });
      status = answer.statusCode;
      return answer;
    } finally {
      this.hasOpened = status === OPENED;
      if (!REFUSALS.includes(status)) this.trial = undefined;
    }
  }

  /** Undici asks again at once, and without end, where a proxy hangs up. Under another error it gives up. */
  private async open(options: Dispatcher.ConnectOptions): Promise<Tunnel> {
    try {
      return await super.connect(options);
    } catch (error) {
      throw error instanceof errors.SocketError ? new Error("The proxy closed the connection") : error;
    }
  }
}

const tunnellingThrough = (uri: string, timeoutMs: number): Dispatcher =>
  new ProxyAgent({
    ...NO_TIME_LIMITS,
    uri,
    clientFactory: (origin, options) => new Tunnels(origin, { ...options, ...NO_TIME_LIMITS }, timeoutMs),
  });

/** Undici's dispatchers fit its own `fetch`, but not that of every Node. */
export function undiciFetch(proxyUrl: string | undefined, timeoutMs: number): Connection["fetch"] {
  const dispatcher =
    proxyUrl === undefined ? new Agent(NO_TIME_LIMITS) : tunnellingThrough(proxyUrl, timeoutMs);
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
