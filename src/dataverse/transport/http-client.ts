import { isRow, rawText } from "../../query/rows/annotations";
import { parseJson, parseJsonWithDigits } from "../../query/text/json";
import { limits } from "../../query/limits";
import { answersIn, BATCH_TYPE, batchOfReads } from "./batch";
import type { Clock } from "./clock";
import type { Connection } from "./connection";
import { asNetworkFailure, Failure, failureOfStatus } from "./failure";
import type { Gate } from "./gate";
import { createWithRetries, throwIfCancelled, withRetries, writePolicies, type Patience } from "./retry";
import { withinTime, type Access } from "./time-limit";

export interface GetOptions {
  readonly prefer?: string;
  readonly signal?: AbortSignal;
  readonly gate?: Gate;
  /** Gives a number with more digits than a double holds as text, even where it is not whole. */
  readonly keepsDigits?: boolean;
  /** Whether a passing fault is met with more tries, as it is unless told. */
  readonly tries?: "one" | "several";
}

interface Answer {
  readonly status: number;
  readonly body: string;
  readonly retryAfter: string | null;
}

const ODATA_HEADERS = { Accept: "application/json", "OData-MaxVersion": "4.0", "OData-Version": "4.0" };

// "If-None-Match: null" is Dataverse's way to keep a browser from answering out of its cache.
const HEADERS = { ...ODATA_HEADERS, "If-None-Match": "null" };

/** What follows the service root in a link. Following that part alone keeps every request in this environment. */
export const pathOfLink = (link: string): string => link.replace(/^.*?\/api\/data\/v[\d.]+\//, "");

/** The Web API itself, for what `Xrm.WebApi` hides: metadata, counts, `Retry-After` and abort. */
export class HttpClient {
  constructor(
    private readonly connection: Connection,
    private readonly patience: Omit<Patience, "signal">,
  ) {}

  get serviceRoot(): string {
    return this.connection.serviceRoot;
  }

  get clock(): Clock {
    return this.patience.clock;
  }

  async get(path: string, options?: GetOptions): Promise<unknown> {
    return (await this.getEach([path], options))[0];
  }

  /** Several reads as one request. If one fails, all do. */
  getEach(
    paths: readonly string[],
    { prefer, gate, keepsDigits, tries, ...options }: GetOptions = {},
  ): Promise<unknown[]> {
    // With a signal of its own, a request leaves no listener on one that thousands share.
    const signal = options.signal && AbortSignal.any([options.signal]);
    const urls = paths.map((path) => new URL(`${this.serviceRoot}/${path}`).href);
    const headers = { ...HEADERS, ...(prefer && { Prefer: prefer }) };
    const [first = ""] = urls;
    const attempt = async (): Promise<unknown[]> => {
      // A URL may be twice as long inside `$batch`.
      const answers =
        urls.length > 1 || first.length > limits.urlLength
          ? await this.inBatch(urls, headers, signal)
          : [await this.send("read", first, { headers, signal })];
      const bodies = answers.map((answer) => this.jsonOf(answer, keepsDigits));
      if (bodies.length !== urls.length) throw new Failure("server", "A batch lacks some of its answers.");
      return bodies;
    };
    const request = gate ? () => gate.pass(attempt, signal) : attempt;
    return tries === "one" ? request() : withRetries(request, { ...this.patience, signal });
  }

  /** The record must carry a new key of its own. */
  create(entitySet: string, record: object): Promise<void> {
    const request = {
      method: "POST",
      headers: { ...HEADERS, "Content-Type": "application/json" },
      body: JSON.stringify(record),
    };
    return createWithRetries(
      async () => this.jsonOf(await this.send("write", `${this.serviceRoot}/${entitySet}`, request)),
      this.patience,
    );
  }

  /** Changes a record only if it is still as it was when `etag` was read. */
  async update(path: string, record: object, etag: string): Promise<void> {
    const request = {
      method: "PATCH",
      headers: { ...ODATA_HEADERS, "Content-Type": "application/json", "If-Match": etag },
      body: JSON.stringify(record),
    };
    await withRetries(
      async () => this.jsonOf(await this.send("write", `${this.serviceRoot}/${path}`, request)),
      this.patience,
      writePolicies,
    );
  }

  private async send(access: Access, url: string, init: RequestInit): Promise<Answer> {
    const exchange = async (expiry: AbortSignal): Promise<Answer> => {
      const signal = init.signal ? AbortSignal.any([init.signal, expiry]) : expiry;
      const response = await this.connection.fetch(new Request(url, { ...init, signal }));
      return {
        status: response.status,
        body: await response.text(),
        retryAfter: response.headers.get("Retry-After"),
      };
    };
    try {
      return await withinTime(exchange, access, this.patience.timeoutMs);
    } catch (error) {
      throwIfCancelled(init.signal ?? undefined);
      throw asNetworkFailure(error);
    }
  }

  private async inBatch(
    urls: readonly string[],
    headers: Record<string, string>,
    signal?: AbortSignal,
  ): Promise<Answer[]> {
    const outer = await this.send("read", `${this.serviceRoot}/$batch`, {
      method: "POST",
      headers: { ...HEADERS, "Content-Type": BATCH_TYPE },
      body: batchOfReads(urls, headers),
      signal,
    });
    const answers = answersIn(outer.body).map((inner) => ({ ...outer, ...inner }));
    return answers.length > 0 ? answers : [outer];
  }

  private jsonOf({ status, body, retryAfter }: Answer, keepsDigits = false): unknown {
    let json: unknown;
    try {
      json = status === 204 ? null : (keepsDigits ? parseJsonWithDigits : parseJson)(body);
    } catch {
      if (status < 300)
        throw new Failure("server", "The response is not JSON. You may have been signed out.");
    }
    if (status >= 200 && status < 300) return json;
    const error = isRow(json) && isRow(json.error) ? json.error : {};
    throw failureOfStatus(
      status,
      error.code,
      rawText(error.message ?? `HTTP ${status}`),
      this.waitOf(retryAfter),
    );
  }

  /** `Retry-After` is a number of seconds, or a date. */
  private waitOf(retryAfter: string | null): number | undefined {
    if (!retryAfter) return undefined;
    const ms = Number.isNaN(Number(retryAfter))
      ? Date.parse(retryAfter) - this.clock.now()
      : Number(retryAfter) * 1000;
    return Number.isNaN(ms) ? undefined : Math.max(0, ms);
  }
}
