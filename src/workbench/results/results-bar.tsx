import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { fileFormats } from "../../export/formats";
import type { ResultColumn } from "../../query/rows/columns";
import { CopyButton } from "../../ui/copy-button";
import { useLocale, useText } from "../../ui/locale";
import { messages } from "../messages";
import type { Preferences } from "../storage/query-storage";
import { dialectOf } from "./dialect";
import { messages as own } from "./messages";
import type { Results, ResultsModel } from "./results-model";

export type View = keyof typeof messages.views;

interface Props {
  results: Results;
  model: ResultsModel;
  view: View;
  onView: (view: View) => void;
  preferences: Preferences;
  onPrefer: (change: Preferences) => void;
  visible: readonly ResultColumn[];
  /** The tools that arrange the rows. */
  children: ComponentChildren;
}

/** One line: what was read, how it is shown, and the ways to take it away. */
export function ResultsBar({
  results,
  model,
  view,
  onView,
  preferences,
  onPrefer,
  visible,
  children,
}: Props): JSX.Element {
  const t = useText();
  const { status, ms, source, isBusy } = results;
  const { localTimes = false } = preferences;
  const [isOnlyVisible, setIsOnlyVisible] = useState(false);
  const dialect = {
    ...dialectOf(useLocale(), view === "formatted", preferences.displayNames),
    only: isOnlyVisible ? visible : undefined,
  };
  const said = status?.tone === "bad" ? undefined : status;

  return (
    <div class={(status && status.tone !== "bad") || source ? "actions results-bar" : undefined}>
      <p role="status" class={said && `said ${said.tone}`}>
        {said && <span>{t(said.text)}</span>}{" "}
        {ms !== undefined && <span class="quiet">{t(messages.took(ms))}</span>}
      </p>
      {source && (
        <>
          {children}
          <button type="button" class="subtle menu" popovertarget="result-options">
            {t(messages.options)}
          </button>
          <div id="result-options" popover="auto" class="options" onToggle={placeUnderButton}>
            <label class="field">
              {t(messages.show)}
              <select
                aria-label={t(messages.show)}
                value={view}
                onChange={(event) => onView(event.currentTarget.value as View)}
              >
                {Object.entries(messages.views).map(([id, name]) => (
                  <option key={id} value={id}>
                    {t(name)}
                  </option>
                ))}
              </select>
            </label>
            {(["displayNames", "localTimes"] as const).map((name) => (
              <label key={name} class="check">
                <input
                  type="checkbox"
                  checked={preferences[name] === true}
                  onChange={(event) => onPrefer({ [name]: event.currentTarget.checked })}
                />
                {t(messages[name])}
              </label>
            ))}
            <label class="check">
              <input
                type="checkbox"
                checked={isOnlyVisible}
                onChange={() => setIsOnlyVisible(!isOnlyVisible)}
              />
              {t(own.onlyVisible)}
            </label>
          </div>
          <CopyButton content={() => model.forClipboard(dialect, localTimes)} label={messages.copyRows} />
          <div class="exports">
            <span class="quiet" aria-hidden="true">
              {t(messages.exportAs("")).trim()}
            </span>
            {fileFormats.map((format) => (
              <button
                key={format}
                type="button"
                aria-label={t(messages.exportAs(format.toUpperCase()))}
                aria-disabled={isBusy}
                onClick={() => void (isBusy || model.export(format, dialect, localTimes))}
              >
                {format.toUpperCase()}
              </button>
            ))}
          </div>
        </>
      )}
    </div>
  );
}

const MARGIN = 8;

function placeUnderButton({ currentTarget: popover }: { currentTarget: HTMLElement }): void {
  const { left, bottom } = (popover.previousElementSibling as HTMLElement).getBoundingClientRect();
  const within = (wanted: number, most: number): string =>
    `${Math.max(MARGIN, Math.min(wanted, most - MARGIN))}px`;
  popover.style.left = within(left, innerWidth - popover.offsetWidth);
  popover.style.top = within(bottom + MARGIN / 2, innerHeight - popover.offsetHeight);
  popover.style.visibility = popover.matches(":popover-open") ? "visible" : "";
}
