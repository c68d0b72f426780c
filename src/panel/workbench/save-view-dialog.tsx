import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { savePersonalView } from "../../dataverse/views";
import { explain } from "../../language";
import { convert } from "../../query/convert/convert";
import { readFetchDocument } from "../../query/fetchxml/document";
import { isXml } from "../../query/source";
import { Dialog } from "../ui/dialog";
import { useText } from "../ui/language";
import { MessageBar } from "../ui/message-bar";
import { messages as common } from "../ui/messages";
import { DialogFooter } from "./dialog-footer";
import type { DialogProps } from "./dialog-props";
import { messages } from "./messages";
import type { Status } from "./results-model";

export function SaveViewDialog({ reader, text, onClose }: DialogProps): JSX.Element {
  const t = useText();
  const [name, setName] = useState("");
  const [status, setStatus] = useState<Status>();
  const maySave = status === undefined || status.tone === "bad";

  const save = async (): Promise<void> => {
    setStatus({ tone: "info", text: common.loading });
    const source = await reader.open(text);
    const document = await reader.metadata.use((catalog) =>
      readFetchDocument(
        source.language === "fetchxml"
          ? source.xml
          : convert(source, "fetchxml", catalog, reader.client.serviceRoot).text,
        catalog,
      ),
    );
    await savePersonalView(reader.client, name.trim(), document);
    setStatus({ tone: "good", text: messages.saved(name.trim()) });
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    if (maySave)
      save().catch((error: unknown) => {
        setStatus({ tone: "bad", text: explain(error) });
      });
  };
  return (
    <Dialog title={t(messages.saveView)} onClose={onClose}>
      <form class="stack" onSubmit={submit}>
        <label class="field">
          {t(messages.viewName)}
          <input
            type="text"
            required
            pattern=".*\S.*"
            maxLength={200}
            value={name}
            onInput={(event) => {
              setName(event.currentTarget.value);
            }}
          />
        </label>
        {!isXml(text) && <p class="quiet">{t(messages.savedAsFetchXml)}</p>}
        <div class="stack" role="status">
          {status && (
            <MessageBar tone={status.tone}>
              <p>{t(status.text)}</p>
            </MessageBar>
          )}
        </div>
        <DialogFooter onClose={onClose}>
          <button type="submit" class="primary" aria-disabled={!maySave}>
            {t(messages.save)}
          </button>
        </DialogFooter>
      </form>
    </Dialog>
  );
}
