import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Text } from "../locale";
import type { Finding } from "../query/text/findings";
import type { Editing } from "../query/language";
import { languageOf } from "../query/languages";
import { limits } from "../query/limits";
import type { Host } from "../sample/run/state";
import type { Catalog } from "../schema/catalog";
import { useLocale, useText } from "../ui/locale";
import { MessageBar, WaitBar } from "../ui/message-bar";
import type { DialogName } from "./dialogs/dialog-props";
import { createEditor, type Editor } from "./editor/editor";
import { FindingsList } from "./editor/findings-list";
import { messages } from "./messages";
import type { Extent } from "./results/results-model";
import { ResultsView } from "./results/results-view";
import { SampleOffer } from "./sample-offer";
import { Split } from "../ui/split";
import { failed } from "../ui/status";
import type { Preferences } from "./storage/query-storage";
import { Toolbar } from "./toolbar";
import { useAsync } from "../ui/use-async";
import { useServices } from "./use-services";

interface Props {
  host: Host;
  /** A query from a step of the sample, which is put into the editor and run. */
  handed?: { query: string };
  /** It has the window to itself, and is not a tab of the form's panel. */
  isPage?: boolean;
}

const FIRST_QUERY =
  "accounts?$select=name,revenue,_primarycontactid_value\n&$filter=statecode eq 0\n&$orderby=name";
const USUAL_EDITOR_SHARE = 0.3;

const loadBuilder = (): Promise<typeof import("./builder/builder")> =>
  import(/* webpackChunkName: "builder" */ "./builder/builder");
const loadDialogs = (): Promise<typeof import("./dialogs/dialogs")> =>
  import(/* webpackChunkName: "dialogs" */ "./dialogs/dialogs");

if (!document.querySelector('link[href="workbench.css"]'))
  document.head.append(
    Object.assign(document.createElement("link"), { rel: "stylesheet", href: "workbench.css" }),
  );

export function Workbench({ host, handed, isPage = false }: Props): JSX.Element {
  const t = useText();
  const locale = useLocale();
  const { reader, model, storage, results, waits } = useServices(host);
  const [text, setText] = useState(() => storage.load()?.draft ?? FIRST_QUERY);
  const [findings, setFindings] = useState<readonly Finding[]>([]);
  const [pageSize, setPageSize] = useState<number>(limits.pageSize);
  const [dialog, setDialog] = useState<{ name: DialogName }>();
  const [isStored, setIsStored] = useState(true);
  const [rewriteProblem, setRewriteProblem] = useState<Text>();
  const [preferences, setPreferences] = useState(() => storage.preferences());
  const { showsBuilder = false, editorShare = USUAL_EDITOR_SHARE } = preferences;
  const builder = useAsync(async () => (showsBuilder ? loadBuilder() : undefined), [showsBuilder]);
  const dialogs = useAsync(async () => dialog && (await loadDialogs()).dialogs, [dialog]);
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor>();

  // The editor outlives each render, and must see the text as it is now and not as it was last drawn.
  const latest = useRef({ text, pageSize });
  latest.current.pageSize = pageSize;
  const prefer = (change: Preferences): void => {
    setPreferences((old) => ({ ...old, ...change }));
    storage.prefer(change);
  };
  const read = (extent: Extent): void => {
    const { text: query, pageSize: size } = latest.current;
    if (query.trim() !== "") setIsStored(storage.saveDraft(query) && storage.remember(query));
    setRewriteProblem(undefined);
    void model.read(query, extent, size);
  };
  /** A draft that was never run would otherwise be lost at the next reload. */
  const keepDraft = (): void => {
    if (![FIRST_QUERY, ""].includes(latest.current.text.trim())) storage.remember(latest.current.text);
  };
  const open = (query: string): void => {
    keepDraft();
    setDialog(undefined);
    editor.current?.replace(query);
  };
  /** An order or a filter goes into the query, so that it holds for the whole result and not only the rows at hand. */
  const rewrite = async (
    edit: (editing: Editing, query: string, catalog: Catalog) => string,
  ): Promise<void> => {
    const { text: query } = await reader.clean(latest.current.text);
    const editing = await languageOf(query).editing();
    editor.current?.change(await reader.metadata.use((catalog) => edit(editing, query, catalog)));
    read(results.extent);
  };
  const showProblem = (error: unknown): void => setRewriteProblem(failed(error).text);

  useLayoutEffect(() => {
    const onChange = (changed: string): void => {
      latest.current.text = changed;
      setText(changed);
      model.follow(changed);
      setIsStored(storage.saveDraft(changed));
      setRewriteProblem(undefined);
    };
    const parent = holder.current as HTMLElement;
    editor.current = createEditor({
      parent,
      text,
      locale,
      reader,
      onChange,
      onFindings: setFindings,
      onRun: () => read("page"),
    });
    return () => editor.current?.destroy();
  }, []);
  useEffect(() => {
    if (!handed) return;
    open(languageOf(handed.query).format(handed.query));
    read("page");
  }, [handed]);

  const Shown = dialog && dialogs.value?.[dialog.name];
  const problem = rewriteProblem ?? ((builder.problem ?? dialogs.problem) && messages.partFailed);
  return (
    <div class="workbench">
      <Toolbar
        hasTitle={isPage}
        showsBuilder={showsBuilder}
        hasPlan={languageOf(text).planner !== undefined}
        pageSize={pageSize}
        onToggleBuilder={() => prefer({ showsBuilder: !showsBuilder })}
        onRead={read}
        onCount={() => void model.count(latest.current.text)}
        onPageSize={setPageSize}
        onCancel={results.isBusy ? () => model.cancel() : undefined}
        onDialog={(name) => setDialog({ name })}
      />
      <div class="panes">
        {showsBuilder && (
          <section class="builder" aria-label={t(messages.builder)}>
            {builder.value && editor.current && (
              <builder.value.Builder
                reader={reader}
                text={text}
                editor={editor.current}
                onNew={keepDraft}
                onRun={() => read("page")}
                onConvert={() => setDialog({ name: "code" })}
              />
            )}
          </section>
        )}
        <Split share={editorShare} onShare={(share) => prefer({ editorShare: share })}>
          <div class="query">
            <div class="editor" ref={holder} />
            <FindingsList findings={findings} text={text} editor={editor.current} />
            <p class="quiet">
              <span class="badge">{languageOf(text).name}</span> {t(messages.hint)}
            </p>
          </div>
          <ResultsView
            results={results}
            model={model}
            clientUrl={host.clientUrl}
            preferences={preferences}
            onPrefer={prefer}
            onSort={(column, isDescending, otherwise) =>
              void rewrite((editing, query, catalog) =>
                editing.sortedBy(query, column, isDescending, catalog),
              ).catch(otherwise ?? showProblem)
            }
            onFilter={(...filter) =>
              void rewrite((editing, query, catalog) => editing.filteredBy(query, ...filter, catalog)).catch(
                showProblem,
              )
            }
          >
            {isPage && <SampleOffer client={reader.client} onAdded={() => read("page")} />}
            {!isStored && <MessageBar tone="warning">{t(messages.notStored)}</MessageBar>}
            {problem && <MessageBar tone="bad">{t(problem)}</MessageBar>}
            {waits[0] && <WaitBar wait={waits[0]} />}
          </ResultsView>
        </Split>
      </div>
      {Shown && (
        <Shown
          reader={reader}
          storage={storage}
          userId={host.userId}
          text={text}
          onOpen={open}
          onClose={() => setDialog(undefined)}
        />
      )}
    </div>
  );
}
