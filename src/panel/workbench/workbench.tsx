import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { systemClock } from "../../dataverse/clock";
import { connect } from "../../dataverse/connection";
import { HttpClient } from "../../dataverse/http-client";
import { Reader } from "../../dataverse/reading/reader";
import type { Wait } from "../../dataverse/retry";
import type { Finding } from "../../query/findings";
import { limits } from "../../query/limits";
import { isXml } from "../../query/source";
import type { Host } from "../../sample/state";
import { useLanguage, useText } from "../ui/language";
import { MessageBar, WaitBar } from "../ui/message-bar";
import { messages as common } from "../ui/messages";
import { CodeDialog } from "./code-dialog";
import { createEditor, type Editor } from "./editor";
import { FindingsList } from "./findings-list";
import { messages } from "./messages";
import { OpenViewDialog } from "./open-view-dialog";
import { RecentDialog } from "./recent-dialog";
import { noResults, ResultsModel } from "./results-model";
import { ResultsView } from "./results-view";
import { SaveViewDialog } from "./save-view-dialog";
import { QueryStorage } from "./storage";

const FIRST_QUERY =
  "accounts?$select=name,revenue,_primarycontactid_value\n&$filter=statecode eq 0\n&$orderby=name";
const PAGE_SIZES = [10, 100, 1_000, limits.pageSize];
const dialogs = {
  recent: RecentDialog,
  openView: OpenViewDialog,
  saveView: SaveViewDialog,
  code: CodeDialog,
};

type DialogName = keyof typeof dialogs;

document.head.append(
  Object.assign(document.createElement("link"), { rel: "stylesheet", href: "workbench.css" }),
);

/** `handed` is a query from a step of the sample, which is put into the editor and run. */
export function Workbench({ host, handed }: { host: Host; handed?: { query: string } }): JSX.Element {
  const [t, language] = [useText(), useLanguage()];
  const [results, setResults] = useState(noResults);
  const [waits, setWaits] = useState<readonly Wait[]>([]);
  const { reader, model, storage } = useMemo(() => {
    const onWait = (wait: Wait) => {
      setWaits((all) => [...all, wait]);
      return () => {
        setWaits((all) => all.filter((other) => other !== wait));
      };
    };
    const connection = connect(host.clientUrl, (request) => fetch(request, { mode: "same-origin" }));
    const made = new Reader(new HttpClient(connection, { clock: systemClock, onWait }));
    return {
      reader: made,
      model: new ResultsModel(made, setResults),
      storage: new QueryStorage(() => localStorage, host.userId),
    };
  }, []);
  const [text, setText] = useState(() => storage.load()?.draft ?? FIRST_QUERY);
  const [findings, setFindings] = useState<readonly Finding[]>([]);
  const [pageSize, setPageSize] = useState<number>(limits.pageSize);
  const [dialog, setDialog] = useState<DialogName>();
  const [isStored, setIsStored] = useState(true);
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor>();

  // The editor outlives each render, and must see the text as it is now and not as it was last drawn.
  const latest = useRef({ text, pageSize });
  latest.current.pageSize = pageSize;
  const read = (extent: "page" | "all"): void => {
    const { text: query, pageSize: size } = latest.current;
    if (query.trim() !== "") setIsStored(storage.saveDraft(query) && storage.remember(query));
    void model.read(query, extent, size);
  };
  const open = (query: string): void => {
    // A draft that was never run would otherwise be lost at the next reload.
    if (![FIRST_QUERY, ""].includes(latest.current.text.trim())) storage.remember(latest.current.text);
    setDialog(undefined);
    editor.current?.replace(query);
  };

  useLayoutEffect(() => {
    const onChange = (changed: string): void => {
      setText((latest.current.text = changed));
      setIsStored(storage.saveDraft(changed));
    };
    editor.current = createEditor({
      parent: holder.current as HTMLElement,
      text,
      language,
      reader,
      onChange,
      onFindings: setFindings,
      onRun: () => {
        read("page");
      },
    });
    return () => editor.current?.destroy();
  }, []);
  useEffect(() => {
    if (!handed) return;
    open(isXml(handed.query) ? handed.query : handed.query.replace(/&(?=[$@])/g, "\n&"));
    read("page");
  }, [handed]);

  const Shown = dialog && dialogs[dialog];
  return (
    <div class="stack workbench">
      <div class="card">
        <div class="actions">
          <button
            type="button"
            class="primary"
            onClick={() => {
              read("page");
            }}
          >
            {t(messages.run)}
          </button>
          <button
            type="button"
            onClick={() => {
              read("all");
            }}
          >
            {t(messages.getAll)}
          </button>
          <label class="check">
            {t(messages.pageSize)}
            <select
              value={pageSize}
              onChange={(event) => {
                setPageSize(Number(event.currentTarget.value));
              }}
            >
              {PAGE_SIZES.map((size) => (
                <option key={size}>{size}</option>
              ))}
            </select>
          </label>
          {results.isBusy && (
            <button
              type="button"
              onClick={() => {
                model.cancel();
              }}
            >
              {t(common.cancel)}
            </button>
          )}
          <span class="spring" />
          {(Object.keys(dialogs) as DialogName[]).map((name) => (
            <button
              key={name}
              type="button"
              aria-haspopup="dialog"
              onClick={() => {
                setDialog(name);
              }}
            >
              {t(messages[name])}
            </button>
          ))}
        </div>
        <div ref={holder} />
        <p class="quiet">
          <span class="badge">{isXml(text) ? "FetchXML" : "OData"}</span> {t(messages.hint)}
        </p>
        <FindingsList findings={findings} text={text} editor={editor.current} />
        {!isStored && <MessageBar tone="warning">{t(messages.notStored)}</MessageBar>}
        {waits[0] && <WaitBar wait={waits[0]} />}
      </div>
      <ResultsView results={results} model={model} clientUrl={host.clientUrl} />
      {Shown && (
        <Shown
          reader={reader}
          text={text}
          recent={storage.load()?.recent ?? []}
          onOpen={open}
          onClose={() => {
            setDialog(undefined);
          }}
        />
      )}
    </div>
  );
}
