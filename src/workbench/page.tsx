import { render } from "preact";
import { systemClock } from "../dataverse/transport/clock";
import { connect } from "../dataverse/transport/connection";
import { HttpClient } from "../dataverse/transport/http-client";
import { readUserSettings } from "../dataverse/metadata/user-settings";
import { explain, languageOf, sentences, type Text } from "../locale";
import { clientUrlOf } from "./client-url";
import { LanguageContext, localeOf } from "../ui/locale";
import { messages } from "../ui/messages";

const root = document.getElementById("root") as HTMLElement;
const browserLanguage = navigator.language.startsWith("pt") ? "pt" : "en";

function say(words: Text, role: "status" | "alert"): void {
  render(
    <div class="stack notice">
      <h1>Query Lab</h1>
      <p role={role}>{words[browserLanguage]}</p>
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
  const language = languageId ? languageOf(languageId) : browserLanguage;
  document.documentElement.lang = localeOf(language);
  render(
    <LanguageContext.Provider value={language}>
      <Workbench host={{ clientUrl, userId, languageId }} isPage />
    </LanguageContext.Provider>,
    root,
  );
}

say(messages.loading, "status");
start().catch((error: unknown) => {
  say(sentences([messages.pageFailed, explain(error)]), "alert");
});
