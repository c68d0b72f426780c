import type { RunOutcome, RunState } from "../../sample/run/state";
import { readManagedZip } from "../environment/built-files";
import { openEnvironment, type Address } from "../environment/environment";
import { loadRibbon } from "../environment/ribbon-host";
import { exitCodes, printableLines, tell, type ExitCode } from "../terminal/usage";

export interface RunOptions extends Address {
  readonly keep?: boolean;
  readonly json?: boolean;
}

export async function run({ url, timeout, keep = false, json }: RunOptions): Promise<ExitCode> {
  const environment = await openEnvironment({ url, timeout });
  const ribbon = await loadRibbon(readManagedZip(), environment);
  const { session } = ribbon;
  const cancel = (): void => {
    tell(
      "Cancelling and cleaning up. A second Ctrl+C stops at once, and may leave records for query-lab clean.",
    );
    session.cancel();
  };
  tell(`Running the query sample on ${url === undefined ? "a fresh sandbox" : environment.root}.`);
  session.setKeep(keep);
  process.once("SIGINT", cancel).once("SIGTERM", cancel);
  await ribbon.press();
  process.off("SIGINT", cancel).off("SIGTERM", cancel);

  const result = session.state.run;
  if (!result?.outcome) throw new Error("The ribbon script did not run the sample.");
  process.stdout.write(
    json
      ? `${JSON.stringify(asJson(result, result.outcome), null, 2)}\n`
      : printableLines(result.outcome.report),
  );
  if (!result.outcome.ok)
    tell([...result.outcome.problems, result.outcome.summary].map(({ en }) => en).join("\n"));
  if (keep && url === undefined)
    tell(
      "This sandbox ends with the command, and the kept data with it. For one that lasts, use query-lab serve.",
    );
  return result.outcome.ok ? exitCodes.fine : exitCodes.failed;
}

const asJson = ({ steps }: RunState, { ok, summary, data, problems, ms }: RunOutcome): unknown => ({
  ok,
  summary: summary.en,
  data,
  problems: problems.map(({ en }) => en),
  ms,
  steps: steps.map((step) => ({
    id: step.id,
    verdict: step.status,
    notes: step.notes.map(({ en }) => en),
    partial: step.partial,
    foreignIds: step.foreignIds,
    ms: step.ms,
    calls: step.exchanges.map(({ method, args }) => ({ method, args })),
    total: step.total,
    rows: step.rows ?? [],
  })),
});
