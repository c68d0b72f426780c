import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { MAX_QUERY_LENGTH } from "../query/limits";
import { lineAndColumn, type Span } from "../query/findings";

export interface Input {
  readonly name: string;
  readonly text: string;
}

/** The longest query, in UTF-16 with its mark. */
const MAX_BYTES = 2 * MAX_QUERY_LENGTH + 2;

const fileProblems: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export const fileProblem = (error: unknown): string =>
  fileProblems[(error as NodeJS.ErrnoException).code ?? ""] ?? (error as Error).message;

/** Reads a query from a file, or from standard input for `-`, however it was saved. */
export async function readInput(path: string): Promise<Input> {
  const name = path === "-" ? "<stdin>" : path;
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of (path === "-"
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > MAX_BYTES)
        throw new Error(`it is longer than the ${MAX_QUERY_LENGTH} characters that a query may have`);
      chunks.push(chunk);
    }
    return { name, text: decodeText(Buffer.concat(chunks)) };
  } catch (error) {
    throw new Error(`Cannot read ${name}: ${fileProblem(error)}.`, { cause: error });
  }
}

// Streaming turns off a shortcut in some releases of Node, which reads Windows-1252 as Latin-1.
const decodeAs = (encoding: string, bytes: Buffer): string => {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
};

function decodeText(bytes: Buffer): string {
  const text = decodeAs(encodingOf(bytes), bytes);
  if (text.includes("\0")) throw new Error("it is not text in UTF-8, UTF-16 or Windows-1252");
  // Joined files can hold a second mark, and DOS tools end a file with Ctrl+Z.
  return text.replace(/^\ufeff+|\p{Cc}(?<![\t\r\n])\s*$/gu, "").replace(/\r+\n|\r/g, "\n");
}

/** A query starts with an ASCII character, so UTF-16 shows itself even with no mark. */
function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  if (isUtf8(bytes) || (first === 0xef && second === 0xbb)) return "utf-8";
  // A declaration often says utf-8 or utf-16 whatever the editor did, so only a code page in it is believed.
  return (
    /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(bytes.toString("latin1", 0, 200))?.[1] ??
    "windows-1252"
  );
}

/** `file:line:column`, as editors and CI systems read it. */
export const positionOf = ({ name, text }: Input, at: Span): string => `${name}:${lineAndColumn(text, at)}`;
