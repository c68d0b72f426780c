import { render } from "preact";
import { systemClock } from "../dataverse/transport/clock";
import { connect } from "../dataverse/transport/connection";
import { HttpClient } from "../dataverse/transport/http-client";
import { readUserSettings } from "../dataverse/metadata/user-settings";
import { explain, localeOf, sentences, type Text } from "../locale";
import { clientUrlOf } from "./client-url";
import { LocaleContext, tagOf } from "../ui/locale";
import { messages } from "../ui/messages";

const root = document.getElementById("root") as HTMLElement;
const browserLocale = navigator.language.startsWith("pt") ? "pt" : "en";

function say(words: Text, role: "status" | "alert"): void {
  render(
    <div class="stack notice">
      <h1>Query Lab</h1>
      <p role={role}>{words[browserLocale]}</p>
    </div>,
    root,
  );
}

/** The page has no form and no `Xrm`, so it asks the Web API what those would tell. */
async function start(): Promise<void> {
  const clientUrl = clientUrlOf(location.href);
  const connection = connect(clientUrl, (request) => fetch(request, { mode: "same-origin" }));
  const [{ userId, languageId }, { Workbench }] = await Promise.all([
    readUserSettings(new HttpClient(connection, { clock: systemClock })),
    import(/* webpackChunkName: "workbench" */ "./workbench"),
  ]);
  // A user who never chose a language has none in the settings.
  const locale = languageId ? localeOf(languageId) : browserLocale;
  document.documentElement.lang = tagOf(locale);
  render(
    <LocaleContext.Provider value={locale}>
      <Workbench host={{ clientUrl, userId, languageId }} isPage />
    </LocaleContext.Provider>,
    root,
  );
}

say(messages.loading, "status");
start().catch((error: unknown) => {
  say(sentences([messages.pageFailed, explain(error)]), "alert");
});
