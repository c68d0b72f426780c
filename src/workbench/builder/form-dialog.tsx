import type { ComponentChildren, JSX } from "preact";
import type { Text } from "../../locale";
import { Dialog } from "../../ui/dialog";
import { useText } from "../../ui/locale";
import { DialogFooter } from "../../ui/dialog-footer";
import { messages } from "./messages";

interface Props {
  title: Text;
  /** Absent until the fields are filled in. */
  onApply?: () => void;
  onClose: () => void;
  children: ComponentChildren;
}

/** Several fields that make one act. */
export function FormDialog({ title, onApply, onClose, children }: Props): JSX.Element {
  const t = useText();
  const submit = (event: Event): void => {
    event.preventDefault();
    if (!onApply) return;
    onClose();
    onApply();
  };
  return (
    <Dialog title={t(title)} onClose={onClose}>
      <form class="stack" onSubmit={submit}>
        {children}
        <DialogFooter onClose={onClose}>
          <button type="submit" class="primary" aria-disabled={!onApply}>
            {t(messages.apply)}
          </button>
        </DialogFooter>
      </form>
    </Dialog>
  );
}
