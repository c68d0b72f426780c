import type { ComponentChildren, JSX } from "preact";
import { useText } from "./locale";
import { messages } from "./messages";

export function DialogFooter({
  onClose,
  children,
}: {
  onClose: () => void;
  children?: ComponentChildren;
}): JSX.Element {
  const t = useText();
  return (
    <div class="actions">
      {children}
      <span class="spring" />
      <button type="button" onClick={onClose}>
        {t(messages.close)}
      </button>
    </div>
  );
}
