import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { CsvEncoder } from "../../export/csv";
import { fileFormats } from "../../export/file";
import { CopyButton } from "../ui/copy-button";
import { useLanguage, useText } from "../ui/language";
import { MessageBar } from "../ui/message-bar";
import { Grid } from "./grid";
import { messages } from "./messages";
import type { Results, ResultsModel } from "./results-model";

type View = keyof typeof messages.views;

const JSON_ROWS = 500;

export function ResultsView({
  results,
  model,
  clientUrl,
}: {
  results: Results;
  model: ResultsModel;
  clientUrl: string;
}): JSX.Element {
  const t = useText();
  const [view, setView] = useState<View>("formatted");
  const { rows, columns, status, exportStatus, isBusy, source } = results;
  // Excel in Portuguese splits at semicolons, and reads a comma as the decimal point.
  const decimalComma = useLanguage() === "pt";
  const dialect = {
    separator: decimalComma ? ";" : ",",
    decimalComma,
    labels: view === "formatted",
  } as const;
  const forClipboard = (): string => {
    const encoder = new CsvEncoder(columns, { ...dialect, separator: "\t" });
    const text = encoder.encode(rows);
    return encoder.header() + text;
  };

  return (
    <section class={status ? "card" : undefined} aria-label={t(messages.results)}>
      <div class="stack" role="status">
        {[status, exportStatus].map(
          (said, index) =>
            said && (
              <MessageBar key={index} tone={said.tone}>
                <p>{t(said.text)}</p>
              </MessageBar>
            ),
        )}
      </div>
      {source && (
        <>
          <div class="actions">
            <select
              aria-label={t(messages.show)}
              value={view}
              onChange={(event) => {
                setView(event.currentTarget.value as View);
              }}
            >
              {Object.entries(messages.views).map(([id, name]) => (
                <option key={id} value={id}>
                  {t(name)}
                </option>
              ))}
            </select>
            <CopyButton content={forClipboard} label={messages.copyRows} />
            <span class="spring" />
            {fileFormats.map((format) => (
              <button
                key={format}
                type="button"
                aria-disabled={isBusy}
                onClick={() => void (isBusy || model.export(format, dialect))}
              >
                {t(messages.exportAs(format.toUpperCase()))}
              </button>
            ))}
          </div>
          {view === "json" && rows.length > JSON_ROWS && (
            <p class="quiet">{t(messages.jsonCut(JSON_ROWS))}</p>
          )}
          {view === "json" && (
            <pre class="code tall" role="group" aria-label={t(messages.views.json)} tabIndex={0}>
              {JSON.stringify(rows.slice(0, JSON_ROWS), null, 2)}
            </pre>
          )}
          {view !== "json" && rows.length > 0 && (
            <Grid
              key={results.serial}
              label={t(messages.results)}
              rows={rows}
              columns={columns}
              isFormatted={view === "formatted"}
              clientUrl={clientUrl}
            />
          )}
        </>
      )}
    </section>
  );
}
