import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useText } from "../../ui/locale";
import { tabDialogNames, type DialogName } from "../dialogs/dialog-props";
import { messages } from "../messages";
import type { Tab, TabSet } from "./tab-set";
import { titlesOf } from "./titles";

interface Props {
  tabs: TabSet;
  selected: Tab;
  onAdd: () => void;
  onDialog: (name: DialogName) => void;
}

export const PANEL_ID = "query-panel";
export const SELECTED_TAB_ID = "query-tab";

const MIDDLE_BUTTON = 1;

export function TabStrip({ tabs, selected, onAdd, onDialog }: Props): JSX.Element {
  const t = useText();
  const list = useRef<HTMLDivElement>(null);
  const { all } = tabs;
  const titles = titlesOf(all, t(messages.untitled));
  const index = all.indexOf(selected);

  useLayoutEffect(() => {
    const strip = list.current as HTMLElement;
    const tab = strip.children[index] as HTMLElement;
    // Not `scrollIntoView`, which would scroll the form around the panel too.
    const leastScroll = tab.offsetLeft + tab.offsetWidth - strip.clientWidth;
    strip.scrollLeft = Math.min(tab.offsetLeft, Math.max(strip.scrollLeft, leastScroll));
    if (strip.contains(document.activeElement)) tab.focus();
  }, [selected, all.length, titles[index]]);

  const close = (tab: Tab): void => {
    tabs.close(tab);
    // The buttons are keyed by place, so only the last one goes. It must not take the focus with it.
    (list.current?.firstElementChild as HTMLElement).focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const place = { ArrowLeft: index - 1, ArrowRight: (index + 1) % all.length, Home: 0, End: -1 }[event.key];
    if (place !== undefined) tabs.select(all.at(place) ?? selected);
    else if (event.key === "Delete") close(selected);
    else if (event.key === "F2") onDialog("renameTab");
    else return;
    event.preventDefault();
  };

  return (
    <div class="tab-strip">
      <div role="tablist" aria-label={t(messages.queryTabs)} ref={list} onKeyDown={onKeyDown}>
        {all.map((tab, place) => (
          <button
            key={place}
            id={tab === selected ? SELECTED_TAB_ID : undefined}
            type="button"
            role="tab"
            aria-selected={tab === selected}
            aria-controls={PANEL_ID}
            aria-keyshortcuts="Delete F2"
            tabIndex={tab === selected ? 0 : -1}
            title={`${titles[place] ?? ""}\n${t(messages.tabKeys)}`}
            onClick={() => tabs.select(tab)}
            onAuxClick={({ button }) => button === MIDDLE_BUTTON && close(tab)}
          >
            <span onDblClick={() => onDialog("renameTab")}>{titles[place]}</span>
            <span
              class="close"
              aria-hidden="true"
              title={t(messages.closeTab)}
              onClick={(event) => {
                event.stopPropagation();
                close(tab);
              }}
            />
          </button>
        ))}
      </div>
      <button
        type="button"
        class="add"
        aria-label={t(messages.newTab)}
        title={t(messages.newTab)}
        onClick={onAdd}
      />
      <span class="spring" />
      {tabDialogNames.map((name) => (
        <button key={name} type="button" aria-haspopup="dialog" onClick={() => onDialog(name)}>
          {t(messages[name])}
        </button>
      ))}
    </div>
  );
}
