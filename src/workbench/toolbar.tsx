import type { JSX } from "preact";
import { limits } from "../query/limits";
import { useText } from "../ui/locale";
import { messages as common } from "../ui/messages";
import { dialogNames, type DialogName } from "./dialogs/dialog-props";
import { messages } from "./messages";
import type { Extent } from "./results/results-model";

interface Props {
  hasTitle: boolean;
  showsBuilder: boolean;
  /** The query is in a language that is run by a plan. */
  hasPlan: boolean;
  pageSize: number;
  onToggleBuilder: () => void;
  onRead: (extent: Extent) => void;
  onCount: () => void;
  onPageSize: (size: number) => void;
  /** Absent while nothing is under way. */
  onCancel?: () => void;
  onDialog: (name: DialogName) => void;
}

const PAGE_SIZES = [10, 100, 1_000, limits.pageSize];

export function Toolbar({
  hasTitle,
  showsBuilder,
  hasPlan,
  pageSize,
  onToggleBuilder,
  onRead,
  onCount,
  onPageSize,
  onCancel,
  onDialog,
}: Props): JSX.Element {
  const t = useText();
  return (
    <div class="actions toolbar">
      {hasTitle && (
        <h1>
          <img src="icon.svg" alt="" width={20} height={20} />
          Query Lab
        </h1>
      )}
      <button type="button" class="toggle" aria-pressed={showsBuilder} onClick={onToggleBuilder}>
        {t(messages.builder)}
      </button>
      <button type="button" class="primary" onClick={() => onRead("page")}>
        {t(messages.run)}
      </button>
      <button type="button" onClick={() => onRead("all")}>
        {t(messages.getAll)}
      </button>
      <button type="button" aria-disabled={onCancel !== undefined} onClick={onCancel ? undefined : onCount}>
        {t(messages.count)}
      </button>
      <label class="check">
        {t(messages.pageSize)}
        <select value={pageSize} onChange={(event) => onPageSize(Number(event.currentTarget.value))}>
          {PAGE_SIZES.map((size) => (
            <option key={size}>{size}</option>
          ))}
        </select>
      </label>
      {onCancel && (
        <button type="button" onClick={onCancel}>
          {t(common.cancel)}
        </button>
      )}
      <span class="spring" />
      {dialogNames
        .filter((name) => hasPlan || name !== "plan")
        .map((name) => (
          <button
            key={name}
            type="button"
            class="subtle"
            aria-haspopup="dialog"
            onClick={() => onDialog(name)}
          >
            {t(messages[name])}
          </button>
        ))}
    </div>
  );
}
