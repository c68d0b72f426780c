import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Outline } from "../../query/edit/outline";

/** What is filled in once it appears: a new query, a related table or a group. */
const CONTAINERS = ".builder-body, .box";

/** From the nearest outwards. */
function groupsAround(element: Element | null): HTMLElement[] {
  const group = element?.parentElement?.closest<HTMLElement>(".part, .box");
  return group ? [group, ...groupsAround(group)] : [];
}

/**
 * Gives a function to call before an edit. After the edit, the focus goes to the first thing to fill in
 * of what it added. If it removed the control that had the focus, the nearest group takes it.
 */
export function useNextFocus(pane: RefObject<HTMLElement>, outline: Outline | undefined): () => void {
  const before = useRef<{ containers: Element[]; groups: HTMLElement[] }>();
  const containers = (): Element[] => [...(pane.current?.querySelectorAll(CONTAINERS) ?? [])];
  useLayoutEffect(() => {
    const old = before.current;
    before.current = undefined;
    if (!old) return;
    const added = containers().find((container) => !old.containers.includes(container));
    const first = added?.querySelector<HTMLElement>(".link, .add");
    if (first) first.focus();
    else if (document.activeElement === document.body)
      (
        old.groups.find(({ isConnected }) => isConnected) ?? pane.current?.querySelector<HTMLElement>(".part")
      )?.focus();
  }, [outline]);
  return () => {
    before.current = { containers: containers(), groups: groupsAround(document.activeElement) };
  };
}
