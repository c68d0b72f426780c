import type { JSX } from "preact";
import type { Text } from "../../locale";
import type { RunOutcome, RunState, Session } from "../../sample/run/state";
import { download } from "../../ui/browser";
import { CopyButton } from "../../ui/copy-button";
import { tagOf, useLocale, useText } from "../../ui/locale";
import { MessageBar, WaitBar } from "../../ui/message-bar";
import { messages as common } from "../../ui/messages";
import { messages } from "./messages";

export function RunControls({ session }: { session: Session }): JSX.Element {
  const t = useText();
  const { busy, keep, run, waits, notice } = session.state;
  const [soonest] = [...waits].sort((one, other) => one.until - other.until);
  return (
    <div class="card">
      <h2>{t(messages.title)}</h2>
      <p>{t(messages.intro(session.sections.flatMap(({ steps }) => steps).length))}</p>
      <div class="actions">
        {/* A disabled button would drop the keyboard's focus. The session itself ignores a second press. */}
        <button
          type="button"
          class="primary"
          aria-disabled={busy !== undefined}
          onClick={() => void session.start()}
        >
          {t(run?.outcome ? messages.runAgain : messages.run)}
        </button>
        {busy === "running" && run?.phase !== "cleaning" && (
          <button
            type="button"
            onClick={() => {
              session.cancel();
            }}
          >
            {t(common.cancel)}
          </button>
        )}
        <label class="check">
          <input
            type="checkbox"
            checked={keep}
            disabled={busy !== undefined}
            onChange={(event) => {
              session.setKeep(event.currentTarget.checked);
            }}
          />
          {t(messages.keep)}
        </label>
      </div>
      <div class="stack" role="status">
        {run &&
          (run.outcome ? (
            <Outcome outcome={run.outcome} />
          ) : (
            <Progress run={run} isCancelling={busy === "cancelling"} />
          ))}
        {notice && (
          <MessageBar tone={notice.ok ? "good" : "bad"}>
            <p>{t(notice.text)}</p>
          </MessageBar>
        )}
      </div>
      {soonest && <WaitBar wait={soonest} />}
      <Leftovers session={session} />
    </div>
  );
}

function Progress({ run, isCancelling }: { run: RunState; isCancelling: boolean }): JSX.Element {
  const t = useText();
  const done = run.steps.filter(({ status }) => status !== "pending").length;
  const doing: Text =
    run.phase === "querying"
      ? messages.querying(done, run.steps.length)
      : run.phase === "creating"
        ? messages.creating
        : messages.cleaning;
  return (
    <div>
      <progress
        aria-label={t(messages.progress)}
        max={run.steps.length + 2}
        value={run.phase === "creating" ? 0 : done + 1}
      />
      <p>{t(isCancelling ? messages.cancelling : doing)}</p>
    </div>
  );
}

function Outcome({
  outcome: { ok, cancelled, problems, summary, report },
}: {
  outcome: RunOutcome;
}): JSX.Element {
  const t = useText();
  const save = (): void => {
    download("query-lab-report.txt", new Blob([report], { type: "text/plain;charset=utf-8" }));
  };
  return (
    <MessageBar tone={ok ? "good" : cancelled && problems.length === 0 ? "info" : "bad"}>
      <div>
        {[...problems, summary].map((words, index) => (
          <p key={index}>{t(words)}</p>
        ))}
      </div>
      <div class="actions">
        <CopyButton content={() => report} label={messages.copyReport} />
        <button type="button" onClick={save}>
          {t(messages.downloadReport)}
        </button>
      </div>
    </MessageBar>
  );
}

function Leftovers({ session }: { session: Session }): JSX.Element | null {
  const t = useText();
  const locale = tagOf(useLocale());
  const { leftovers = [], searchProblem, busy } = session.state;
  if (searchProblem && !busy) {
    return (
      <MessageBar tone="warning">
        <p>{t(searchProblem)}</p>
        <button type="button" onClick={() => void session.findLeftovers()}>
          {t(messages.lookAgain)}
        </button>
      </MessageBar>
    );
  }
  if (leftovers.length === 0) return null;
  const dates = new Set(
    leftovers.map(({ createdOn }) =>
      new Date(createdOn).toLocaleString(locale, { dateStyle: "medium", timeStyle: "short" }),
    ),
  );
  return (
    <MessageBar tone="info">
      <p>
        {t(
          messages.leftovers(
            leftovers.reduce((total, { records }) => total + records, 0),
            [...dates].join("; "),
          ),
        )}
      </p>
      <button type="button" aria-disabled={busy !== undefined} onClick={() => void session.removeLeftovers()}>
        {t(busy === "removing" ? messages.removing : messages.remove)}
      </button>
    </MessageBar>
  );
}
