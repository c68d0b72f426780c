import * as fs from "node:fs";
import type { Layer } from "../schema/layer";
import { readSchemaPath, type SchemaSource } from "../schema/readers/path";

export interface Place {
  readonly url?: string;
  readonly schema?: readonly string[];
}

export const readSchemaAt = (path: string): SchemaSource => readSchemaPath(fs, path);

export const layersOf = ({ schema = [] }: Place): Layer[] => schema.map((path) => readSchemaAt(path).layer);

/** A folder, a zip or a snapshot, as opposed to a file with one query. */
export const isSchemaPath = (path: string): boolean =>
  /\.(zip|json)$/i.test(path) || fs.statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
