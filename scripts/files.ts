import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";

export const fromRoot = (...parts: string[]): string => join(__dirname, "..", ...parts);

/** What file managers leave behind. */
const LITTER = /(^|\/)(\.[^/]*|Thumbs\.db|desktop\.ini)$/i;

/** Every file under a folder, by its path with forward slashes. */
export const listFiles = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path), { throwIfNoEntry: false })?.isFile())
    .map((path) => path.split(sep).join("/"));

/** The text of every file under a folder, by its path with forward slashes. */
export const readFolder = (folder: string): Map<string, string> =>
  new Map(
    listFiles(folder)
      .filter((path) => !LITTER.test(path))
      .map((path) => [path, readFileSync(join(folder, path), "utf8")]),
  );
