import {
  createHttpHeaders,
  type HttpClient,
  type PipelineRequest,
  type PipelineResponse,
} from "@azure/core-rest-pipeline";
import { systemClock } from "../../../dataverse/transport/clock";
import { asNetworkFailure } from "../../../dataverse/transport/failure";
import { withRetries } from "../../../dataverse/transport/retry";
import { withinTime } from "../../../dataverse/transport/time-limit";
import { routeTo } from "../network";

/** Carries a service principal's sign-in, with the same proxy rules and time-out as every other request. */
export class AuthorityClient implements HttpClient {
  /** Why the last request got no answer. The sign-in library would report only that it failed. */
  failure?: unknown;

  constructor(private readonly timeoutMs: number) {}

  async sendRequest(request: PipelineRequest): Promise<PipelineResponse> {
    this.failure = undefined;
    try {
      return await this.exchange(request);
    } catch (error) {
      this.failure = error;
      throw error;
    }
  }

  private async exchange(request: PipelineRequest): Promise<PipelineResponse> {
    const { url, method } = request;
    const send = await routeTo(new URL(url), this.timeoutMs);
    const body = typeof request.body === "string" ? request.body : undefined;
    const attempt = async (signal: AbortSignal): Promise<PipelineResponse> => {
      const response = await send(
        new Request(url, { method, headers: request.headers.toJSON(), body, signal }),
      );
      const headers = createHttpHeaders(Object.fromEntries(response.headers));
      return { request, status: response.status, headers, bodyAsText: await response.text() };
    };
    return withRetries(
      () =>
        withinTime(attempt, "read", this.timeoutMs).catch((error: unknown) => {
          throw asNetworkFailure(error);
        }),
      { clock: systemClock },
    );
  }
}
