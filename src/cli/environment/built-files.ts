import { readFileSync } from "node:fs";
import { join } from "node:path";

/** A file that the build puts beside the command's bundle. */
export function readBuiltFile(name: string): Buffer<ArrayBuffer> {
  try {
    return readFileSync(join(__dirname, name));
  } catch (error) {
    throw new Error(`${name} is missing from ${__dirname}. Run npm run build.`, { cause: error });
  }
}

export const readManagedZip = (): Buffer<ArrayBuffer> => readBuiltFile("QueryLab_managed.zip");
