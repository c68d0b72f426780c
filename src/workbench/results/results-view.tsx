import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { useText } from "../../ui/locale";
import { MessageBar } from "../../ui/message-bar";
import { messages } from "../messages";
import { StatusRegion } from "../../ui/status";
import type { Preferences } from "../storage/query-storage";
import { useAsync } from "../../ui/use-async";
import type { OpenedCell } from "./cells";
import { Grid, type GridMemory } from "./grid";
import { ResultsBar, type View } from "./results-bar";
import type { Results, ResultsModel } from "./results-model";

const loadCellDialog = (): Promise<typeof import("./cell-dialog")> =>
  import(/* webpackChunkName: "dialogs" */ "./cell-dialog");

interface Props {
  results: Results;
  model: ResultsModel;
  clientUrl: string;
  preferences: Preferences;
  onPrefer: (change: Preferences) => void;
  onSort: (column: string, isDescending: boolean) => void;
  /** Notices, which stand above the rows. */
  children: ComponentChildren;
}

const JSON_ROWS = 500;

export function ResultsView({
  results,
  model,
  clientUrl,
  preferences,
  onPrefer,
  onSort,
  children,
}: Props): JSX.Element {
  const t = useText();
  const [view, setView] = useState<View>("formatted");
  const [opened, setOpened] = useState<OpenedCell>();
  const dialog = useAsync(async () => opened && (await loadCellDialog()), [opened]);
  const memory = useRef<GridMemory>({ widths: new Map() }).current;
  const { rows, columns, status, exportStatus, source, isBusy } = results;
  const look = {
    isFormatted: view === "formatted",
    displayNames: preferences.displayNames === true,
    clientUrl,
  };

  return (
    <section class="results" aria-label={t(messages.results)}>
      <ResultsBar
        results={results}
        model={model}
        view={view}
        onView={setView}
        preferences={preferences}
        onPrefer={onPrefer}
      />
      <div class="stack notices">
        {children}
        <StatusRegion status={results.countStatus} />
        {status?.tone === "bad" && (
          <MessageBar tone="bad">
            <p>{t(status.text)}</p>
          </MessageBar>
        )}
        {source && view === "json" && rows.length > JSON_ROWS && (
          <p class="quiet">{t(messages.jsonCut(JSON_ROWS))}</p>
        )}
      </div>
      {!status && (
        <div class="placeholder">
          <p>{t(messages.notRun)}</p>
          {!preferences.showsBuilder && (
            <button type="button" onClick={() => onPrefer({ showsBuilder: true })}>
              {t(messages.offerBuilder)}
            </button>
          )}
        </div>
      )}
      {source && view === "json" && (
        <pre class="code" role="group" aria-label={t(messages.views.json)} tabIndex={0}>
          {JSON.stringify(rows.slice(0, JSON_ROWS), null, 2)}
        </pre>
      )}
      {source && view !== "json" && rows.length > 0 && (
        <Grid
          key={results.serial}
          label={t(messages.results)}
          rows={rows}
          columns={columns}
          look={look}
          memory={memory}
          onSort={onSort}
          onOpen={setOpened}
        />
      )}
      <div class="stack toast" role="status">
        {exportStatus && (
          <MessageBar tone={exportStatus.tone}>
            <p>{t(exportStatus.text)}</p>
            {!isBusy && (
              <button
                type="button"
                class="remove"
                aria-label={t(messages.dismiss)}
                onClick={() => model.dismissExport()}
              />
            )}
          </MessageBar>
        )}
      </div>
      {dialog.problem && <MessageBar tone="bad">{t(messages.partFailed)}</MessageBar>}
      {opened && dialog.value && (
        <dialog.value.CellDialog cell={opened} look={look} onClose={() => setOpened(undefined)} />
      )}
    </section>
  );
}
