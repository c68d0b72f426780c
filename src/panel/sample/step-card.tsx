import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { scriptLiteral } from "../../query/code/literals";
import type { Preview, StepResult } from "../../sample/run/state";
import type { Step } from "../../sample/steps/step";
import { CopyButton } from "../../ui/copy-button";
import { useText } from "../../ui/locale";
import { MessageBar, type Tone } from "../../ui/message-bar";
import { messages } from "./messages";
import { QueryView } from "./query-view";
import { RowsTable } from "./rows-table";

const tones: Partial<Record<StepResult["status"], Tone>> = {
  differs: "warning",
  wrong: "bad",
  failed: "bad",
};

function callText({ method, args }: Preview["calls"][number]): string {
  const written = args.map(
    (value) => `  ${typeof value === "string" ? scriptLiteral(value) : JSON.stringify(value)}`,
  );
  return `await Xrm.WebApi.${method}(\n${written.join(",\n")}\n);`;
}

export function StepCard({
  step,
  preview,
  result,
  onEdit,
}: {
  step: Step;
  preview?: Preview;
  result?: StepResult;
  onEdit: () => void;
}): JSX.Element {
  const t = useText();
  const [showsCall, setShowsCall] = useState(false);
  const [showsJson, setShowsJson] = useState(false);
  const { exchanges = [], notes = [], status } = result ?? {};
  const calls = exchanges.length > 0 ? exchanges : (preview?.calls ?? []);
  const code = calls.map(callText).join("\n");
  const responses = exchanges.flatMap(({ response }) => response ?? []);
  return (
    <article class="card" id={`step-${step.id}`} aria-labelledby={`title-${step.id}`}>
      <div class="card-head">
        <h3 id={`title-${step.id}`}>{t(step.title)}</h3>
        {exchanges.length > 0 && <span class="quiet">{Math.round(result?.ms ?? 0)} ms</span>}
        {status && <span class={`badge ${status}`}>{t(messages.status[status])}</span>}
      </div>
      <p>
        {t(step.lesson)
          .split("`")
          .map((piece, index) => (index % 2 === 1 ? <code key={index}>{piece}</code> : piece))}
      </p>
      <QueryView calls={calls} />
      {exchanges.length === 0 && /-0000-0000-0000-|…/.test(code) && (
        <p class="quiet">{t(messages.placeholders)}</p>
      )}
      {status && notes.length > 0 && (
        <MessageBar tone={tones[status] ?? "info"}>
          <div>
            {notes.map((note, index) => (
              <p key={index}>{t(note)}</p>
            ))}
          </div>
        </MessageBar>
      )}
      {result?.rows && (
        <RowsTable
          name={t(step.title)}
          rows={result.rows}
          total={result.total}
          foreignIds={result.foreignIds}
        />
      )}
      <div class="actions">
        <button type="button" onClick={onEdit}>
          {t(messages.edit)}
        </button>
        {code && <CopyButton content={() => code} label={messages.copyCall} />}
        {code && (
          <button type="button" aria-expanded={showsCall} onClick={() => setShowsCall(!showsCall)}>
            {t(messages.exactCall)}
          </button>
        )}
        {responses.length > 0 && (
          <button
            type="button"
            aria-expanded={showsJson}
            onClick={() => {
              setShowsJson(!showsJson);
            }}
          >
            {t(messages.rawJson)}
          </button>
        )}
      </div>
      {showsCall && (
        <pre class="code" role="group" aria-label={t(messages.exactCall)}>
          {code}
        </pre>
      )}
      {showsJson && responses.length > 0 && (
        <pre class="code tall" role="group" aria-label={t(messages.rawJson)} tabIndex={0}>
          {responses.map((response) => JSON.stringify(response, null, 2)).join("\n")}
        </pre>
      )}
    </article>
  );
}
