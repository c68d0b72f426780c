import * as fs from "node:fs";
import type { Layer } from "../../schema/layer";
import { kindOfFile, readSchemaPath, type SchemaSource } from "../../schema/readers/path";
import { tell } from "../terminal/usage";

export interface Place {
  readonly url?: string;
  readonly schema?: readonly string[];
}

export const readSchemaAt = (path: string): readonly SchemaSource[] => readSchemaPath(fs, path, tell);

export const layersOf = ({ schema = [] }: Place): Layer[] =>
  schema.flatMap(readSchemaAt).map(({ layer }) => layer);

/** A folder, a zip, a solution's XML or a snapshot, as opposed to a file with one query. */
export function isSchemaPath(path: string): boolean {
  if (/\.(zip|json)$/i.test(path)) return true;
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile() && /\.xml$/i.test(path)) return kindOfFile(fs, path) === "solution XML";
  return stats?.isDirectory() === true;
}
