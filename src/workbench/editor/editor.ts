import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  type CompletionSource,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory, redo, undo } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { linter, type Diagnostic } from "@codemirror/lint";
import { EditorState, Prec } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Reader } from "../../dataverse/reading/reader";
import { explain, sentences, type Locale } from "../../locale";
import { languageOf } from "../../query/languages";
import type { WithCatalog } from "../../query/paste/paste";
import { warning, type Finding, type Fix, type Span } from "../../query/text/findings";
import { message } from "../../query/text/message";
import { LAST_RANK } from "../../query/text/ranks";
import { highlighting } from "./highlighting";
import { messages, portuguesePhrases } from "../messages";

interface Options {
  readonly parent: HTMLElement;
  readonly text: string;
  readonly locale: Locale;
  readonly reader: Reader;
  readonly onChange: (text: string) => void;
  /** Called with none at each change, since the positions of the old ones no longer hold. */
  readonly onFindings: (findings: readonly Finding[]) => void;
  readonly onRun: () => void;
}

export interface Editor {
  replace(text: string): void;
  /** One undoable edit, which leaves the focus where it is. */
  change(text: string): void;
  focus(): void;
  undo(): void;
  redo(): void;
  text(): string;
  select(at: Span): void;
  apply(fix: Fix): void;
  destroy(): void;
}

const CHECK_DELAY_MS = 300;

/** XML that was joined from strings comes on one line, which nobody would write. A URL may well stay on one. */
function laidOut(query: string): string {
  const language = languageOf(query);
  return language.highlighting === "xml" ? language.format(query) : query;
}

export function createEditor({ parent, text, locale, reader, onChange, onFindings, onRun }: Options): Editor {
  const { metadata, client } = reader;
  const withCatalog: WithCatalog = (work) => metadata.use(work);

  const suggest: CompletionSource = async ({ state, pos, explicit }) => {
    const written = state.doc.toString();
    const found = await languageOf(written)
      .complete(written, pos, withCatalog)
      .catch(() => undefined);
    // Unasked, it keeps quiet where Enter more likely means a new line than a choice.
    if (
      !found ||
      !view.hasFocus ||
      (!explicit &&
        !found.opensAtOnce &&
        found.from === pos &&
        !/[?&=/(<"',:]/.test(state.sliceDoc(pos - 1, pos)) &&
        found.suggestions[0]?.kind !== "value")
    )
      return null;
    const options = found.suggestions.map(({ label, detail, insert, rank = LAST_RANK }) => ({
      label,
      detail,
      apply: insert,
      boost: -rank,
    }));
    return { from: found.from, options, validFor: found.continuesWith ?? /^[\w$.-]*$/ };
  };

  const diagnose = async ({ state }: EditorView): Promise<Diagnostic[]> => {
    const written = state.doc.toString();
    const findings =
      written.trim() === ""
        ? []
        : await languageOf(written)
            .check(written, withCatalog, client.serviceRoot)
            .catch((error: unknown): Finding[] => [
              warning(message("not-checked", sentences([messages.notChecked, explain(error)]))),
            ]);
    if (view.state.doc === state.doc) onFindings(findings);
    return findings.map(({ at, severity, message }) => ({
      from: Math.min(at.from, written.length),
      to: Math.min(at.to, written.length),
      severity,
      message: message[locale],
    }));
  };

  /** Shows the query that was in a paste. It is an edit of its own, so Undo brings the paste back. */
  const unwrap = async (): Promise<void> => {
    const { doc } = view.state;
    const clean = await reader.clean(doc.toString()).catch(() => undefined);
    if (clean && view.state.doc === doc && clean.text !== doc.toString()) change(laidOut(clean.text));
  };

  /** Changes only the stretch that differs, so the cursor and the scrolling stay where they were. */
  const change = (changed: string): void => {
    const old = view.state.doc.toString();
    let from = 0;
    let kept = 0;
    while (from < old.length && old[from] === changed[from]) from++;
    while (kept < Math.min(old.length, changed.length) - from && old.at(-1 - kept) === changed.at(-1 - kept))
      kept++;
    view.dispatch({
      changes: { from, to: old.length - kept, insert: changed.slice(from, changed.length - kept) },
      annotations: isolateHistory.of("full"),
      effects: EditorView.scrollIntoView(from),
    });
  };

  const run = (): boolean => {
    closeCompletion(view);
    onRun();
    return true;
  };

  const view: EditorView = new EditorView({
    parent,
    doc: text,
    extensions: [
      Prec.highest(
        keymap.of([
          { key: "Mod-Enter", run },
          { key: "Tab", run: acceptCompletion },
        ]),
      ),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      history(),
      lineNumbers(),
      bracketMatching(),
      indentOnInput(),
      highlighting(text),
      autocompletion({
        override: [suggest],
        icons: false,
        maxRenderedOptions: 50,
        activateOnCompletion: ({ apply }) => typeof apply === "string" && /[=/("':]$/.test(apply),
      }),
      linter(diagnose, { delay: CHECK_DELAY_MS }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": messages.editor[locale], tabindex: "0" }),
      EditorState.phrases.of(locale === "pt" ? portuguesePhrases : {}),
      EditorView.updateListener.of(({ docChanged, state, transactions }) => {
        if (!docChanged) return;
        onFindings([]);
        onChange(state.doc.toString());
        if (transactions.some((one) => one.isUserEvent("input.paste") || one.isUserEvent("input.drop")))
          void unwrap();
      }),
    ],
  });

  return {
    replace(insert) {
      change(insert);
      view.focus();
    },
    change,
    focus: () => view.focus(),
    undo: () => undo(view),
    redo: () => redo(view),
    text: () => view.state.doc.toString(),
    select({ from, to }) {
      view.dispatch({
        selection: { anchor: from, head: Math.min(to, view.state.doc.length) },
        scrollIntoView: true,
      });
      view.focus();
    },
    apply({ at, insert }) {
      view.dispatch({ changes: { ...at, insert }, selection: { anchor: at.from + insert.length } });
      view.focus();
    },
    destroy() {
      view.destroy();
    },
  };
}
