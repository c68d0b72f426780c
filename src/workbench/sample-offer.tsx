import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { HttpClient } from "../dataverse/transport/http-client";
import { newId } from "../dataverse/transport/new-id";
import { rowsIn, type Row } from "../query/rows/annotations";
import { sampleAccount } from "../sample/data/records";
import { useText } from "../ui/locale";
import { MessageBar } from "../ui/message-bar";
import { messages } from "./messages";
import { failed, type Status } from "../ui/status";
import { useAsync } from "../ui/use-async";

/** The sandbox listens on this machine only. A real organization is never offered records here. */
async function isEmptySandbox(client: HttpClient): Promise<boolean> {
  if (!["127.0.0.1", "localhost"].includes(location.hostname)) return false;
  const lists = await Promise.all(
    ["account", "contact"].map((name) => client.get(`${name}s?$select=${name}id&$top=1`)),
  );
  return lists.every((list) => rowsIn((list as Row).value).length === 0);
}

/** The records are marked like those of a run that kept its data, so the form can remove them. */
export function SampleOffer({
  client,
  onAdded,
}: {
  client: HttpClient;
  onAdded: () => void;
}): JSX.Element | null {
  const t = useText();
  const { value: isEmpty } = useAsync(() => isEmptySandbox(client), []);
  const [status, setStatus] = useState<Status | "adding" | "added">();
  if (!isEmpty || status === "added") return null;
  const add = (): void => {
    if (status === "adding") return;
    setStatus("adding");
    client.create("accounts", sampleAccount(newId())).then(
      () => {
        setStatus("added");
        onAdded();
      },
      (error: unknown) => setStatus(failed(error)),
    );
  };
  const { tone, text } =
    typeof status === "object" ? status : ({ tone: "info", text: messages.emptySandbox } as const);
  return (
    <MessageBar tone={tone}>
      <p>{t(text)}</p>
      <button type="button" aria-disabled={status === "adding"} onClick={add}>
        {t(messages.addSample)}
      </button>
    </MessageBar>
  );
}
