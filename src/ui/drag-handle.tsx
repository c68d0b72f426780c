import type { JSX } from "preact";

interface Props {
  label: string;
  /** The way that the handle itself lies. */
  orientation: "horizontal" | "vertical";
  /** In pixels, as are the limits. */
  size: number;
  least: number;
  most: number;
  onResize: (size: number) => void;
}

const KEY_STEP = 24;

/** Resizes what stands before it, by pointer or with the arrow keys. */
export function DragHandle({ label, orientation, size, least, most, onResize }: Props): JSX.Element {
  const resize = (wanted: number): void => onResize(Math.max(least, Math.min(wanted, most)));
  const placeOf = (event: PointerEvent): number =>
    orientation === "vertical" ? event.clientX : event.clientY;
  const drag = (start: PointerEvent): void => {
    const handle = start.currentTarget as HTMLElement;
    start.preventDefault();
    handle.setPointerCapture(start.pointerId);
    handle.onpointermove = (event) => resize(size + placeOf(event) - placeOf(start));
    handle.onlostpointercapture = () => (handle.onpointermove = null);
  };
  const step = (event: KeyboardEvent): void => {
    const keys = orientation === "vertical" ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"];
    if (!keys.includes(event.key)) return;
    event.preventDefault();
    resize(size + (event.key === keys[0] ? -KEY_STEP : KEY_STEP));
  };
  return (
    <div
      class="handle"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuenow={Math.round(size)}
      aria-valuemin={least}
      aria-valuemax={Math.round(most)}
      onPointerDown={drag}
      onKeyDown={step}
    />
  );
}
