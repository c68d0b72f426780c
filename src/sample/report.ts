import { sentences, type Text } from "../locale";
import { messages } from "./messages";
import type { RunOutcome, StepResult } from "./run/state";

const labels: Partial<Record<StepResult["status"], string>> = {
  matches: "Note",
  differs: "Differs",
  wrong: "Wrong",
  failed: "Failed",
};

function blockOf({ lines, notes, status }: StepResult): string {
  const label = labels[status] ?? "";
  return [...lines, ...notes.map((note) => `    [${label}] ${note.en}`)].join("\n");
}

export function conclude(
  steps: readonly StepResult[],
  facts: Pick<RunOutcome, "cancelled" | "data" | "problems" | "ms">,
): RunOutcome {
  const count = (status: StepResult["status"]): number =>
    steps.filter((step) => step.status === status).length;
  const counts = {
    matches: count("matches"),
    differs: count("differs"),
    wrong: count("wrong"),
    failed: count("failed"),
    skipped: count("skipped"),
  };
  const summary: Text = sentences([
    ...(facts.cancelled ? [messages.cancelled] : []),
    messages.tally(steps.length, counts),
    messages.data[facts.data],
  ]);
  const blocks = steps.filter(({ status }) => status !== "skipped").map(blockOf);
  return {
    ...facts,
    ok: counts.matches + counts.differs === steps.length && facts.problems.length === 0 && !facts.cancelled,
    summary,
    report: `${[...blocks, ...facts.problems.map((problem) => problem.en), `Summary: ${summary.en}`].join("\n\n")}\n`,
  };
}
