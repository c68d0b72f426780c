import { badRequest } from "../errors";

export interface Part {
  readonly headers: Headers;
  readonly body: string;
}

export const CRLF = "\r\n";

export function boundaryOf(headers: Headers): string | undefined {
  const [, quoted, plain] =
    /^multipart\/mixed\s*;.*?boundary=(?:"([^"]+)"|([^\s;]+))/i.exec(headers.get("Content-Type") ?? "") ?? [];
  return quoted ?? plain;
}

/** Headers, an empty line, and a body. */
export function readPart(text: string): Part {
  const gap = /(?:^|\r?\n)(?:\r?\n|$)/.exec(text);
  const headers = new Headers();
  for (const line of text.slice(0, gap?.index).split(/\r?\n/).filter(Boolean)) {
    const [, name, value = ""] = /^([\w-]+):([\t\x20-\xff]*)$/.exec(line) ?? [];
    if (!name) throw badRequest(`'${line.slice(0, 100)}' in $batch is not a header.`);
    headers.append(name, value.trim());
  }
  return { headers, body: gap ? text.slice(gap.index + gap[0].length) : "" };
}

export function readParts(body: string, boundary: string): Part[] {
  const pieces = `\n${body}`.split(`\n--${boundary}`).slice(1);
  const end = pieces.findIndex((piece) => piece.startsWith("--"));
  if (end < 0) throw badRequest(`The $batch body does not end with --${boundary}--.`);
  return pieces.slice(0, end).map((piece) => readPart(piece.replace(/^[ \t]*\r?\n/, "").replace(/\r$/, "")));
}

export const writePart = (headers: Readonly<Record<string, string>>, body: string): string =>
  [...Object.entries(headers).map(([name, value]) => `${name}: ${value}`), "", body].join(CRLF);

export const writeParts = (parts: readonly string[], boundary: string): string =>
  [...parts.flatMap((part) => [`--${boundary}`, part]), `--${boundary}--`, ""].join(CRLF);
