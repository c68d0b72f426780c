import { readLayer, tablesOfSolution } from "../../dataverse/metadata/snapshot";
import type { Layer } from "../../schema/layer";
import { inLayerOrder, merge } from "../../schema/merge";
import { writeSnapshot } from "../../schema/snapshot";
import type { Address } from "../environment/environment";
import { writeOutput } from "../terminal/output";
import { openReader } from "../environment/reader";
import { layersOf, type Place } from "../environment/schema-option";
import { exitCodes, tell, UsageError, type ExitCode } from "../terminal/usage";

interface SchemaOptions extends Place, Address {
  readonly out: string;
  readonly tables?: string;
  readonly solution?: string;
}

async function layerOf(options: SchemaOptions): Promise<Layer> {
  const { url, timeout, schema, tables, solution } = options;
  const namesTables = tables !== undefined || solution !== undefined;
  if (schema && !namesTables) return merge(inLayerOrder(layersOf(options)));
  if (url === undefined || !namesTables)
    throw new UsageError("Give --schema PATH, or --url with --tables a,b or --solution NAME.");
  const reader = await openReader({ url, timeout });
  const names = [
    ...(tables?.split(/[\s,]+/).filter(Boolean) ?? []),
    ...(solution === undefined ? [] : await tablesOfSolution(reader, solution)),
  ];
  return readLayer(reader, [...new Set(names)]);
}

export async function schema(options: SchemaOptions): Promise<ExitCode> {
  const layer = await layerOf(options);
  await writeOutput(options.out, [writeSnapshot(layer)]);
  tell(`Wrote ${layer.tables.length} table(s) and ${layer.views.length} view(s) to ${options.out}.`);
  return exitCodes.fine;
}
