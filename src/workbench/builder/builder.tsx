import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Reader } from "../../dataverse/reading/reader";
import { explain } from "../../locale";
import { plainText } from "../../query/edit/edit";
import type { Outline } from "../../query/edit/outline";
import type { Language } from "../../query/language";
import { languageOf } from "../../query/languages";
import type { TableSummary } from "../../schema/catalog";
import { useText } from "../../ui/locale";
import { MessageBar } from "../../ui/message-bar";
import type { Editor } from "../editor/editor";
import { messages as workbench } from "../messages";
import { useAsync } from "../../ui/use-async";
import { BuilderContext } from "./context";
import { messages } from "./messages";
import { TableDialog } from "./pickers";
import { RecordNames } from "./record-names";
import { ShapeView } from "./shape-view";
import { TableView } from "./table-view";
import { offersRewrite, useActs } from "./use-acts";
import { useNextFocus } from "./use-next-focus";

interface Props {
  reader: Reader;
  text: string;
  editor: Editor;
  /** Called before the text is replaced by a new query. */
  onNew: () => void;
  onRun: () => void;
  onConvert: () => void;
}

/** The outline of the text, or why it has none. The last good one stays meanwhile, so that the pane does not jump. */
function useOutline({ metadata }: Reader, text: string): { outline?: Outline; trouble?: unknown } {
  const [state, setState] = useState<{ outline?: Outline; trouble?: unknown }>({});
  useLayoutEffect(() => {
    let isCurrent = true;
    languageOf(text)
      .editing()
      .then((editing) => metadata.use((catalog) => editing.outline(text, catalog)))
      .then(
        (outline) => isCurrent && setState({ outline }),
        (trouble: unknown) => isCurrent && setState(({ outline }) => ({ outline, trouble })),
      );
    return () => void (isCurrent = false);
  }, [text]);
  return state;
}

export function Builder({ reader, text, editor, onNew, onRun, onConvert }: Props): JSX.Element {
  const t = useText();
  const { outline, trouble } = useOutline(reader, text);
  const { value: tables = [] } = useAsync(() => reader.metadata.tables(), [outline === undefined]);
  const records = useMemo(() => new RecordNames(reader.client), []);
  const [isChoosing, setIsChoosing] = useState(false);
  const pane = useRef<HTMLDivElement>(null);
  const isEmpty = text.trim() === "";

  const beforeEdit = useNextFocus(pane, outline);
  const { act, intend, notice, refuse } = useActs({ reader, editor, outline, beforeEdit, onConvert });
  useLayoutEffect(() => pane.current?.querySelector<HTMLElement>(".answers button")?.focus(), [notice]);

  const answer = (choose: () => void): void => {
    // The button goes, and would take the focus with it.
    pane.current?.querySelector<HTMLElement>(".part")?.focus();
    choose();
  };
  const start = (table: TableSummary, language: Language): void => {
    setIsChoosing(false);
    onNew();
    beforeEdit();
    language.editing().then((editing) => editor.change(editing.newQuery(table)), refuse);
  };
  const makePlain = (): void =>
    void reader
      .open(text)
      .then((source) => source.language !== "planned" && editor.change(plainText(source)), refuse);
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = event.target as HTMLInputElement;
    if (!(event.ctrlKey || event.metaKey) || target.closest("dialog")) return;
    const key = event.key.toLowerCase();
    if (key === "enter") onRun();
    else if (target.type === "text") return;
    else if (key === "y" || (key === "z" && event.shiftKey)) editor.redo();
    else if (key === "z") editor.undo();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const { hasBuilder } = languageOf(text);
  const shown = isEmpty || !hasBuilder ? undefined : outline;
  return (
    <BuilderContext.Provider value={{ tables, records, act, intend }}>
      <div class="builder-pane" ref={pane} onKeyDownCapture={onKeyDown}>
        <div class="builder-head">
          <h2 title={shown?.root.table.name}>{shown?.root.table.label ?? t(workbench.builder)}</h2>
          <button type="button" class="small" aria-haspopup="dialog" onClick={() => setIsChoosing(true)}>
            {t(shown ? messages.changeTable : messages.chooseTable)}
          </button>
          <button type="button" class="small" onClick={() => editor.undo()}>
            {t(messages.undo)}
          </button>
        </div>
        <div class="stack notices" role="status">
          {isEmpty && <p class="quiet">{t(messages.start)}</p>}
          {!isEmpty && trouble !== undefined && (
            <MessageBar tone="info">
              <p>
                <strong>{t(messages.waiting)}</strong> {t(explain(trouble))}
              </p>
              {offersRewrite(trouble) && (
                <button type="button" onClick={hasBuilder ? makePlain : onConvert}>
                  {t(hasBuilder ? messages.makePlain : messages.convert)}
                </button>
              )}
            </MessageBar>
          )}
          {notice?.text === text && (
            <MessageBar tone={notice.tone}>
              <p>{t(notice.words)}</p>
              {notice.answers.length > 0 && (
                <div class="answers">
                  {notice.answers.map(({ label, choose }) => (
                    <button key={label.en} type="button" onClick={() => answer(choose)}>
                      {t(label)}
                    </button>
                  ))}
                </div>
              )}
            </MessageBar>
          )}
        </div>
        {shown && (
          <div class="builder-body" key={shown.root.table.name} inert={trouble !== undefined}>
            <TableView node={shown.root} outline={shown} />
            <ShapeView outline={shown} />
          </div>
        )}
      </div>
      {isChoosing && (
        <TableDialog language={languageOf(text)} onPick={start} onClose={() => setIsChoosing(false)} />
      )}
    </BuilderContext.Provider>
  );
}
