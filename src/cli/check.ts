import { explain } from "../language";
import { checkPasted } from "../query/check/check";
import type { Finding } from "../query/findings";
import { openSchema } from "../schema/open";
import type { SchemaSource } from "../schema/readers/path";
import { positionOf, readInput, type Input } from "./input";
import { openReader } from "./reader";
import { isSchemaPath, layersOf, readSchemaAt, type Place } from "./schema-option";
import { exitCodes, printable, tell, type ExitCode } from "./usage";

/** A query, and the file that it stands in. */
interface Placed {
  readonly query: string;
  readonly file: Input;
  readonly offset: number;
  readonly view?: string;
}

const viewsOf = ({ views, files, root }: SchemaSource): Placed[] =>
  views.map(({ fetchXml, file, offset, name }) => ({
    query: fetchXml,
    file: { name: `${root}/${file}`, text: files.get(file) ?? "" },
    offset,
    view: name,
  }));

async function checkerFor(
  place: Place,
  solutions: readonly SchemaSource[],
): Promise<(query: string) => Promise<Finding[]>> {
  if (place.url !== undefined) {
    const { metadata, client } = await openReader(place);
    return (query) => checkPasted(query, (work) => metadata.use(work), client.serviceRoot);
  }
  const layers = [...new Set([...layersOf(place), ...solutions.map(({ layer }) => layer)])];
  if (layers.length === 0)
    tell("With no --url or --schema, names are checked against the standard tables alone.");
  const schema = openSchema(layers);
  return (query) => checkPasted(query, (work) => work(schema), "https://sandbox.invalid/api/data/v9.2");
}

export async function check(paths: readonly string[], place: Place): Promise<ExitCode> {
  const counts = { error: 0, warning: 0 };
  const [queries, solutions]: [Placed[], SchemaSource[]] = [[], []];
  for (const path of paths) {
    try {
      if (isSchemaPath(path)) {
        const solution = readSchemaAt(path);
        solutions.push(solution);
        queries.push(...viewsOf(solution));
      } else {
        const file = await readInput(path);
        queries.push({ query: file.text, file, offset: 0 });
      }
    } catch (error) {
      // A file that cannot be read is an error like any other, and the rest are still checked.
      tell(explain(error).en);
      counts.error++;
    }
  }
  const findingsIn = await checkerFor(place, solutions);
  for (const { query, file, offset, view } of queries) {
    for (const { severity, message, at } of await findingsIn(query)) {
      counts[severity]++;
      const position = positionOf(file, { from: offset + at.from, to: offset + at.to });
      process.stdout.write(
        `${printable(`${position}: ${severity}: ${message.en}${view === undefined ? "" : ` (view "${view}")`}`)}\n`,
      );
    }
  }
  const views =
    solutions.length > 0 ? `, with ${queries.filter(({ view }) => view !== undefined).length} view(s)` : "";
  tell(`${counts.error} error(s) and ${counts.warning} warning(s) in ${paths.length} file(s)${views}.`);
  return counts.error > 0 ? exitCodes.failed : exitCodes.fine;
}
