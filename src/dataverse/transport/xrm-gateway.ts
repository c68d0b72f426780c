import pLimit from "p-limit";
import type { Row } from "../../query/rows/annotations";
import { limits } from "../../query/limits";
import { failureOfRejection, type Failure } from "./failure";
import { FetchXmlEncoding } from "./fetchxml-encoding";
import { createWithRetries, throwIfCancelled, withRetries, type Patience } from "./retry";
import { withinTime } from "./time-limit";

export type WebApi = Pick<
  Xrm.WebApi,
  "createRecord" | "deleteRecord" | "retrieveRecord" | "retrieveMultipleRecords"
>;

export interface Listing {
  readonly entities: Row[];
  readonly nextLink?: string;
  readonly fetchXmlPagingCookie?: string;
}

/** One call that was made, exactly as it was made. */
export interface Exchange {
  readonly method: keyof WebApi;
  readonly args: readonly unknown[];
  readonly startedAt: number;
  readonly endedAt: number;
  /** Absent where the call failed. */
  readonly response?: unknown;
}

export interface CallOptions {
  readonly signal?: AbortSignal;
  readonly onExchange?: (exchange: Exchange) => void;
}

/** Well under Dataverse's limit of 52, which the form's own requests count towards. */
const REQUESTS_AT_ONCE = 20;

export const optionsOfLink = (nextLink: string): string => nextLink.slice(nextLink.indexOf("?"));

/** `Xrm.WebApi` with retries, a time-out, a limit on requests at once, and rejections that are `Failure`s. */
export class XrmGateway {
  private readonly limit = pLimit(REQUESTS_AT_ONCE);
  private readonly encoding = new FetchXmlEncoding();

  constructor(
    private readonly webApi: () => WebApi,
    private readonly patience: Omit<Patience, "signal">,
  ) {}

  retrieve(table: string, id: string, options: string, how: CallOptions = {}): Promise<Row> {
    return this.retried(() => this.call("retrieveRecord", [table, id, options], how), how);
  }

  retrieveMultiple(
    table: string,
    options: string,
    pageSize?: number,
    how: CallOptions = {},
  ): Promise<Listing> {
    return this.retried(() => this.list(table, options, pageSize, how), how);
  }

  fetchXml(table: string, xml: string, pageSize?: number, how: CallOptions = {}): Promise<Listing> {
    return this.retried(
      () => this.encoding.send(xml, (options) => this.list(table, options, pageSize, how)),
      how,
    );
  }

  async retrieveAll(table: string, options: string, how: CallOptions = {}): Promise<Row[]> {
    const { entities, nextLink } = await this.retrieveMultiple(table, options, limits.pageSize, how);
    return nextLink
      ? [...entities, ...(await this.retrieveAll(table, optionsOfLink(nextLink), how))]
      : entities;
  }

  /** The record must carry a new key of its own. */
  create(table: string, record: Row, how: CallOptions = {}): Promise<void> {
    return createWithRetries(() => this.call("createRecord", [table, record], how), {
      ...this.patience,
      signal: how.signal,
    });
  }

  /** A record that is already gone counts as deleted, so a repeat is safe even after a time-out. */
  async delete(table: string, id: string): Promise<void> {
    try {
      await this.retried(() => this.call("deleteRecord", [table, id], {}), {});
    } catch (error) {
      if ((error as Failure).kind !== "missing") throw error;
    }
  }

  private list(
    table: string,
    options: string,
    pageSize: number | undefined,
    how: CallOptions,
  ): Promise<Listing> {
    return this.call(
      "retrieveMultipleRecords",
      pageSize === undefined ? [table, options] : [table, options, pageSize],
      how,
    );
  }

  private retried<T>(request: () => Promise<T>, { signal }: CallOptions): Promise<T> {
    return withRetries(request, { ...this.patience, signal });
  }

  private call<T>(
    method: keyof WebApi,
    args: readonly unknown[],
    { signal, onExchange }: CallOptions,
  ): Promise<T> {
    return this.limit(async () => {
      throwIfCancelled(signal);
      const { clock, timeoutMs } = this.patience;
      const startedAt = clock.now();
      let response: T | undefined;
      try {
        const api = this.webApi() as Record<keyof WebApi, (...values: unknown[]) => PromiseLike<T>>;
        const access = method.startsWith("retrieve") ? "read" : "write";
        response = await withinTime(() => api[method](...args), access, timeoutMs);
        return response;
      } catch (rejection) {
        throw failureOfRejection(rejection);
      } finally {
        onExchange?.({ method, args, response, startedAt, endedAt: clock.now() });
      }
    });
  }
}
