import { isZipName, pathIn, zipTree, type FileTree } from "./file-tree";
import { checkSize, MOST_INNER_ZIPS, MOST_NESTED_ZIPS, MOST_ZIP_BYTES } from "./limits";

/** A solution that has been found, and not yet read. */
export interface Found {
  readonly tree: FileTree;
  readonly folder: string;
  /** Its schema files, by their path in the folder. */
  readonly files: readonly string[];
}

/** A zip or a folder that could hold a solution, and cannot be opened. */
export interface Unreadable {
  readonly path: string;
  readonly error: Error;
}

export interface Search {
  readonly solutions: Found[];
  /** Paths in the tree that was searched. */
  readonly zips: string[];
  readonly unreadable: Unreadable[];
}

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(`^(${patterns.map(({ source }) => source).join("|")})$`, "i");

export const MANIFEST_FILE = anyOf(/(other\/)?solution\.xml/);

/** The files that say something of tables, in an export and in SolutionPackager's layout. */
const SCHEMA_FILE = anyOf(
  /(other\/)?(solution|customizations)\.xml/,
  /other\/relationships(\/[^/]+)?\.xml/,
  /optionsets\/[^/]+\.xml/,
  /entities\/[^/]+\/(entity|savedqueries\/[^/]+)\.xml/,
);
const SCHEMA_FOLDER = anyOf(
  /other\/(relationships\/)?/,
  /optionsets\//,
  /entities\/([^/]+\/(savedqueries\/)?)?/,
);
const SIGN_OF_SOLUTION = anyOf(/customizations\.xml/, /other\/solution\.xml/, /entities\/.*/);

/** macOS puts a `._` file of its own beside each file, or under `__MACOSX`. */
const CLUTTER = /(^|\/)(\.[^/]*|__MACOSX|node_modules)\/?$/;
const BUILD_OUTPUT = /(^|\/)(bin|obj)\/$/i;

const entriesOf = (tree: FileTree, folder: string): string[] =>
  tree
    .list(folder)
    .filter((path) => !CLUTTER.test(path))
    .sort();

function schemaFiles(tree: FileTree, folder: string, entries: readonly string[]): string[] {
  return entries.flatMap((path) => {
    const inside = path.slice(folder.length);
    if (SCHEMA_FILE.test(inside)) return inside;
    return SCHEMA_FOLDER.test(inside) ? schemaFiles(tree, folder, entriesOf(tree, path)) : [];
  });
}

/** Finds the unpacked solutions and the zips at any depth. It does not look for one solution inside another. */
export function search(tree: FileTree): Search {
  const result: Search = { solutions: [], zips: [], unreadable: [] };
  const builds: string[] = [];
  const visit = (folder: string): void => {
    try {
      const entries = entriesOf(tree, folder);
      const files = schemaFiles(tree, folder, entries);
      if (files.some((file) => SIGN_OF_SOLUTION.test(file))) {
        result.solutions.push({ tree, folder, files });
        return;
      }
      for (const path of entries) {
        if (BUILD_OUTPUT.test(path)) builds.push(path);
        else if (path.endsWith("/")) visit(path);
        else if (isZipName(path)) result.zips.push(path);
      }
    } catch (error) {
      result.unreadable.push({ path: pathIn(tree, folder), error: error as Error });
    }
  };
  visit("");
  // What a build left may be out of date, so it is the last resort.
  if (result.solutions.length + result.zips.length === 0) for (const folder of builds) visit(folder);
  return result;
}

/** The solutions in a zip, and in the zips that it holds. */
export function searchZip(holder: FileTree, zip: string): Omit<Search, "zips"> {
  const solutions: Found[] = [];
  const unreadable: Unreadable[] = [];
  let innerBytes = 0;
  let innerZips = 0;
  const open = (outer: FileTree, path: string, depth: number): void => {
    try {
      if (depth > MOST_NESTED_ZIPS) throw new Error(`zips lie more than ${MOST_NESTED_ZIPS} deep in it`);
      if (depth > 1) innerBytes += outer.sizeOf(path);
      checkSize(Math.max(innerBytes, outer.sizeOf(path)), MOST_ZIP_BYTES);
      const tree = zipTree(pathIn(outer, path), () => outer.read([path]).get(path) as Uint8Array);
      const inside = search(tree);
      innerZips += inside.zips.length;
      if (innerZips > MOST_INNER_ZIPS) throw new Error(`it holds more than ${MOST_INNER_ZIPS} zips`);
      solutions.push(...inside.solutions);
      unreadable.push(...inside.unreadable);
      for (const inner of inside.zips) open(tree, inner, depth + 1);
    } catch (error) {
      unreadable.push({ path: pathIn(outer, path), error: error as Error });
    }
  };
  open(holder, zip, 1);
  return { solutions, unreadable };
}
