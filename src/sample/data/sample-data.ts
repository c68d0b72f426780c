import { Failure } from "../../dataverse/failure";
import type { XrmGateway } from "../../dataverse/xrm-gateway";
import { explain, type Text } from "../../language";
import { messages } from "../messages";
import type { RunOutcome } from "../state";
import { findMarked, recordsWithKnownKeys, type MarkedRecord } from "./inventory";
import { keyOf, numbers } from "./mark";
import { sampleAccount, sampleView } from "./records";
import { removeRecords } from "./removal";

type Existence = "yes" | "maybe" | "no";

const existence = (creation: Promise<void>): Promise<Existence> =>
  creation.then(
    () => "yes",
    (error: unknown) => (error instanceof Failure && !error.uncertain ? "no" : "maybe"),
  );

/** One run's records, as the steps need them. */
export interface RunData {
  readonly run: string;
  /** Settles once the records and the view have been made. The view may have failed, which only its own step minds. */
  readonly ready: Promise<{ readonly viewProblem?: Text }>;
  /** The server makes the contacts' keys, so they have to be read back. */
  readonly contacts: Promise<MarkedRecord[]>;
}

/** One run's records on the server, from their creation to their deletion. */
export class SampleData implements RunData {
  readonly account: Promise<void>;
  readonly ready: RunData["ready"];
  readonly contacts: RunData["contacts"];
  private readonly exists: Promise<[account: Existence, view: Existence]>;

  constructor(
    private readonly gateway: XrmGateway,
    readonly run: string,
    signal: AbortSignal,
  ) {
    this.account = gateway.create("account", sampleAccount(run), { signal });
    const view = gateway.create("userquery", sampleView(run), { signal });
    this.exists = Promise.all([existence(this.account), existence(view)]);
    const viewOutcome = view.then(
      () => ({}),
      (error: unknown) => ({ viewProblem: messages.viewCreateFailed(explain(error)) }),
    );
    this.ready = this.account.then(() => viewOutcome);
    this.contacts = this.account.then(() => findMarked(gateway, "contact", run, { signal }));
    // Whoever needs these hears of their failure. A run in which no one does must not raise it unhandled.
    void Promise.allSettled([this.ready, this.contacts]);
  }

  /** Deletes the view, and the records too unless they are to be kept. It never throws. */
  async cleanUp(keep: boolean): Promise<Pick<RunOutcome, "data" | "problems">> {
    const [account, view] = await this.exists;
    const isKept = keep && account === "yes";
    const problemOf = (work: Promise<void>, describe: (cause: Text) => Text): Promise<Text[]> =>
      work.then(
        () => [],
        (error: unknown) => [describe(explain(error))],
      );
    const problems = (
      await Promise.all([
        account === "no" || isKept ? [] : problemOf(this.remove(), messages.removalFailed),
        view === "no"
          ? []
          : problemOf(
              this.gateway.delete("userquery", keyOf(this.run, numbers.view)),
              messages.viewRemovalFailed,
            ),
      ])
    ).flat();
    if (problems.length > 0) return { problems, data: "left" };
    return { problems, data: isKept ? "kept" : account === "yes" ? "removed" : "none" };
  }

  private async remove(): Promise<void> {
    const contacts = await this.contacts.catch(() => findMarked(this.gateway, "contact", this.run));
    await removeRecords(this.gateway, [...recordsWithKnownKeys(this.run), ...contacts], "fresh");
  }
}
