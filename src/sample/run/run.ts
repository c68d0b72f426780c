import type { Clock } from "../../dataverse/transport/clock";
import { newId } from "../../dataverse/transport/new-id";
import type { XrmGateway } from "../../dataverse/transport/xrm-gateway";
import { explain, type Text } from "../../locale";
import { SampleData } from "../data/sample-data";
import { messages } from "../messages";
import { conclude } from "../report";
import { blankResult, stepRunner } from "./run-steps";
import type { RunOutcome, RunState, StepResult } from "./state";
import { steps } from "../steps/sections";

export interface RunOptions {
  readonly gateway: XrmGateway;
  readonly clock: Clock;
  readonly keep: boolean;
  readonly isOffline: boolean;
  readonly signal: AbortSignal;
  readonly onChange: (run: RunState) => void;
}

/** Creates the data, runs the steps and cleans up. Whatever happens, it ends with an outcome. */
export async function runSample({
  gateway,
  clock,
  keep,
  isOffline,
  signal,
  onChange,
}: RunOptions): Promise<RunState> {
  let run: RunState = {
    id: newId(),
    startedAt: clock.now(),
    phase: "creating",
    steps: steps.map(blankResult),
  };
  const update = (change: Partial<RunState>): RunState => {
    onChange((run = { ...run, ...change }));
    return run;
  };
  const skipTheRest = (): StepResult[] =>
    run.steps.map((step) => (step.status === "pending" ? { ...step, status: "skipped" } : step));
  const end = (facts: Pick<RunOutcome, "cancelled" | "data" | "problems">): RunState =>
    update({
      phase: "done",
      steps: skipTheRest(),
      outcome: conclude(skipTheRest(), { ...facts, ms: clock.now() - run.startedAt }),
    });

  update({});
  // Offline, Xrm.WebApi may write to the device, to be sent to the server at some later time.
  if (isOffline) return end({ cancelled: false, data: "none", problems: [messages.offline] });

  const data = new SampleData(gateway, run.id, signal);
  const problems: Text[] = [];
  const runStep = stepRunner(gateway, data, signal);
  const hasData = data.account.then(() => update({ phase: "querying" }));
  const urgentFirst = [...steps.filter((step) => step.isUrgent), ...steps.filter((step) => !step.isUrgent)];
  const querying = urgentFirst.map(async (step) => {
    const [result] = await Promise.all([runStep(step), hasData]);
    // After Cancel, a step's failure says nothing of the step.
    if (!signal.aborted)
      update({ steps: run.steps.map((other) => (other.id === result.id ? result : other)) });
  });
  const allSteps = Promise.allSettled(querying);
  try {
    await hasData;
    await Promise.race([allSteps, whenAborted(signal)]);
  } catch (error) {
    if (!signal.aborted) problems.push(messages.createFailed(explain(error)));
  }

  const cancelled = signal.aborted;
  update({ phase: "cleaning", steps: skipTheRest() });
  const cleaned = await data.cleanUp(keep && !cancelled);
  return end({ cancelled, data: cleaned.data, problems: [...problems, ...cleaned.problems] });
}

const whenAborted = (signal: AbortSignal): Promise<void> =>
  new Promise((resolve) => {
    if (signal.aborted) resolve();
    signal.addEventListener("abort", () => {
      resolve();
    });
  });
