import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Locale } from "../../locale";
import type { Button, Form, HtmlControl } from "../../packaging/account-ui";
import { createFormContext } from "../xrm/xrm";
import { messages } from "./messages";
import { callHandler, loadScript, requireResource, resourceUrl } from "./scripts";

interface Props {
  locale: Locale;
  buttons: readonly Button[];
  forms: readonly Form[];
  formId: string;
}

const STOCK_FORM_ID = "8448b78f-8f42-454e-8e2a-f8196b0419af";

function openForm(id: string): void {
  const url = new URL(location.href);
  url.searchParams.set("formid", id);
  location.assign(url);
}

/** The Account form, drawn from the solution's FormXml and RibbonDiffXml and from nothing else. */
export function FormPage({ locale, buttons, forms, formId }: Props): JSX.Element {
  const form = forms.find(({ id }) => id === formId);
  const choices = [{ id: STOCK_FORM_ID, name: messages.account[locale] }, ...forms];
  const [showsRelated, setShowsRelated] = useState(false);
  const [notices, setNotices] = useState<Readonly<Record<string, string | undefined>>>({});
  const frames = useRef(new Map<string, HTMLIFrameElement | null>());
  const notify = (id: string, message?: string): void => {
    setNotices((shown) => ({ ...shown, [id]: message }));
  };
  const fail = (error: unknown): void => {
    notify("sandbox", `${messages.broken[locale]} ${(error as Error).message}`);
  };

  const context = useMemo(
    () =>
      createFormContext({
        controls: new Map(
          form?.controls.map(({ id }) => [id, () => Promise.resolve(frames.current.get(id)?.contentWindow)]),
        ),
        forms: choices.map(({ id }) => ({
          id,
          open: () => {
            openForm(id);
          },
        })),
        tab: form && {
          name: form.tabName,
          isShown: () => [...frames.current.values()].some(Boolean),
          show: () => setShowsRelated(false),
        },
        notify,
      }),
    [],
  );

  useEffect(() => {
    const load = async (): Promise<void> => {
      await Promise.all(
        [...buttons.map(({ icon }) => icon), ...(form?.controls ?? []).map(({ url }) => url)].map(
          requireResource,
        ),
      );
      for (const library of form?.libraries ?? []) await loadScript(library);
      for (const handler of form?.onLoad ?? []) await callHandler(handler, context);
    };
    load().catch(fail);
  }, []);

  const press = async ({ actions }: Button): Promise<void> => {
    for (const action of actions) {
      await loadScript(action.library);
      await callHandler(action, context);
    }
  };
  const frameOf = ({ id, label, url, allowsScripts }: HtmlControl): JSX.Element => (
    <iframe
      key={id}
      id={id}
      title={label}
      src={resourceUrl(url)}
      sandbox={allowsScripts ? undefined : ""}
      ref={(frame) => void frames.current.set(id, frame)}
    />
  );

  return (
    <>
      <div class="commands" role="toolbar" aria-label={messages.commands[locale]}>
        {buttons.map((button) => (
          <button
            key={button.label}
            type="button"
            title={button.toolTip}
            onClick={() => void press(button).catch(fail)}
          >
            <img src={resourceUrl(button.icon)} alt="" />
            {button.label}
          </button>
        ))}
      </div>
      {Object.values(notices)
        .filter(Boolean)
        .map((notice) => (
          <p key={notice} class="notice" role="alert">
            {notice}
          </p>
        ))}
      <div class="record">
        <h1>{messages.newAccount[locale]}</h1>
        <select
          aria-label={messages.form[locale]}
          value={form?.id ?? STOCK_FORM_ID}
          onChange={(event) => {
            openForm(event.currentTarget.value);
          }}
        >
          {choices.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
        <div class="form-tabs">
          <button
            type="button"
            aria-pressed={!showsRelated}
            onClick={() => {
              setShowsRelated(false);
            }}
          >
            {form?.tabLabel ?? messages.account[locale]}
          </button>
          <button
            type="button"
            aria-pressed={showsRelated}
            onClick={() => {
              setShowsRelated(true);
            }}
          >
            {messages.related[locale]}
          </button>
        </div>
      </div>
      <div class="body">
        {showsRelated ? (
          <p>{messages.relatedNote[locale]}</p>
        ) : (
          (form?.controls.map(frameOf) ?? <p>{messages.stockNote[locale]}</p>)
        )}
      </div>
    </>
  );
}
