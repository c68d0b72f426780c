import { ApiError } from "./org/errors";
import { errorReply, toResponse } from "./org/http/messages";

type Handler = (request: Request) => Promise<Response>;

const WINDOW_MS = 300_000;
const MOST_AT_ONCE = 52;
const MOST_EXECUTION_MS = 1_200_000;

const throttled = (code: string, message: string, waitMs: number): Response =>
  toResponse(
    errorReply(
      new ApiError(429, code, message, { "Retry-After": String(Math.max(1, Math.ceil(waitMs / 1000))) }),
    ),
  );

/** Dataverse's limits for one user. Those of the five-minute window apply only where `mostRequests` is given. */
export function withServiceProtection(
  handler: Handler,
  mostRequests: number | undefined,
  now: () => number = Date.now,
): Handler {
  let recent: { readonly at: number; ms: number }[] = [];
  let atOnce = 0;
  return async (request) => {
    const entry = { at: now(), ms: 0 };
    if (atOnce >= MOST_AT_ONCE)
      return throttled(
        "0x80072326",
        `Number of concurrent requests exceeded the limit of ${MOST_AT_ONCE}.`,
        1_000,
      );
    if (mostRequests !== undefined) {
      recent = recent.filter(({ at }) => at > entry.at - WINDOW_MS);
      const waitMs = (recent[0]?.at ?? entry.at) + WINDOW_MS - entry.at;
      if (recent.length >= mostRequests)
        return throttled(
          "0x80072322",
          `Number of requests exceeded the limit of ${mostRequests} over time window of 300 seconds.`,
          waitMs,
        );
      if (recent.reduce((total, { ms }) => total + ms, 0) > MOST_EXECUTION_MS) {
        return throttled(
          "0x80072321",
          "Combined execution time of incoming requests exceeded limit of 1,200,000 milliseconds over time window of 300 seconds.",
          waitMs,
        );
      }
      recent.push(entry);
    }
    atOnce++;
    try {
      return await handler(request);
    } finally {
      atOnce--;
      entry.ms = now() - entry.at;
    }
  };
}
