import { explain } from "../language";
import { check as checkText } from "../query/check/check";
import { positionOf, readInput } from "./input";
import { openReader } from "./reader";

import { exitCodes, printable, tell, type ExitCode } from "./usage";

export async function check(files: readonly string[], { url }: { readonly url?: string }): Promise<ExitCode> {
  const { metadata, client } = await openReader(url);
  if (url === undefined)
    tell("With no --url, names are checked against the sandbox's stock tables and columns alone.");
  const counts = { error: 0, warning: 0 };
  for (const file of files) {
    // A file that cannot be read is an error like any other, and the rest are still checked.
    const input = await readInput(file).catch((error: unknown) => tell(explain(error).en));
    if (!input) {
      counts.error++;
      continue;
    }
    for (const { severity, message, at } of await metadata.use((catalog) =>
      checkText(input.text, catalog, client.serviceRoot),
    )) {
      counts[severity]++;
      process.stdout.write(`${positionOf(input, at)}: ${severity}: ${printable(message.en)}\n`);
    }
  }
  tell(`${counts.error} error(s) and ${counts.warning} warning(s) in ${files.length} file(s).`);

  return counts.error > 0 ? exitCodes.failed : exitCodes.fine;
}
