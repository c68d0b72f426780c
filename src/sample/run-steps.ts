import type { Exchange, XrmGateway } from "../dataverse/xrm-gateway";
import { explain, TextError } from "../language";
import { recordsWithKnownKeys } from "./data/inventory";
import { keyOf, numbers } from "./data/mark";
import { everyone, susanna } from "./data/people";
import { taskIds } from "./data/records";
import type { SampleData } from "./data/sample-data";
import { messages } from "./messages";
import type { StepResult } from "./state";
import type { Page, Step, StepContext } from "./step";
import { stepApi } from "./step-api";
import { steps } from "./steps/sections";
import { fullNameOf } from "./steps/shared";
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

/** Runs every step side by side, and reports each as it ends. A step's failure is its result, and stops no other. */
export async function runSteps(
  gateway: XrmGateway,
  data: SampleData,
  signal: AbortSignal,
  report: (result: StepResult) => void,
): Promise<void> {
  const started = new Map<Step, { page: Promise<Page>; exchanges: Exchange[] }>();
  const shared: Omit<StepContext, "api"> = {
    accountId: keyOf(data.run, numbers.account),
    viewId: keyOf(data.run, numbers.view),
    taskId: taskIds(data.run, susanna)[0] as string,
    async primaryContactId() {
      const contact = (await data.contacts).find(({ number }) => number === numbers.firstContact);
      if (!contact) throw new TextError(messages.noPrimaryContact);
      return contact.id;
    },
    resultOf: <Result extends Page>(step: Step<Result>) => start(step).page as Promise<Result>,
  };
  const start = (step: Step): { page: Promise<Page>; exchanges: Exchange[] } => {
    const exchanges: Exchange[] = [];
    const entry = started.get(step) ?? {
      exchanges,
      page: step.run({ ...shared, api: stepApi(gateway, data, signal, exchanges) }),
    };
    started.set(step, entry);
    return entry;
  };

  const finish = async (step: Step): Promise<void> => {
    const { page, exchanges } = start(step);
    let result: StepResult = { ...blankResult(step), lines: [step.heading] };
    try {
      const found = await page;
      result = { ...result, rows: found.rows, query: found.query, lines: step.print(found, step.heading) };
      const { kind, ...verdict } = judge(step.check(found), await evidenceOf(data));
      result = { ...result, ...verdict, status: kind };
    } catch (error) {
      result = { ...result, status: "failed", notes: [explain(error)] };
    }
    // A step that needs no data can end first. It waits, so that its result comes in the querying phase.
    await Promise.allSettled([data.account]);
    const made = exchanges.filter(Boolean);
    report({ ...result, exchanges: made, ms: made.reduce((total, { ms }) => total + ms, 0) });
  };
  await Promise.all(
    [...steps.filter((step) => step.isUrgent), ...steps.filter((step) => !step.isUrgent)].map(finish),
  );
}

async function evidenceOf({ contacts, run }: SampleData): Promise<Evidence> {
  const found = await contacts.catch((error: unknown) => {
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
    ownIds: new Set([...recordsWithKnownKeys(run), ...own].map(({ id }) => id)),
    fullNames: new Map(fullNames),
  };
}
