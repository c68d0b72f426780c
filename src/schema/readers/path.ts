import { unzipSync } from "fflate/browser";
import type * as FileSystem from "node:fs";
import type { Layer } from "../layer";
import { readSnapshot } from "../snapshot";
import { decodeText } from "./decode";
import { readSolution, SCHEMA_FILE, type Solution, type SolutionFiles } from "./solution";

/** Passed in, since the testing bundle also runs where there is none. */
export type Files = Pick<typeof FileSystem, "statSync" | "readdirSync" | "readFileSync" | "existsSync">;

export interface SchemaSource extends Solution {
  readonly files: SolutionFiles;
  /** The path that the names of its files follow. */
  readonly root: string;
}

const MOST_MEGABYTES = 200;
const MOST_ZIP_MEGABYTES = 500;
const NO_SOLUTION =
  "it is not a solution: it has no customizations.xml, Other/Solution.xml or Entities folder";

function checkSize(bytes: number, most = MOST_MEGABYTES): void {
  if (bytes > most * 1024 * 1024) throw new Error(`it holds more than the ${most} MB that a schema may have`);
}

const isSolution = (paths: readonly string[]): boolean =>
  paths.some((path) => /^(customizations\.xml|other\/solution\.xml|entities\/)/i.test(path));

/** The path and the size of each file are read first, so that nothing is unpacked past the limit. */
function zipFiles(zip: Uint8Array): SolutionFiles {
  const unzip = (wants: (name: string, size: number) => boolean): Record<string, Uint8Array> => {
    try {
      return unzipSync(zip, {
        filter: ({ name, originalSize }) => wants(name.replaceAll("\\", "/"), originalSize),
      });
    } catch (error) {
      throw new Error(`the zip is damaged (${(error as Error).message})`, { cause: error });
    }
  };
  const sizes = new Map<string, number>();
  unzip((name, size) => !sizes.set(name, size));
  // Zipping a folder by hand puts its name in front of every path.
  const prefix = isSolution([...sizes.keys()])
    ? ""
    : (/^[^/]*\//.exec([...sizes.keys()][0] ?? "")?.[0] ?? "");
  const wanted = new Set(
    [...sizes.keys()].filter(
      (name) => name.startsWith(prefix) && SCHEMA_FILE.test(name.slice(prefix.length)),
    ),
  );
  if (!isSolution([...wanted].map((name) => name.slice(prefix.length)))) throw new Error(NO_SOLUTION);
  checkSize([...wanted].reduce((sum, name) => sum + (sizes.get(name) ?? 0), 0));
  return new Map(
    Object.entries(unzip((name) => wanted.has(name))).map(([name, bytes]) => [
      name.replaceAll("\\", "/").slice(prefix.length),
      decodeText(bytes),
    ]),
  );
}

const SCHEMA_FOLDER = /^(other(\/relationships)?|optionsets|entities(\/[^/]+(\/savedqueries)?)?)$/i;

function schemaPaths(fs: Files, root: string, within = ""): string[] {
  return fs.readdirSync(`${root}/${within}`).flatMap((name) => {
    const path = within + name;
    if (SCHEMA_FILE.test(path)) return path;
    return SCHEMA_FOLDER.test(path) && fs.statSync(`${root}/${path}`).isDirectory()
      ? schemaPaths(fs, root, `${path}/`)
      : [];
  });
}

/** The folder itself, or the one solution right under it, as `src` is in a project that `pac` made. */
function solutionFolder(fs: Files, path: string): string {
  if (isSolution(schemaPaths(fs, path))) return path;
  const inside = fs
    .readdirSync(path, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !/^(\.|(bin|obj|node_modules)$)/.test(entry.name))
    .map(({ name }) => `${path}/${name}`)
    .filter((folder) => isSolution(schemaPaths(fs, folder)));
  if (inside.length > 1) throw new Error(`it holds several solutions. Name each one: ${inside.join(", ")}`);
  if (!inside[0]) throw new Error(NO_SOLUTION);
  return inside[0];
}

const startsAsZip = ([first, second]: Uint8Array): boolean => first === 0x50 && second === 0x4b;

function readFile(fs: Files, path: string): SchemaSource {
  checkSize(fs.statSync(path).size, MOST_ZIP_MEGABYTES);
  const bytes = fs.readFileSync(path);
  if (startsAsZip(bytes) || /\.zip$/i.test(path)) {
    const files = zipFiles(bytes);
    return { ...readSolution(files), files, root: path };
  }
  checkSize(bytes.length);
  const text = decodeText(bytes);
  if (!/^\s*\{/.test(text)) throw new Error("it is not a solution zip, a solution's folder or a snapshot");
  const layer = readSnapshot(JSON.parse(text));
  const views = layer.views.map((view) => ({ ...view, file: `${view.table}/${view.id}`, offset: 0 }));
  return { layer, views, files: new Map(views.map(({ file, fetchXml }) => [file, fetchXml])), root: path };
}

/** Reading a solution takes far longer than making a sandbox, so it is kept until one of its files changes. */
const kept = new Map<string, { readonly stamp: string; readonly source: SchemaSource }>();

function read(fs: Files, path: string): SchemaSource {
  if (!fs.existsSync(path)) throw new Error("there is no such file or folder");
  const root = fs.statSync(path).isDirectory()
    ? solutionFolder(fs, path.replace(/(?<=.)[\\/]+$/, ""))
    : undefined;
  const paths = root === undefined ? [] : schemaPaths(fs, root);
  const stats = (root === undefined ? [path] : paths.map((name) => `${root}/${name}`)).map((file) =>
    fs.statSync(file),
  );
  const stamp = stats.map(({ ino, size, mtimeMs }) => `${ino} ${size} ${mtimeMs}`).join();
  const earlier = kept.get(path);
  if (earlier?.stamp === stamp) return earlier.source;
  const readFolder = (folder: string): SchemaSource => {
    checkSize(stats.reduce((sum, { size }) => sum + size, 0));
    const files = new Map(paths.map((name) => [name, decodeText(fs.readFileSync(`${folder}/${name}`))]));
    return { ...readSolution(files), files, root: folder };
  };
  const source = root === undefined ? readFile(fs, path) : readFolder(root);
  kept.set(path, { stamp, source });
  return source;
}

/** A solution zip, an unzipped one, a SolutionPackager folder or the project above it, or a snapshot. */
export function readSchemaPath(fs: Files, path: string): SchemaSource {
  try {
    return read(fs, path);
  } catch (error) {
    throw new Error(`Cannot read the schema ${path}: ${(error as Error).message.replace(/\.$/, "")}.`, {
      cause: error,
    });
  }
}

/** Paths, and snapshots that were imported. */
export function readLayers(sources: readonly unknown[], files: () => Files): Layer[] {
  return sources.map((source, index) => {
    if (typeof source === "string") return readSchemaPath(files(), source).layer;
    try {
      return readSnapshot(source);
    } catch (error) {
      throw new Error(`Cannot read schema[${index}]: ${(error as Error).message}.`, { cause: error });
    }
  });
}
