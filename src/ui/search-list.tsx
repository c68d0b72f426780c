import type { JSX } from "preact";
import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useText } from "./locale";
import { messages } from "./messages";
import { useVirtual } from "./use-virtual";

export interface Choice<T> {
  readonly value: T;
  readonly label: string;
  /** The second line, which is searched too. */
  readonly detail?: string;
  readonly badge?: string;
  /** Other names that it is found by. */
  readonly aliases?: readonly string[];
}

interface Props<T> {
  label: string;
  choices: readonly Choice<T>[];
  onPick: (value: T) => void;
  /** With it, each choice has a tick box. */
  isTicked?: (value: T) => boolean;
  /** With it, the caller does the searching. */
  onSearch?: (words: string) => void;
  /** What to say in place of an empty list. */
  empty?: string;
  takesFocus?: boolean;
}

const ITEM_HEIGHT = 44;
const SHOWN_AT_ONCE = 6.5;

const folded = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** A whole name, the start of one, the start of a word in one, or anywhere. */
function closeness(name: string, wanted: string): number {
  if (name === wanted) return 0;
  if (name.startsWith(wanted)) return 1;
  return name.includes(` ${wanted}`) ? 2 : 3;
}

/** The choices that have every word, the closest first. Equal matches keep the caller's order. */
function matching<T>(choices: readonly Choice<T>[], search: string): readonly Choice<T>[] {
  const wanted = folded(search.trim());
  if (wanted === "") return choices;
  const words = wanted.split(/\s+/);
  return choices
    .map((choice) => ({
      choice,
      names: [choice.label, choice.detail ?? "", ...(choice.aliases ?? [])].map(folded),
    }))
    .filter(({ names }) => words.every((word) => names.some((name) => name.includes(word))))
    .map(({ choice, names }) => ({
      choice,
      rank: Math.min(...names.map((name) => closeness(name, wanted))),
    }))
    .sort((one, other) => one.rank - other.rank)
    .map(({ choice }) => choice);
}

export const byLabel = <T extends { readonly label: string }>(items: readonly T[]): T[] =>
  [...items].sort((one, other) => one.label.localeCompare(other.label));

/** A search box over a list of any length. The arrow keys move in the list, and Enter picks. */
export function SearchList<T>({
  label,
  choices,
  onPick,
  isTicked,
  onSearch,
  empty,
  takesFocus = true,
}: Props<T>): JSX.Element {
  const t = useText();
  const id = useId();
  const [search, setSearch] = useState("");
  const [active, setActive] = useState(0);
  const input = useRef<HTMLInputElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const shown = useMemo(() => (onSearch ? choices : matching(choices, search)), [choices, search]);
  const { indexes, before, after } = useVirtual(scroller, shown.length, ITEM_HEIGHT);
  useLayoutEffect(() => {
    // A dialog that is opening moves the focus itself, so this comes after.
    if (takesFocus) queueMicrotask(() => input.current?.focus());
  }, []);

  const moveTo = (wanted: number): void => {
    const index = Math.max(0, Math.min(wanted, shown.length - 1));
    const list = scroller.current;
    setActive(index);
    if (list)
      list.scrollTop = Math.min(
        index * ITEM_HEIGHT,
        Math.max(list.scrollTop, (index + 1) * ITEM_HEIGHT - list.clientHeight),
      );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 6, PageUp: -6 }[event.key];
    const choice = shown[active];
    if (step === undefined && event.key !== "Enter") return;
    event.preventDefault();
    if (step !== undefined) moveTo(active + step);
    else if (choice) onPick(choice.value);
  };
  const option = (index: number): JSX.Element => {
    const { value, label: name, detail, badge } = shown[index] as Choice<T>;
    return (
      <div
        key={index}
        id={`${id}-${index}`}
        role="option"
        class={index === active ? "active" : undefined}
        aria-selected={isTicked ? isTicked(value) : index === active}
        aria-posinset={index + 1}
        aria-setsize={shown.length}
        title={detail ? `${name}\n${detail}` : name}
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => {
          setActive(index);
          onPick(value);
        }}
      >
        <span class="names">
          <span>{name}</span> {detail && <code>{detail}</code>}
        </span>{" "}
        {badge && <span class="badge">{badge}</span>}
      </div>
    );
  };

  return (
    <div class="search-list">
      <input
        ref={input}
        type="text"
        role="combobox"
        autocomplete="off"
        spellcheck={false}
        placeholder={label}
        aria-label={label}
        aria-controls={id}
        aria-expanded={shown.length > 0}
        aria-activedescendant={indexes.includes(active) ? `${id}-${active}` : undefined}
        value={search}
        onKeyDown={onKeyDown}
        onInput={({ currentTarget: { value } }) => {
          setSearch(value);
          onSearch?.(value);
          moveTo(0);
        }}
      />
      <div
        ref={scroller}
        id={id}
        role="listbox"
        tabIndex={-1}
        hidden={shown.length === 0}
        aria-label={label}
        aria-multiselectable={isTicked !== undefined}
        style={{ height: Math.min(shown.length, SHOWN_AT_ONCE) * ITEM_HEIGHT + 2 }}
      >
        <div role="presentation" style={{ paddingTop: before, paddingBottom: after }}>
          {indexes.map(option)}
        </div>
      </div>
      {shown.length === 0 && (
        <p class="quiet" role="status">
          {(search === "" || onSearch ? empty : undefined) ?? t(messages.noMatch)}
        </p>
      )}
    </div>
  );
}
