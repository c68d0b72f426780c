import type { JSX } from "preact";
import { Dialog } from "../../ui/dialog";
import { useText } from "../../ui/locale";
import { DialogFooter } from "../../ui/dialog-footer";
import type { DialogProps } from "./dialog-props";
import { messages } from "./messages";

const PREVIEW_LENGTH = 300;

export function RecentDialog({ storage, onOpen, onClose }: DialogProps): JSX.Element {
  const t = useText();
  const recent = storage.load()?.recent ?? [];
  return (
    <Dialog title={t(messages.recent)} onClose={onClose} isWide>
      {recent.length === 0 && <p class="quiet">{t(messages.noRecent)}</p>}
      <ul class="picks">
        {recent.map((query) => (
          <li key={query}>
            <button
              type="button"
              onClick={() => {
                onOpen(query);
              }}
            >
              <code>{query.replace(/\s+/g, " ").slice(0, PREVIEW_LENGTH)}</code>
            </button>
          </li>
        ))}
      </ul>
      <DialogFooter onClose={onClose} />
    </Dialog>
  );
}
