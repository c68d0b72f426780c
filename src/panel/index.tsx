import { render } from "preact";
import { localeOf, type Text } from "../locale";
import { PANEL_CHANNEL, type PanelWindow, type Session } from "../sample/run/state";
import { App } from "./app";
import { LocaleContext, tagOf } from "../ui/locale";
import { messages } from "../ui/messages";

const FORM_PATIENCE_MS = 15_000;

const root = document.getElementById("root") as HTMLElement;
let shown: Session | undefined;

/** Where two copies of the script offer a session, the one at work wins, and then the one that ran last. */
const rank = ({ state }: Session): number => (state.busy ? Infinity : (state.run?.startedAt ?? 0));

function showWhileAlone(words: Text): void {
  if (!shown)
    render(
      <main>
        <h1>Query Lab</h1>
        <p role="status">{words[navigator.language.startsWith("pt") ? "pt" : "en"]}</p>
      </main>,
      root,
    );
}

(window as PanelWindow).connectQueryLab = (offered, host) => {
  if (shown && rank(shown) >= rank(offered)) return shown;
  shown = offered;
  const locale = localeOf(host.languageId);
  document.documentElement.lang = tagOf(locale);
  render(
    <LocaleContext.Provider value={locale}>
      <App session={offered} host={host} />
    </LocaleContext.Provider>,
    root,
  );
  return offered;
};

showWhileAlone(messages.waitingForForm);
setTimeout(() => {
  showWhileAlone(messages.noForm);
}, FORM_PATIENCE_MS);
new BroadcastChannel(PANEL_CHANNEL).postMessage("loaded");
