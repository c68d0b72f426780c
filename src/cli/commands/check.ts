import { explain } from "../../locale";
import { languageOf } from "../../query/languages";
import type { Finding, Span } from "../../query/text/findings";
import { openSchema } from "../../schema/open";
import type { SchemaSource } from "../../schema/readers/path";
import { readInput } from "../terminal/input";
import { openReader } from "../environment/reader";
import { isSchemaPath, layersOf, readSchemaAt, type Place } from "../environment/schema-option";
import { exitCodes, printable, tell, type ExitCode } from "../terminal/usage";

/** A query, and where it starts in which file. */
interface Placed {
  readonly query: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly view?: string;
}

/** A view that a managed and an unmanaged copy both have is checked once. */
function viewsOf({ views, root, manifest }: SchemaSource, earlier: readonly SchemaSource[]): Placed[] {
  const copies = earlier.filter((other) => manifest && other.manifest?.name === manifest.name);
  const checked = new Map(
    copies.flatMap(({ layer }) => layer.views).map(({ id, fetchXml }) => [id, fetchXml]),
  );
  return views
    .filter(({ view }) => checked.get(view.id) !== view.fetchXml)
    .map(({ view, file, line, column }) => ({
      query: view.fetchXml,
      file: `${root}/${file}`,
      line,
      column,
      view: view.name,
    }));
}

/** `file:line:column`, as editors and CI systems read it. */
function positionIn({ query, file, line, column }: Placed, { from }: Span): string {
  const lines = query.slice(0, from).split("\n");
  const lineStart = lines.length === 1 ? column : 1;
  return `${file}:${line + lines.length - 1}:${lineStart + (lines.at(-1)?.length ?? 0)}`;
}

async function checkerFor(
  place: Place,
  solutions: readonly SchemaSource[],
): Promise<(query: string) => Promise<Finding[]>> {
  if (place.url !== undefined) {
    const { metadata, client } = await openReader(place);
    return (query) => languageOf(query).check(query, (work) => metadata.use(work), client.serviceRoot);
  }
  const layers = [...new Set([...layersOf(place), ...solutions.map(({ layer }) => layer)])];
  if (layers.length === 0)
    tell("With no --url or --schema, names are checked against the standard tables alone.");
  const schema = openSchema(layers);
  return (query) =>
    languageOf(query).check(query, (work) => work(schema), "https://sandbox.invalid/api/data/v9.2");
}

export async function check(paths: readonly string[], place: Place): Promise<ExitCode> {
  const counts = { error: 0, warning: 0 };
  const queries: Placed[] = [];
  const solutions: SchemaSource[] = [];
  for (const path of paths) {
    try {
      if (isSchemaPath(path)) {
        for (const solution of readSchemaAt(path)) {
          for (const view of viewsOf(solution, solutions)) queries.push(view);
          solutions.push(solution);
        }
      } else {
        const file = await readInput(path);
        queries.push({ query: file.text, file: file.name, line: 1, column: 1 });
      }
    } catch (error) {
      // A file that cannot be read is an error like any other, and the rest are still checked.
      tell(explain(error).en);
      counts.error++;
    }
  }
  const findingsIn = await checkerFor(place, solutions);
  for (const placed of queries) {
    const { query, view } = placed;
    const ofView = view === undefined ? "" : ` (view "${view}")`;
    for (const { severity, message, at } of await findingsIn(query)) {
      counts[severity]++;
      const line = `${positionIn(placed, at)}: ${severity}: ${message.en}${ofView} [${message.id}]`;
      process.stdout.write(`${printable(line)}\n`);
    }
  }
  const views =
    solutions.length > 0 ? `, with ${queries.filter(({ view }) => view !== undefined).length} view(s)` : "";
  tell(`${counts.error} error(s) and ${counts.warning} warning(s) in ${paths.length} file(s)${views}.`);
  return counts.error > 0 ? exitCodes.failed : exitCodes.fine;
}
