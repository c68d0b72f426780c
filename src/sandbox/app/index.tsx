import { render, type JSX } from "preact";
import { localeOf, type Locale } from "../../locale";
import { readButtons, readForms } from "../../packaging/account-ui";
import { openSolution } from "../../packaging/solution";
import type { Row } from "../../query/rows/annotations";
import { stockSetOf } from "../xrm/stock-sets";
import { createWebApi, fetchXmlHosts } from "../xrm/web-api";
import { createXrm } from "../xrm/xrm";
import { FormPage } from "./form-page";
import { messages } from "./messages";
import { RecordPage } from "./record-page";
import type { Settings } from "./settings";

const parameters = new URLSearchParams(location.search);

function alert(title: string, text: string, locale: Locale): Promise<void> {
  const dialog = document.body.appendChild(document.createElement("dialog"));
  dialog.ariaLabel = title;
  render(
    <form method="dialog">
      <h2>{title}</h2>
      <p>{text}</p>
      <button>{messages.ok[locale]}</button>
    </form>,
    dialog,
  );
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve();
    };
  });
}

async function pageOf(settings: Settings, locale: Locale): Promise<JSX.Element> {
  const webApi = createWebApi({
    serviceRoot: `${location.origin}/api/data/v9.2`,
    fetch: (request) => fetch(request),
    knownSet: stockSetOf,
    fetchXmlHost: fetchXmlHosts.find((host) => host === parameters.get("fetchxml")),
  });
  const table = parameters.get("etn");
  const id = parameters.get("id");
  if (table && id) return <RecordPage table={table} record={await webApi.retrieveRecord<Row>(table, id)} />;

  Object.assign(window, {
    Xrm: createXrm({
      ...settings,
      webApi,
      clientUrl: location.origin,
      isOffline: () => !navigator.onLine,
      alert: (title, text) => alert(title, text, locale),
    }),
  });
  const { customizations } = openSolution(new Uint8Array(await (await fetch("/solution.zip")).arrayBuffer()));
  const isCustomizer = parameters.get("role") !== "basic";
  const privileges = isCustomizer ? ["Write webresource"] : [];
  const buttons = readButtons(customizations, settings.languageId).filter((button) =>
    button.privileges.every((needed) => privileges.includes(needed)),
  );
  const forms = isCustomizer ? readForms(customizations, settings.languageId) : [];
  return (
    <FormPage
      locale={locale}
      buttons={buttons}
      forms={forms}
      formId={parameters.get("formid") ?? forms[0]?.id ?? ""}
    />
  );
}

async function start(): Promise<void> {
  const settings = (await (await fetch("/settings.json")).json()) as Settings;
  const locale = localeOf(settings.languageId);
  document.documentElement.lang = locale === "pt" ? "pt-BR" : "en";
  const page = await pageOf(settings, locale).catch((error: unknown) => (
    <p class="notice" role="alert">
      {parameters.has("id") ? "" : messages.broken[locale]} {(error as Error).message}
    </p>
  ));
  render(
    <>
      <header>{messages.banner[locale]}</header>
      <main aria-label="Sandbox">{page}</main>
    </>,
    document.body,
  );
}

void start();
