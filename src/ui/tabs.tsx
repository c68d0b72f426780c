import type { JSX } from "preact";

interface Props<Id> {
  label: string;
  tabs: readonly (readonly [id: Id, title: string])[];
  selected: Id;
  onSelect: (id: Id) => void;
}

/** Each tab controls the element whose id is `<id>-panel`. */
export function Tabs<Id extends string>({ label, tabs, selected, onSelect }: Props<Id>): JSX.Element {
  const move = (event: KeyboardEvent): void => {
    const current = tabs.findIndex(([id]) => id === selected);
    const target = { ArrowLeft: current - 1, ArrowRight: (current + 1) % tabs.length, Home: 0, End: -1 }[
      event.key
    ];
    const [id] = (target === undefined ? undefined : tabs.at(target)) ?? [];
    if (id === undefined) return;
    event.preventDefault();
    onSelect(id);
    document.getElementById(`${id}-tab`)?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label={label} onKeyDown={move}>
      {tabs.map(([id, title]) => (
        <button
          key={id}
          id={`${id}-tab`}
          type="button"
          role="tab"
          aria-selected={id === selected}
          aria-controls={`${id}-panel`}
          tabIndex={id === selected ? 0 : -1}
          onClick={() => {
            onSelect(id);
          }}
        >
          {title}
        </button>
      ))}
    </div>
  );
}
