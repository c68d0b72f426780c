import { useState } from "preact/hooks";
import type { Reader } from "../../dataverse/reading/reader";
import { explain, sentences, type Text } from "../../locale";
import { checked } from "../../query/edit/edit";
import type { Intent } from "../../query/edit/intents";
import { Unbuildable, type Outline } from "../../query/edit/outline";
import { newRepeat } from "../../query/edit/repeats";
import { languageOf } from "../../query/languages";
import type { Editor } from "../editor/editor";
import type { BuilderTools, IntentOptions } from "./context";
import { messages } from "./messages";

export interface Answer {
  readonly label: Text;
  readonly choose: () => void;
}

/** What the builder has to say or ask about an act. It holds for one text. */
export interface Notice {
  readonly text: string;
  readonly tone: "info" | "warning";
  readonly words: Text;
  readonly answers: readonly Answer[];
}

interface Options {
  readonly reader: Reader;
  readonly editor: Editor;
  readonly outline: Outline | undefined;
  readonly beforeEdit: () => void;
  /** Shows the conversion, for an act that only has a meaning in the text that it was made on. */
  readonly onConvert: () => void;
}

/** The query that an act starts from: the editor's, or its conversion. */
interface Start {
  readonly text: string;
  readonly notes: readonly Text[];
}

export const offersRewrite = (error: unknown): boolean =>
  error instanceof Unbuildable && error.rewriteAs !== undefined;

export function useActs({
  reader,
  editor,
  outline,
  beforeEdit,
  onConvert,
}: Options): Pick<BuilderTools, "act" | "intend"> & { notice?: Notice; refuse: (error: unknown) => void } {
  const [notice, setNotice] = useState<Notice>();
  const text = outline?.text ?? "";
  const ask = (words: Text, ...answers: Answer[]): void =>
    setNotice({ text, tone: "warning", words, answers });
  const refuse = (error: unknown): void =>
    setNotice({ text: editor.text(), tone: "warning", words: explain(error), answers: [] });

  const carryOut = async (intent: Intent, start: Start, options: IntentOptions): Promise<void> => {
    const editing = await languageOf(start.text).editing();
    const { changed, doubt } = await reader.metadata.use((catalog) => {
      const read = (query: string): Outline => editing.outline(query, catalog);
      const before = read(start.text);
      const after = checked(before, intent(before, { catalog, outline: read }), catalog);
      return { changed: after, doubt: newRepeat(start.text, after, catalog) };
    });
    const edit = (): void => {
      // Metadata may have had to load, and the act is for the text that it was made on.
      if (editor.text() !== text) return;
      const words = sentences([messages.converted, ...start.notes]);
      setNotice(start.text === text ? undefined : { text: changed, tone: "info", words, answers: [] });
      beforeEdit();
      editor.change(changed);
    };
    if (!doubt) {
      edit();
      return;
    }
    const { instead } = options;
    ask(
      doubt,
      ...(instead ? [{ label: instead.label, choose: () => intend(instead.intent) }] : []),
      { label: messages.leaveOut, choose: () => setNotice(undefined) },
      { label: messages.addAnyway, choose: edit },
    );
  };

  const inFetchXml = async (intent: Intent, options: IntentOptions): Promise<void> => {
    const { convertIn } = await import(/* webpackChunkName: "dialogs" */ "../../dataverse/conversion");
    await carryOut(intent, await convertIn(reader, await reader.open(text), "fetchxml"), options);
  };

  const attempt = (intent: Intent, options: IntentOptions, conversion: Answer): void =>
    void carryOut(intent, { text, notes: [] }, options).catch((error: unknown) => {
      if (!offersRewrite(error)) refuse(error);
      else if (options.mayConvert) conversion.choose();
      else ask(explain(error), conversion);
    });

  const intend = (intent: Intent, options: IntentOptions = {}): void =>
    attempt(intent, options, {
      label: messages.convertAndApply,
      choose: () => void inFetchXml(intent, options).catch(refuse),
    });
  const act = (change: () => string): void =>
    attempt(change, {}, { label: messages.convert, choose: onConvert });
  return { act, intend, notice, refuse };
}
