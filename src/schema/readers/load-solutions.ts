import { decodePieces } from "./decode";
import { pathIn } from "./file-tree";
import { MANIFEST_FILE, type Found } from "./find-solutions";
import { checkSize, MOST_SCHEMA_BYTES } from "./limits";
import { readSolution, type Manifest, type Solution } from "./solution";

export interface SchemaSource extends Solution {
  /** The path that the names of its files follow. */
  readonly root: string;
}

export interface Loaded {
  readonly sources: readonly SchemaSource[];
  /** What the user could not tell from the path alone: which solutions were loaded, and what was left out. */
  readonly notes: readonly string[];
}

interface Copy extends Found {
  readonly manifest?: Manifest;
}

/** A fault of one solution or zip among those at a path. */
export class PartError extends Error {
  constructor(
    readonly path: string,
    cause: Error,
  ) {
    super(cause.message, { cause });
  }
}

const rootOf = ({ tree, folder }: Found): string => pathIn(tree, folder);

function checkTotalSize(solutions: readonly Found[]): void {
  const sizes = solutions.flatMap(({ tree, folder, files }) =>
    files.map((file) => tree.sizeOf(folder + file)),
  );
  const total = sizes.reduce((sum, size) => sum + size, 0);
  checkSize(total, MOST_SCHEMA_BYTES);
}

function read(found: Found): SchemaSource {
  const { tree, folder, files } = found;
  try {
    checkTotalSize([found]);
    const contents = [...tree.read(files.map((file) => folder + file))];
    const texts = new Map(contents.map(([path, bytes]) => [path.slice(folder.length), decodePieces(bytes)]));
    return { ...readSolution(texts), root: rootOf(found) };
  } catch (error) {
    throw new PartError(rootOf(found), error as Error);
  }
}

const withManifest = (found: Found): Copy => ({
  ...found,
  manifest: read({ ...found, files: found.files.filter((file) => MANIFEST_FILE.test(file)) }).manifest,
});

/** A folder comes first, since that is what people edit. Then the later version, and then the unmanaged copy. */
const byPreference = (one: Copy, other: Copy): number =>
  Number(one.tree.kind === "zip") - Number(other.tree.kind === "zip") ||
  (other.manifest?.version ?? "").localeCompare(one.manifest?.version ?? "", "en", { numeric: true }) ||
  Number(one.manifest?.isManaged) - Number(other.manifest?.isManaged);

function oneOfEach(copies: readonly Copy[]): Copy[] {
  const identityOf = (copy: Copy): string => copy.manifest?.name.toLowerCase() ?? rootOf(copy);
  const best = new Map<string, Copy>();
  for (const copy of copies) {
    const rival = best.get(identityOf(copy));
    if (!rival || byPreference(copy, rival) < 0) best.set(identityOf(copy), copy);
  }
  return [...best.values()];
}

const titleOf = ({ manifest }: Copy): string =>
  manifest ? `${manifest.name} ${manifest.version}`.trim() : "a solution with no name";

/** Reads each solution once, however many copies of it were found. */
export function loadSolutions(found: readonly Found[]): Loaded {
  if (found.length === 1) return { sources: found.map(read), notes: [] };
  const copies = found.map(withManifest);
  const chosen = oneOfEach(copies);
  checkTotalSize(chosen);
  return {
    sources: chosen.map(read),
    notes: [
      ...chosen.map((copy) => `Loaded ${titleOf(copy)} from ${rootOf(copy)}.`),
      ...copies
        .filter((copy) => !chosen.includes(copy))
        .map((copy) => `Left out ${rootOf(copy)}: it is another copy of ${copy.manifest?.name}.`),
    ],
  };
}
