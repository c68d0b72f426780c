import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { open, realpath, rename, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Spool } from "../../export/file";
import { fileProblem } from "./input";

type Content = AsyncIterable<string | Uint8Array> | Iterable<string>;

/** Does the work, and removes a scratch path however the command ends. */
async function withScratch<T>(path: string, work: () => Promise<T>): Promise<T> {
  const remove = (): void => {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  };
  const stop = (): never => process.exit(1);
  process.once("exit", remove).once("SIGINT", stop).once("SIGTERM", stop);
  try {
    return await work();
  } finally {
    process.off("exit", remove).off("SIGINT", stop).off("SIGTERM", stop);
    remove();
  }
}

export function withSpool<T>(work: (spool: Spool) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "query-lab-"));
  return withScratch(folder, async () => {
    const file = await open(join(folder, "rows"), "w+");
    let size = 0;
    const keep: Spool["keep"] = async (text) => {
      const bytes = Buffer.from(text);
      const position = size;
      const length = bytes.length;
      size += length;
      await file.appendFile(bytes);
      return async () => (await file.read(Buffer.allocUnsafe(length), 0, length, position)).buffer;
    };
    return work({ keep }).finally(() => file.close());
  });
}

/** A file appears whole or not at all: it is written beside its place, and then moved into it. */
export async function writeOutput(path: string | undefined, content: Content): Promise<void> {
  if (path === undefined) return pipeline(content, process.stdout, { end: false });
  const cannotWrite = (error: unknown): never => {
    const isFileError = error instanceof Error && "syscall" in error;
    throw isFileError
      ? new Error(`Cannot write ${path}: ${fileProblem(error).replace("no such file", "no such folder")}.`, {
          cause: error,
        })
      : error;
  };
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  // A device or a pipe cannot be replaced, and holds nothing to lose.
  if (existing && !existing.isFile()) return writeFile(target, content).catch(cannotWrite);
  const partial = join(dirname(target), `.${basename(target)}.${randomUUID()}.partial`);
  await withScratch(partial, async () => {
    await writeFile(partial, content, { flag: "wx", mode: existing?.mode });
    await rename(partial, target);
  }).catch(cannotWrite);
}
