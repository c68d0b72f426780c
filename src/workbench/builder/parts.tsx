import type { ComponentChildren, JSX } from "preact";
import type { Text } from "../../locale";
import { labelOf } from "../../query/edit/names";
import type { Reach, Verbatim } from "../../query/edit/outline";
import { byRank, columnRank } from "../../query/text/ranks";
import { useText } from "../../ui/locale";
import { byLabel, type Choice } from "../../ui/search-list";
import { useBuilder } from "./context";
import { messages, types } from "./messages";

/** A titled part of the pane. It can take the focus from a control in it that goes away. */
export function Part({
  title,
  action,
  children,
}: {
  title: Text;
  action?: ComponentChildren;
  children?: ComponentChildren;
}): JSX.Element {
  const t = useText();
  return (
    <div class="part" role="group" aria-label={t(title)} tabIndex={-1}>
      <div class="part-head">
        <span>{t(title)}</span>
        {action}
      </div>
      {children}
    </div>
  );
}

export function AddButton({ label, onClick }: { label: Text; onClick: () => void }): JSX.Element {
  return (
    <button type="button" class="add" aria-haspopup="dialog" onClick={onClick}>
      {useText()(label)}
    </button>
  );
}

export function RemoveButton({ name, part }: { name: string; part: { remove(): string } }): JSX.Element {
  const t = useText();
  const { act } = useBuilder();
  const label = t(messages.remove(name));
  return (
    <button
      type="button"
      class="remove"
      aria-label={label}
      title={label}
      onClick={() => act(() => part.remove())}
    />
  );
}

export function VerbatimRow({ item }: { item: Verbatim }): JSX.Element {
  return (
    <div class="row">
      <code>{item.text}</code>
      <RemoveButton name={item.text.slice(0, 60)} part={item} />
    </div>
  );
}

interface SelectProps<T> {
  label: Text;
  value: string;
  options: readonly (readonly [T, Text])[];
  onPick: (value: T) => void;
  /** Without it, the label is for screen readers alone. */
  showsLabel?: boolean;
}

export function Select<T extends string>({
  label,
  value,
  options,
  onPick,
  showsLabel,
}: SelectProps<T>): JSX.Element {
  const t = useText();
  const select = (
    <select aria-label={t(label)} value={value} onChange={(event) => onPick(event.currentTarget.value as T)}>
      {options.map(([id, name]) => (
        <option key={id} value={id}>
          {t(name)}
        </option>
      ))}
    </select>
  );
  return showsLabel ? (
    <label class="field">
      {t(label)}
      {select}
    </label>
  ) : (
    select
  );
}

/** A column, with its display name, its logical name and its type. */
export const columnChoice = (reach: Reach, t: (words: Text) => string): Choice<Reach> => ({
  value: reach,
  label: labelOf(reach),
  detail: reach.column.name,
  badge: t(types[reach.column.type]),
});

/** Each table's columns stay together, with the common ones first. Its own table comes before the others. */
export const columnChoices = (reaches: readonly Reach[], t: (words: Text) => string): Choice<Reach>[] =>
  byRank(byLabel(reaches.map((reach) => columnChoice(reach, t))), ({ value }) =>
    columnRank(value.column, value.owner.table),
  ).sort((one, other) => one.value.owner.id.localeCompare(other.value.owner.id));
