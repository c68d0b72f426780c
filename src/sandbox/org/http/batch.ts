import { limits } from "../../../query/limits";
import type { Context } from "../context";
import { asApiError, badRequest } from "../errors";
import type { Database } from "../storage/database";
import { callOf, checkUrlLength } from "./call";
import { errorReply, type Call, type Reply } from "./messages";
import { boundaryOf, CRLF, readPart, readParts, writePart, writeParts, type Part } from "./multipart";
import { readPreferences } from "./preferences";

type Answer = (call: Call, context: Context) => Reply | Promise<Reply>;

interface Operation extends Part {
  readonly method: string;
  readonly target: string;
  readonly contentId: string | null;
}

interface Outcome {
  readonly status: number;
  readonly part: string;
}

const reasons: Readonly<Record<number, string>> = {
  200: "OK",
  201: "Created",
  204: "No Content",
  304: "Not Modified",
  400: "Bad Request",
  404: "Not Found",
  405: "Method Not Allowed",
  412: "Precondition Failed",
  414: "URI Too Long",
};

/** The change set that waits for a handler, in each database. Two at once would undo each other's work. */
const waiting = new WeakMap<Database, Promise<unknown>>();

export async function runBatch(batch: Call, context: Context, answer: Answer): Promise<Reply> {
  const { continueOnError } = readPreferences(batch.headers);
  const { database } = context;
  /** Stops at the first failure. It waits only for a user's handler, so nothing else can come between two requests. */
  const perform = async (
    operations: readonly Operation[],
    end?: (keep: boolean) => void,
  ): Promise<Outcome[]> => {
    const created = new Map<string, string>();
    const outcomes: Outcome[] = [];
    for (const operation of operations) {
      let reply = replyTo(operation, created, batch, (call) => answer(call, context));
      if (reply instanceof Promise) reply = await reply;
      const address = reply.headers["OData-EntityId"];
      if (operation.contentId !== null && address) created.set(operation.contentId, address);
      outcomes.push({ status: reply.status, part: partOf(reply, operation.contentId) });
      if (reply.status >= 400) break;
    }
    end?.(outcomes.every(({ status }) => status < 400));
    return outcomes;
  };
  const performChangeSet = async (operations: readonly Operation[]): Promise<Outcome> => {
    const work = Promise.allSettled([waiting.get(database)]).then(() =>
      perform(operations, database.begin()),
    );
    waiting.set(database, work);
    const outcomes = await work;
    const boundary = `changesetresponse_${crypto.randomUUID()}`;
    return (
      outcomes.find(({ status }) => status >= 400) ?? {
        status: 200,
        part: writePart(
          { "Content-Type": `multipart/mixed; boundary=${boundary}` },
          writeParts(
            outcomes.map(({ part }) => part),
            boundary,
          ),
        ),
      }
    );
  };

  const parts: string[] = [];
  let status = 200;
  for (const item of readBatch(batch)) {
    const outcome = Array.isArray(item)
      ? await performChangeSet(item)
      : ((await perform([item]))[0] as Outcome);
    parts.push(outcome.part);
    if (outcome.status < 400 || continueOnError) continue;
    status = outcome.status;
    break;
  }
  const boundary = `batchresponse_${crypto.randomUUID()}`;
  return {
    status,
    headers: { "Content-Type": `multipart/mixed; boundary=${boundary}` },
    body: writeParts(parts, boundary),
  };
}

/** Reads the whole batch before any of it runs, so that a malformed one changes nothing. */
function readBatch({ headers, body }: Call): (Operation | Operation[])[] {
  const boundary = boundaryOf(headers);
  if (boundary === undefined)
    throw badRequest("$batch needs a Content-Type of multipart/mixed with a boundary.");
  const items = readParts(body, boundary).map((part) => {
    const inner = boundaryOf(part.headers);
    if (inner === undefined) return readOperation(part);
    const operations = readParts(part.body, inner).map(readOperation);
    if (operations.some(({ method }) => method === "GET"))
      throw badRequest("A change set cannot hold a GET request.");
    return operations;
  });
  if (items.flat().length > limits.batchRequests)
    throw badRequest(`$batch may hold at most ${limits.batchRequests} requests.`);
  return items;
}

function readOperation({ headers, body }: Part): Operation {
  const [line, method, target] = /^\s*([A-Z]+) (.+) HTTP\/1\.1\r?(?:\n|$)/.exec(body) ?? [];
  if (!line || !method || !target)
    throw badRequest(`A part of $batch does not start with a request line: '${body.slice(0, 100)}'.`);
  if (/(\$|%24)batch(\?|$)/.test(target)) throw badRequest("$batch cannot hold another $batch.");
  const request = readPart(body.slice(line.length));
  return {
    ...request,
    method,
    target,
    contentId: headers.get("Content-ID") ?? request.headers.get("Content-ID"),
  };
}

/** Within a change set, `$1` stands for the record that the request with Content-ID 1 wrote. */
function replyTo(
  { method, target, headers, body }: Operation,
  created: ReadonlyMap<string, string>,
  batch: Call,
  answer: (call: Call) => Reply | Promise<Reply>,
): Reply | Promise<Reply> {
  const addressOf = (id: string): string => {
    const address = created.get(id);
    if (address === undefined)
      throw badRequest(`Content-ID Reference: '$${id}' does not exist in the batch context.`);
    return address;
  };
  try {
    const url = new URL(
      target.replace(/^\$(\w+)/, (_, id: string) => addressOf(id)),
      `${batch.serviceRoot}/`,
    );
    checkUrlLength(url.href, limits.urlLengthInBatch);
    const bound = body.replace(/@odata\.(?:bind|id)"\s*:\s*(?:"[^"]*"|\[[^\]]*\])/g, (value) =>
      value.replace(/"\$(\w+)"/g, (_, id: string) => `"${addressOf(id)}"`),
    );
    return answer(callOf(method, url, headers, bound));
  } catch (error) {
    return errorReply(
      error instanceof TypeError
        ? badRequest(`'${target.slice(0, 100)}' in $batch is not a URL.`)
        : asApiError(error),
    );
  }
}

function partOf({ status, headers, body = "" }: Reply, contentId: string | null): string {
  const response = `HTTP/1.1 ${status} ${reasons[status] ?? "Error"}${CRLF}${writePart({ ...headers, "OData-Version": "4.0" }, body)}`;
  return writePart(
    {
      "Content-Type": "application/http",
      "Content-Transfer-Encoding": "binary",
      ...(contentId !== null && { "Content-ID": contentId }),
    },
    response,
  );
}
