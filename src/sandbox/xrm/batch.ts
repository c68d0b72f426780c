import {
  boundaryOf,
  CRLF,
  readPart,
  readParts,
  writePart,
  writeParts,
  type Part,
} from "../org/http/multipart";
import type { HttpRequest } from "./requests";

/** An array inside the list is a change set. */
export function writeBatch(
  items: readonly (HttpRequest | readonly HttpRequest[])[],
  serviceRoot: string,
  boundary: string,
): string {
  let contentId = 0;
  const partOf = ({ method, path, headers, body }: HttpRequest): string =>
    writePart(
      {
        "Content-Type": "application/http",
        "Content-Transfer-Encoding": "binary",
        "Content-ID": String(++contentId),
      },
      `${method} ${serviceRoot}/${path} HTTP/1.1${CRLF}${writePart({ "Content-Type": "application/json", ...headers }, body === undefined ? "" : JSON.stringify(body))}`,
    );
  const parts = items.map((item, index) => {
    const inner = `changeset_${index}_${boundary}`;
    return "method" in item
      ? partOf(item)
      : writePart(
          { "Content-Type": `multipart/mixed; boundary=${inner}` },
          writeParts(item.map(partOf), inner),
        );
  });
  return writeParts(parts, boundary);
}

/** Every response in a batch, in order, with those of change sets among them. */
export function readBatch({ headers, body }: Part): Response[] {
  const boundary = boundaryOf(headers);
  if (boundary !== undefined) return readParts(body, boundary).flatMap(readBatch);
  const [line = "", status, statusText] = /^HTTP\/1\.1 (\d+) (.*)\r\n/.exec(body) ?? [];
  const response = readPart(body.slice(line.length));
  return [
    new Response(response.body || null, { status: Number(status), statusText, headers: response.headers }),
  ];
}
