import type { Wait } from "../../dataverse/transport/retry";
import type { Exchange } from "../../dataverse/transport/xrm-gateway";
import type { Text } from "../../locale";
import type { Row } from "../../query/rows/annotations";
import type { Section } from "../steps/step";
import type { Verdict } from "./verdict";

export interface StepResult {
  readonly id: string;
  readonly status: Verdict["kind"] | "pending" | "failed" | "skipped";
  readonly exchanges: readonly Exchange[];
  readonly rows?: readonly Row[];
  readonly total?: string;
  readonly query?: string;
  readonly foreignIds: readonly string[];
  readonly partial: boolean;
  /** The difference from the reference, or the cause of a failure. */
  readonly notes: readonly Text[];
  /** Its block of the report. */
  readonly lines: readonly string[];
  readonly ms: number;
}

/** What a step asks, known before any run. Zeros stand for the keys of the records. */
export interface Preview extends Pick<StepResult, "id" | "query"> {
  readonly calls: readonly Pick<Exchange, "method" | "args">[];
}

export interface RunOutcome {
  readonly ok: boolean;
  readonly cancelled: boolean;
  readonly data: "none" | "removed" | "kept" | "left";
  /** What went wrong outside the steps. */
  readonly problems: readonly Text[];
  readonly summary: Text;
  readonly report: string;
  readonly ms: number;
}

export interface RunState {
  readonly id: string;
  readonly startedAt: number;
  readonly phase: "creating" | "querying" | "cleaning" | "done";
  readonly steps: readonly StepResult[];
  readonly outcome?: RunOutcome;
}

export interface Leftover {
  readonly run: string;
  readonly createdOn: string;
  readonly records: number;
}

export interface Notice {
  readonly ok: boolean;
  readonly text: Text;
}

export interface SessionState {
  readonly keep: boolean;
  readonly busy?: "running" | "cancelling" | "removing";
  readonly run?: RunState;
  readonly waits: readonly Wait[];
  /** The user's sample data on the server. Absent until it has been looked for. */
  readonly leftovers?: readonly Leftover[];
  readonly searchProblem?: Text;
  /** How the last removal ended. */
  readonly notice?: Notice;
}

/** What the ribbon script hands to the panel. It outlives any one panel. */
export interface Session {
  readonly sections: readonly Section[];
  readonly state: SessionState;
  subscribe(listener: () => void): () => void;
  preview(): Promise<Preview[]>;
  setKeep(keep: boolean): void;
  /** Gives each request of later work this long, in place of the usual time-out. */
  setTimeLimit(timeoutMs: number): void;
  /** Starts a run, or gives the one that is under way. */
  start(keep?: boolean): Promise<RunState | undefined>;
  cancel(): void;
  /** The query of a step, with the keys of kept sample data. Nothing where no run's data is kept whole. */
  queryOnKeptData(stepId: string): Promise<string | undefined>;
  findLeftovers(): Promise<void>;
  removeLeftovers(): Promise<void>;
}

/** What the form knows and the HTML control cannot find out by itself. */
export interface Host {
  readonly languageId: number;
  readonly clientUrl: string;
  readonly userId: string;
}

/** The function in the control's window. It answers with the session that the panel now shows. */
export interface PanelWindow {
  connectQueryLab?: (session: Session, host: Host) => Session;
}

/** A panel that has just loaded says so here, and every copy of the script then hands its session over again. */
export const PANEL_CHANNEL = "qlab_panel";
