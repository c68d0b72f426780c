import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useText } from "./locale";
import { DragHandle } from "./drag-handle";
import { messages } from "./messages";

interface Props {
  /** How much of the height the first child takes. */
  share: number;
  onShare: (share: number) => void;
  children: [ComponentChildren, ComponentChildren];
}

const LEAST_HEIGHT = 96;

/** Two panes, one above the other, with a divider to drag. */
export function Split({ share, onShare, children: [above, below] }: Props): JSX.Element {
  const t = useText();
  const holder = useRef<HTMLDivElement>(null);
  const [height, setHeight] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setHeight(entry?.contentRect.height ?? 0));
    observer.observe(holder.current as HTMLElement);
    return () => observer.disconnect();
  }, []);
  return (
    <div class="split" ref={holder} style={{ "--share": `${share * 100}%` }}>
      {above}
      <DragHandle
        label={t(messages.editorHeight)}
        orientation="horizontal"
        size={share * height}
        least={LEAST_HEIGHT}
        most={Math.max(LEAST_HEIGHT, height - LEAST_HEIGHT)}
        onResize={(size) => onShare(size / height)}
      />
      {below}
    </div>
  );
}
