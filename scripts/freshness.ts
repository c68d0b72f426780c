import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { listFiles } from "./files";

/** All that the build reads from the checkout. */
export const INPUTS = [
  "src",
  "webresources",
  "solution",
  "scripts",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "tsconfig.types.json",
  "webpack.config.js",
];

const OUTPUTS = ["dist"];

/** Holds the fingerprints of what the last whole build read and wrote, and then the libraries' files that it read. */
const STAMP = join(".build", "stamp");

/**
 * Builds, unless `dist/` is just what a whole build made from these very inputs. Files' times play no part.
 * `build` gives the files that it took from libraries, as paths from the root.
 */
export async function buildUnlessFresh(root: string, build: () => Promise<readonly string[]>): Promise<void> {
  const stampFile = join(root, STAMP);
  const inputs = fingerprintOfInputs(root);
  const stampWith = (libraryFiles: readonly string[]): string =>
    [`${inputs} ${fingerprintOf(root, [...OUTPUTS, ...libraryFiles])}`, ...libraryFiles].join("\n");
  const last = existsSync(stampFile) ? readFileSync(stampFile, "utf8") : "";
  if (last.startsWith(inputs) && last === stampWith(last.split("\n").slice(1))) return;

  // A build that fails or is interrupted leaves no stamp.
  rmSync(stampFile, { force: true });
  const libraryFiles = await build();
  // A file that was saved meanwhile may have gone in as it was or as it is.
  if (fingerprintOfInputs(root) !== inputs) return;
  mkdirSync(dirname(stampFile), { recursive: true });
  writeFileSync(stampFile, stampWith(libraryFiles));
}

function fingerprintOfInputs(root: string): string {
  const nodeMajor = parseInt(process.versions.node);
  return `Node ${nodeMajor} ${fingerprintOf(root, [...INPUTS, ...installedManifests(root)])}`;
}

/** The lock file says what should be installed. These say what is, and so what goes into the bundles. */
function installedManifests(root: string): string[] {
  const lockFile = join(root, "package-lock.json");
  if (!existsSync(lockFile)) return [];
  const { packages } = JSON.parse(readFileSync(lockFile, "utf8")) as { packages: object };
  return Object.keys(packages).map((folder) => join(folder, "package.json"));
}

/** A hash of the name and the content of every file at or under these paths. */
function fingerprintOf(root: string, paths: readonly string[]): string {
  const hash = createHash("sha256");
  for (const file of paths.flatMap((path) => filesAt(root, path)).sort()) {
    const content = readFileSync(join(root, file));
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest("hex");
}

function filesAt(root: string, path: string): string[] {
  const found = statSync(join(root, path), { throwIfNoEntry: false });
  if (!found) return [];
  return found.isDirectory() ? listFiles(join(root, path)).map((file) => join(path, file)) : [path];
}
