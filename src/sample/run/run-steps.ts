import type { Exchange, XrmGateway } from "../../dataverse/transport/xrm-gateway";
import { explain, TextError } from "../../locale";
import { keyOf, numbers } from "../data/mark";
import { everyone, susanna } from "../data/people";
import { firstTaskNumber } from "../data/records";
import type { RunData } from "../data/sample-data";
import { messages } from "../messages";
import type { StepResult } from "./state";
import type { Page, Step, StepContext } from "../steps/step";
import { stepApi, type Log } from "./step-api";
import { fullNameOf } from "../steps/shared";
import { judge, type Evidence } from "./verdict";

export const blankResult = ({ id }: Step): StepResult => ({
  id,
  status: "pending",
  exchanges: [],
  foreignIds: [],
  partial: false,
  notes: [],
  lines: [],
  ms: 0,
});

/** Gives the function that runs a step on one run's records, at most once. A step's failure is its result, and stops no other. */
export function stepRunner(
  gateway: XrmGateway,
  data: RunData,
  signal?: AbortSignal,
): (step: Step) => Promise<StepResult> {
  const started = new Map<Step, { page: Promise<Page>; log: Log }>();
  let evidence: Promise<Evidence> | undefined;
  const idOf = (wanted: number) => async (): Promise<string> => {
    const record = (await data.records).find(({ number }) => number === wanted);
    if (!record) throw new TextError(messages.recordNotFound);
    return record.id;
  };
  const shared: Omit<StepContext, "api"> = {
    accountId: keyOf(data.run, numbers.account),
    viewId: keyOf(data.run, numbers.view),
    taskId: idOf(firstTaskNumber(susanna)),
    primaryContactId: idOf(numbers.firstContact),
    resultOf: <Result extends Page>(step: Step<Result>) => start(step).page as Promise<Result>,
  };
  const start = (step: Step): { page: Promise<Page>; log: Log } => {
    const log: Log = { exchanges: [] };
    const entry = started.get(step) ?? {
      log,
      page: step.run({ ...shared, api: stepApi(gateway, data, signal, log) }),
    };
    started.set(step, entry);
    return entry;
  };

  return async (step) => {
    const { page, log } = start(step);
    let result: StepResult = { ...blankResult(step), lines: [step.heading] };
    try {
      const found = await page;
      result = {
        ...result,
        rows: found.rows,
        total: found.total,
        query: found.query,
        lines: step.print(found, step.heading),
      };
      const { kind, ...verdict } = judge(step.check(found), await (evidence ??= evidenceOf(data)));
      result = { ...result, ...verdict, status: kind };
    } catch (error) {
      result = { ...result, status: "failed", notes: [explain(error)] };
    }
    const exchanges = log.exchanges.filter((exchange) => exchange !== undefined);
    return {
      ...result,
      exchanges,
      query: step.editable ?? result.query ?? log.lastQuery,
      ms: timeOnTheWire(exchanges),
    };
  };
}

/** Calls that overlap count once, and a wait in the queue does not count. */
function timeOnTheWire(exchanges: readonly Exchange[]): number {
  let total = 0;
  let busyUntil = 0;
  for (const { startedAt, endedAt } of [...exchanges].sort((one, other) => one.startedAt - other.startedAt)) {
    total += Math.max(0, endedAt - Math.max(startedAt, busyUntil));
    busyUntil = Math.max(busyUntil, endedAt);
  }
  return total;
}

async function evidenceOf({ records }: RunData): Promise<Evidence> {
  const found = await records.catch((error: unknown) => {
    throw new TextError(messages.notChecked(explain(error)));
  });
  const own = found.filter(({ isCopy }) => !isCopy);
  const fullNames = own.flatMap(({ number, name }) => {
    const person = everyone[number - numbers.firstContact];
    // "McKay (sample), Yvonne" is the same name in another format. A name without its parts is not.
    return person && name.includes(person.firstname) && name.includes(person.lastname)
      ? [[fullNameOf(person), name] as const]
      : [];
  });
  return {
    ownIds: new Set(own.map(({ id }) => id)),
    fullNames: new Map(fullNames),
  };
}
