import { failedAs, Failure } from "../../dataverse/transport/failure";
import type { XrmGateway } from "../../dataverse/transport/xrm-gateway";
import { explain, TextError, type Text } from "../../locale";
import { messages } from "../messages";
import type { RunOutcome } from "../run/state";
import { refuseAttached } from "./attachments";
import { findRecords } from "./inventory";
import { keyOf, numbers } from "./mark";
import type { OwnRecord } from "./own-records";
import { VIEW_NAME } from "./people";
import { RECORD_COUNT, sampleAccount, sampleView } from "./records";
import { removeOneByOne, removeRecords } from "./removal";

/** After a time-out a record is "pending": the server may create it even after clean-up has looked for it. */
type Existence = "yes" | "maybe" | "pending" | "no";

const existence = (creation: Promise<void>): Promise<Existence> =>
  creation.then(
    () => "yes",
    (error: unknown) => {
      if (failedAs(error, "timeout")) return "pending";
      return error instanceof Failure && !error.uncertain ? "no" : "maybe";
    },
  );

/** One run's records, as the steps need them. */
export interface RunData {
  readonly run: string;
  /** Settles once the records and the view have been made. The view may have failed, which only its own step minds. */
  readonly ready: Promise<{ readonly viewProblem?: Text }>;
  /** The server makes the contacts' keys, so the records have to be read back. */
  readonly records: Promise<OwnRecord[]>;
}

/** One run's records on the server, from their creation to their deletion. */
export class SampleData implements RunData {
  readonly account: Promise<void>;
  readonly ready: RunData["ready"];
  readonly records: RunData["records"];
  private readonly exists: Promise<[account: Existence, view: Existence]>;

  constructor(
    private readonly gateway: XrmGateway,
    readonly run: string,
    signal: AbortSignal,
  ) {
    this.account = createAccount(gateway, run, signal);
    const view = gateway.create("userquery", sampleView(run), { signal });
    this.exists = Promise.all([existence(this.account), existence(view)]);
    const viewOutcome = view.then(
      () => ({}),
      (error: unknown) => ({ viewProblem: messages.viewCreateFailed(explain(error)) }),
    );
    this.ready = this.account.then(() => viewOutcome);
    this.records = this.account.then(() => findRecords(gateway, run, { signal }));
    // Whoever needs these hears of their failure. A run in which no one does must not raise it unhandled.
    void Promise.allSettled([this.ready, this.records]);
  }

  /** Deletes the view, and the records too unless they are to be kept. It never throws. */
  async cleanUp(keep: boolean): Promise<Pick<RunOutcome, "data" | "problems">> {
    const [created, view] = await this.exists;
    const isKept = keep && created === "yes";
    const account = created === "pending" ? await this.lookAgain() : created;
    const problemOf = (work: Promise<void>, describe: (cause: Text) => Text): Promise<Text[]> =>
      work.then(
        () => [],
        (error: unknown) => [describe(explain(error))],
      );
    const problems = (
      await Promise.all([
        account === "no" || account === "pending" || isKept
          ? []
          : problemOf(this.remove(account), messages.removalFailed),
        view === "no"
          ? []
          : problemOf(
              removeOneByOne(this.gateway, [
                {
                  table: "userquery",
                  id: keyOf(this.run, numbers.view),
                  number: numbers.view,
                  name: VIEW_NAME,
                },
              ]),
              messages.viewRemovalFailed,
            ),
      ])
    ).flat();
    if (account === "pending" || view === "pending") problems.push(messages.mayAppearLater);
    if (problems.length > 0) return { problems, data: "left" };
    return { problems, data: isKept ? "kept" : account === "yes" ? "removed" : "none" };
  }

  /** A deep insert is all or nothing, so one record shows that it has landed. */
  private lookAgain(): Promise<Existence> {
    return findRecords(this.gateway, this.run).then(
      (records) => (records.length > 0 ? "yes" : "pending"),
      () => "pending",
    );
  }

  private async remove(account: Existence): Promise<void> {
    const records = await this.records.catch(() => findRecords(this.gateway, this.run));
    const copies = records.filter(({ isCopy }) => isCopy);
    if (copies.length > 0) throw new TextError(messages.notYours(copies));
    await refuseAttached(this.gateway, records);
    await removeRecords(this.gateway, records);
    if (records.length < RECORD_COUNT && (account === "yes" || records.length > 0))
      throw new TextError(messages.notAllFound(RECORD_COUNT - records.length));
  }
}

/** Keys on nested records are not documented. A deep insert is all or nothing, so after a refusal it is safe to try without. */
async function createAccount(gateway: XrmGateway, run: string, signal: AbortSignal): Promise<void> {
  try {
    await gateway.create("account", sampleAccount(run), { signal });
  } catch (first) {
    if (!(first instanceof Failure) || !["refused", "missing", "server"].includes(first.kind)) throw first;
    await gateway
      .create("account", sampleAccount(run, "the server's"), { signal })
      .catch((second: unknown) => {
        if (second instanceof Failure) {
          if (second.kind === "duplicate" && first.uncertain) return;
          second.uncertain ||= first.uncertain;
        }
        throw second;
      });
  }
}
