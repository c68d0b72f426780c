import type { JSX } from "preact";
import { lineAndColumn, type Finding } from "../../query/text/findings";
import { useText } from "../../ui/locale";
import type { Editor } from "./editor";
import { messages } from "../messages";

const MOST_LISTED = 100;

/** The editor underlines the same findings, but only a list can be reached by keyboard and by touch. */
export function FindingsList({
  findings,
  text,
  editor,
}: {
  findings: readonly Finding[];
  text: string;
  editor?: Editor;
}): JSX.Element | null {
  const t = useText();
  if (findings.length === 0) return null;
  return (
    <ul class="findings" aria-label={t(messages.findings)}>
      {findings.slice(0, MOST_LISTED).map(({ severity, message, at, fix }, index) => (
        <li key={index}>
          <button
            type="button"
            class={`badge ${severity === "error" ? "bad" : "warning"}`}
            onClick={() => editor?.select(at)}
          >
            {t(messages.severity[severity])} {lineAndColumn(text, at)}
          </button>
          <p>{t(message)}</p>
          {fix && (
            <button type="button" onClick={() => editor?.apply(fix)}>
              {t(messages.fix(fix.insert))}
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}
