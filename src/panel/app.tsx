import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { Host, Session } from "../sample/run/state";
import { SampleTab } from "./sample/sample-tab";
import { useText } from "../ui/locale";
import { MessageBar } from "../ui/message-bar";
import { messages } from "../ui/messages";
import { Tabs } from "../ui/tabs";
import type { Workbench } from "../workbench/workbench";

type TabId = "sample" | "workbench";

export function App({ session, host }: { session: Session; host: Host }): JSX.Element {
  const t = useText();
  const [, redraw] = useState(session.state);
  const [tab, setTab] = useState<TabId>("sample");
  const [handed, setHanded] = useState<{ query: string }>();
  const [workbench, setWorkbench] = useState<{ Workbench: typeof Workbench } | "failed">();
  const { busy } = session.state;

  useLayoutEffect(() => {
    const unsubscribe = session.subscribe(() => {
      redraw(session.state);
    });
    addEventListener("pagehide", unsubscribe);
    return unsubscribe;
  }, [session]);
  useEffect(() => {
    if (busy === "running") setTab("sample");
    if (!busy) void session.findLeftovers();
  }, [session, busy]);

  const select = (id: TabId): void => {
    setTab(id);
    scrollTo(0, 0);
    if (id === "workbench")
      import(/* webpackChunkName: "workbench" */ "../workbench/workbench").then(setWorkbench, () => {
        setWorkbench("failed");
      });
  };
  const edit = (query: string): void => {
    setHanded({ query });
    select("workbench");
  };

  return (
    <>
      <header>
        <h1>
          <img src="icon.svg" alt="" width={20} height={20} />
          Query Lab
        </h1>
        <Tabs
          label={t(messages.views)}
          tabs={[
            ["sample", t(messages.sample)],
            ["workbench", t(messages.workbench)],
          ]}
          selected={tab}
          onSelect={select}
        />
        <a
          class="full-page"
          href="workbench.html"
          target="_blank"
          rel="noopener"
          title={t(messages.fullPage)}
        >
          <span>{t(messages.fullPage)}</span>
        </a>
      </header>
      <main class={tab === "workbench" ? "filled" : undefined}>
        <div id="sample-panel" role="tabpanel" aria-labelledby="sample-tab" hidden={tab !== "sample"}>
          <SampleTab session={session} onEdit={edit} />
        </div>
        <div
          id="workbench-panel"
          role="tabpanel"
          aria-labelledby="workbench-tab"
          hidden={tab !== "workbench"}
        >
          {workbench === undefined && <p role="status">{t(messages.loading)}</p>}
          {workbench === "failed" && <MessageBar tone="bad">{t(messages.loadFailed)}</MessageBar>}
          {typeof workbench === "object" && <workbench.Workbench host={host} handed={handed} />}
        </div>
      </main>
    </>
  );
}
