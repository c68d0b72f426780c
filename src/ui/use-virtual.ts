import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from "@tanstack/virtual-core";
import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** The items that are in view, and the room that those before and after them take. A list of sizes lies side by side. */
export function useVirtual(
  scroller: RefObject<HTMLElement>,
  count: number,
  size: number | readonly number[],
): { indexes: number[]; before: number; after: number } {
  const [, redraw] = useState({});
  const horizontal = typeof size !== "number";
  const estimateSize = (index: number): number => (horizontal ? (size[index] ?? 0) : size);
  const [virtualizer] = useState(
    () =>
      new Virtualizer<HTMLElement, Element>({
        count,
        horizontal,
        estimateSize,
        overscan: 8,
        observeElementRect,
        observeElementOffset,
        scrollToFn: elementScroll,
        getScrollElement: () => scroller.current,
        onChange: () => {
          redraw({});
        },
      }),
  );
  virtualizer.setOptions({ ...virtualizer.options, count, estimateSize });
  // The first two are how the library's own adapters tie it to a framework.
  useLayoutEffect(() => virtualizer._didMount(), []);
  useLayoutEffect(() => {
    virtualizer._willUpdate();
  });
  useLayoutEffect(() => {
    virtualizer.measure();
  }, [String(size)]);
  const items = virtualizer.getVirtualItems();
  return {
    indexes: items.map(({ index }) => index),
    before: items[0]?.start ?? 0,
    after: virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0),
  };
}
