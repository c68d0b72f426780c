import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  type CompletionSource,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { linter, type Diagnostic } from "@codemirror/lint";
import { EditorState, Prec } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Reader } from "../../dataverse/reading/reader";
import { explain, sentences, type Language } from "../../language";
import { check } from "../../query/check/check";
import { complete } from "../../query/complete/complete";
import { START, type Finding, type Fix, type Span } from "../../query/findings";
import { highlighting } from "./highlighting";
import { messages, portuguesePhrases } from "./messages";

interface Options {
  readonly parent: HTMLElement;
  readonly text: string;
  readonly language: Language;
  readonly reader: Reader;
  readonly onChange: (text: string) => void;
  /** Called with none at each change, since the positions of the old ones no longer hold. */
  readonly onFindings: (findings: readonly Finding[]) => void;
  readonly onRun: () => void;
}

export interface Editor {
  replace(text: string): void;
  select(at: Span): void;
  apply(fix: Fix): void;
  destroy(): void;
}

const CHECK_DELAY_MS = 300;

export function createEditor({
  parent,
  text,
  language,
  reader,
  onChange,
  onFindings,
  onRun,
}: Options): Editor {
  const { metadata, client } = reader;

  const suggest: CompletionSource = async ({ state, pos, explicit }) => {
    const found = await metadata
      .use((catalog) => complete(state.doc.toString(), pos, catalog))
      .catch(() => undefined);
    // Unasked, it keeps quiet where Enter more likely means a new line than a choice.
    if (
      !found ||
      (!explicit &&
        found.from === pos &&
        !/[?&=/(<"',:]/.test(state.sliceDoc(pos - 1, pos)) &&
        found.suggestions[0]?.kind !== "value")
    )
      return null;
    const options = found.suggestions.map(({ label, detail, insert, kind }) => ({
      label,
      detail,
      apply: insert,

      boost: kind === "keyword" ? -1 : 0,
    }));
    return { from: found.from, options, validFor: /^[\w$.-]*$/ };
  };

  const diagnose = async ({ state }: EditorView): Promise<Diagnostic[]> => {
    const written = state.doc.toString();
    const findings =
      written.trim() === ""
        ? []
        : await metadata
            .use((catalog) => check(written, catalog, client.serviceRoot))
            .catch((error: unknown): Finding[] => [
              { severity: "warning", at: START, message: sentences([messages.notChecked, explain(error)]) },
            ]);
    if (view.state.doc === state.doc) onFindings(findings);
    return findings.map(({ at, severity, message }) => ({
      from: Math.min(at.from, written.length),
      to: Math.min(at.to, written.length),
      severity,
      message: message[language],
    }));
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
        activateOnCompletion: ({ apply }) => typeof apply === "string" && /[=/("':]$/.test(apply),
      }),
      linter(diagnose, { delay: CHECK_DELAY_MS }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": messages.editor[language], tabindex: "0" }),
      EditorState.phrases.of(language === "pt" ? portuguesePhrases : {}),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (!docChanged) return;
        onFindings([]);
        onChange(state.doc.toString());
      }),
    ],
  });

  return {
    replace(insert) {
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        annotations: isolateHistory.of("full"),
      });
      view.focus();
    },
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
