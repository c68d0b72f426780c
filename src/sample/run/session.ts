import type { Clock } from "../../dataverse/transport/clock";
import type { Connection } from "../../dataverse/transport/connection";
import { HttpClient } from "../../dataverse/transport/http-client";
import { XrmGateway, type WebApi } from "../../dataverse/transport/xrm-gateway";
import { explain, sentences, type Text } from "../../locale";
import { findLeftovers } from "../data/inventory";
import { RECORD_COUNT } from "../data/records";
import { removeKeptData } from "../data/kept-data";
import { messages } from "../messages";
import { previewSteps } from "./preview";
import { runSample } from "./run";
import { stepRunner } from "./run-steps";
import type { Notice, Preview, RunState, Session, SessionState } from "./state";
import { sections, steps } from "../steps/sections";

export interface Platform {
  readonly webApi: () => WebApi;
  /** For metadata, which `Xrm.WebApi` does not offer. */
  readonly connection: () => Connection;
  readonly clock: Clock;
  readonly isOffline: () => boolean;
}

/** Holds the run and the user's choices, and lets one piece of work go on at a time. */
export class SampleSession implements Session {
  readonly sections = sections;
  state: SessionState = { keep: false, waits: [] };
  private readonly listeners = new Set<() => void>();
  private gateway: XrmGateway;
  private timeoutMs?: number;
  private running?: Promise<RunState>;
  private controller?: AbortController;
  private searches = 0;

  constructor(private readonly platform: Platform) {
    this.gateway = this.openGateway();
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  preview(): Promise<Preview[]> {
    return previewSteps(this.platform.clock);
  }

  setKeep(keep: boolean): void {
    this.update({ keep });
  }

  setTimeLimit(timeoutMs: number): void {
    this.timeoutMs = timeoutMs;
    this.gateway = this.openGateway();
  }

  start(keep = this.state.keep): Promise<RunState | undefined> {
    if (this.state.busy) return this.running ?? Promise.resolve(undefined);
    const { clock, isOffline } = this.platform;
    this.controller = new AbortController();
    this.searches++;
    this.update({ busy: "running", notice: undefined });
    this.running = runSample({
      gateway: this.gateway,
      clock,
      keep,
      isOffline: isOffline(),
      signal: this.controller.signal,
      onChange: (run) => {
        this.update({ run });
      },
    }).finally(() => {
      this.running = undefined;
      this.update({ busy: undefined });
    });
    return this.running;
  }

  cancel(): void {
    if (this.state.busy !== "running" || this.state.run?.phase === "cleaning") return;
    this.update({ busy: "cancelling" });
    this.controller?.abort();
  }

  async queryOnKeptData(stepId: string): Promise<string | undefined> {
    const step = steps.find(({ id }) => id === stepId);
    const kept = (await findLeftovers(this.gateway).catch(() => [])).findLast(
      (records) => records.length >= RECORD_COUNT,
    );
    if (!step || !kept?.[0] || this.state.busy) return undefined;
    const data = {
      run: kept[0].run,
      ready: Promise.resolve({}),
      records: Promise.resolve(kept),
    };
    return (await stepRunner(this.gateway, data)(step)).query;
  }

  async findLeftovers(): Promise<void> {
    if (!this.state.busy) await this.search();
  }

  async removeLeftovers(): Promise<void> {
    if (this.state.busy) return;
    this.update({ busy: "removing", notice: undefined });
    const notice = await this.remove().catch((error: unknown) => ({
      ok: false,
      text: messages.searchFailed(explain(error)),
    }));
    this.update({ busy: undefined, notice });
  }

  private openGateway(): XrmGateway {
    return new XrmGateway(this.platform.webApi, {
      clock: this.platform.clock,
      timeoutMs: this.timeoutMs,
      onWait: (wait) => {
        this.update({ waits: [...this.state.waits, wait] });
        return () => {
          this.update({ waits: this.state.waits.filter((other) => other !== wait) });
        };
      },
    });
  }

  private async search(): Promise<void> {
    const search = ++this.searches;
    const change = await findLeftovers(this.gateway).then(
      (runs): Partial<SessionState> => ({
        searchProblem: undefined,
        leftovers: runs.map((records) => ({
          run: records[0]?.run ?? "",
          createdOn: records[0]?.createdOn ?? "",
          records: records.length,
        })),
      }),
      (error: unknown) => ({ searchProblem: messages.searchFailed(explain(error)) }),
    );
    // An answer that a run has overtaken may show that run's records as left over.
    if (search === this.searches) this.update(change);
  }

  /** One run's data that cannot be removed does not hold back the others'. */
  private async remove(): Promise<Notice> {
    const problems: Text[] = [];
    const notes = new Map<string, Text>();
    const client = new HttpClient(this.platform.connection(), {
      clock: this.platform.clock,
      timeoutMs: this.timeoutMs,
    });
    let removed = 0;
    this.searches++;
    for (const records of await findLeftovers(this.gateway)) {
      try {
        for (const note of await removeKeptData(this.gateway, client, records)) notes.set(note.en, note);
        removed += records.length;
        this.update({ leftovers: this.state.leftovers?.filter(({ run }) => run !== records[0]?.run) });
      } catch (error) {
        problems.push(messages.removalFailed(explain(error)));
      }
    }
    if (removed + problems.length === 0) return { ok: true, text: messages.nothingToRemove };
    return {
      ok: problems.length === 0,
      text: sentences([...(removed > 0 ? [messages.removed(removed)] : []), ...notes.values(), ...problems]),
    };
  }

  private update(change: Partial<SessionState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) {
      try {
        listener();
      } catch {
        // The window of a destroyed control must not break the run.
        this.listeners.delete(listener);
      }
    }
  }
}
