import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from "@tanstack/virtual-core";
import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

const ROW_HEIGHT = 32;

/** The rows that are in view, and the heights of what is above and below them. */
export function useVirtualRows(
  scroller: RefObject<HTMLElement>,
  count: number,
): { indexes: number[]; above: number; below: number } {
  const [, redraw] = useState({});
  const [virtualizer] = useState(
    () =>
      new Virtualizer<HTMLElement, Element>({
        count,
        overscan: 8,
        observeElementRect,
        observeElementOffset,
        scrollToFn: elementScroll,
        getScrollElement: () => scroller.current,
        estimateSize: () => ROW_HEIGHT,
        onChange: () => {
          redraw({});
        },
      }),
  );
  virtualizer.setOptions({ ...virtualizer.options, count });
  // These two are how the library's own adapters tie it to a framework.
  useLayoutEffect(() => virtualizer._didMount(), []);
  useLayoutEffect(() => {
    virtualizer._willUpdate();
  });
  const items = virtualizer.getVirtualItems();
  return {
    indexes: items.map(({ index }) => index),
    above: items[0]?.start ?? 0,
    below: virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0),
  };
}
