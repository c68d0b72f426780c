import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";

export const fromRoot = (...parts: string[]): string => join(__dirname, "..", ...parts);

/** What file managers leave behind. */
const LITTER = /(^|\/)(\.[^/]*|Thumbs\.db|desktop\.ini)$/i;

/** The text of every file under a folder, by its path with forward slashes. */
export function readFolder(folder: string): Map<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
  return new Map(
    paths
      .map((path) => [path.split(sep).join("/"), readFileSync(join(folder, path), "utf8")] as const)
      .filter(([path]) => !LITTER.test(path)),
  );
}
