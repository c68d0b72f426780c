import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { listViews, viewFetchXml, type View } from "../../dataverse/views";
import { explain, type Text } from "../../language";
import { parseXml, printXml } from "../../query/xml";
import { Dialog } from "../ui/dialog";
import { useText } from "../ui/language";
import { MessageBar } from "../ui/message-bar";
import { messages as common } from "../ui/messages";
import { DialogFooter } from "./dialog-footer";
import type { DialogProps } from "./dialog-props";
import { messages } from "./messages";
import { useAsync } from "./use-async";

export function OpenViewDialog({ reader, text, onOpen, onClose }: DialogProps): JSX.Element {
  const t = useText();
  const [chosen, setChosen] = useState<string>();
  const [openProblem, setOpenProblem] = useState<Text>();
  const tables = useAsync(
    async () =>
      [...(await reader.metadata.tables())].sort((one, other) => one.label.localeCompare(other.label)),
    [],
  );
  const [, inXml, inOData] = /<entity\s+name=["'](\w+)|(\w+)\s*[?(]/.exec(text.slice(0, 2_000)) ?? [];
  const named = (wanted?: string): NonNullable<typeof tables.value>[number] | undefined =>
    tables.value?.find(({ name, entitySet }) => name === wanted || entitySet === wanted);
  const table = named(chosen ?? inXml ?? inOData) ?? named("account");
  const views = useAsync(async () => table && listViews(reader.client, table), [table]);
  const problem = tables.problem ?? views.problem ?? openProblem;

  const open = (view: View): void => {
    viewFetchXml(reader.client, view)
      .then((xml) => {
        onOpen(printXml(parseXml(xml)));
      })
      .catch((error: unknown) => {
        setOpenProblem(explain(error));
      });
  };
  return (
    <Dialog title={t(messages.openView)} onClose={onClose}>
      <label class="field">
        {t(messages.table)}
        <select
          value={table?.name}
          onChange={(event) => {
            setChosen(event.currentTarget.value);
          }}
        >
          {tables.value?.map(({ name, label }) => (
            <option key={name} value={name}>{`${label} (${name})`}</option>
          ))}
        </select>
      </label>
      {problem && (
        <MessageBar tone="bad">
          <p>{t(problem)}</p>
        </MessageBar>
      )}
      {!problem && !views.value?.length && (
        <p class="quiet">{t(views.value ? messages.noViews : common.loading)}</p>
      )}
      <ul class="picks">
        {views.value?.map((view) => (
          <li key={view.id}>
            <button
              type="button"
              onClick={() => {
                open(view);
              }}
            >
              <span>{view.name}</span> <span class="badge">{t(messages.viewKinds[view.kind])}</span>
            </button>
          </li>
        ))}
      </ul>
      <DialogFooter onClose={onClose} />
    </Dialog>
  );
}
