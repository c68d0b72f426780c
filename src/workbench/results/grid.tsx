import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Row } from "../../query/rows/annotations";
import { headersOf, valueOf, type ResultColumn } from "../../query/rows/columns";
import { useText } from "../../ui/locale";
import { DragHandle } from "../../ui/drag-handle";
import { messages } from "../messages";
import { useVirtual } from "../../ui/use-virtual";
import { linkOf, shownText, widthOf, type Look, type OpenedCell } from "./cells";

/** What outlives a run: the widths that the user set, and the place from which a header asked for the run. */
export interface GridMemory {
  readonly widths: Map<string, number>;
  sortedFrom?: { readonly name: string; readonly scrollLeft: number };
}

interface Props {
  label: string;
  rows: readonly Row[];
  columns: readonly ResultColumn[];
  look: Look;
  memory: GridMemory;
  onSort?: (column: string, isDescending: boolean) => void;
  onOpen: (cell: OpenedCell) => void;
}

const ROW_HEIGHT = 28;
const MEASURED_ROWS = 50;
const LONGEST_CELL = 500;
const PADDING = 24;
const SORT_MARK = 16;
const WIDTHS = { least: 48, usualLeast: 64, usualMost: 340, most: 2_000 };

/** Only the cells in view are in the page. The columns have fixed widths, or they would jump as rows come and go. */
export function Grid({ label, rows, columns, look, memory, onSort, onOpen }: Props): JSX.Element {
  const t = useText();
  const { isFormatted, displayNames, clientUrl } = look;
  const scroller = useRef<HTMLDivElement>(null);
  const [, redraw] = useState({});
  const layouts = useMemo(() => {
    const measured = rows.slice(0, MEASURED_ROWS);
    const headers = headersOf(columns, displayNames);
    return columns.map((column, index) => {
      const header = headers[index] ?? "";
      const texts = measured.map((row) => shownText(row, column, isFormatted).slice(0, 100));
      const widest = Math.max(
        widthOf(header, 600) + SORT_MARK,
        WIDTHS.usualLeast,
        ...texts.map((text) => widthOf(text)),
      );
      const isNumber =
        measured.some((row) => typeof valueOf(row, column) === "number") &&
        (column.type !== "choice" || !isFormatted);
      return {
        column,
        header,
        width: PADDING + Math.min(widest + 4, WIDTHS.usualMost),
        alignment: isNumber ? "number" : undefined,
      };
    });
  }, [columns, isFormatted, displayNames]).map((layout) => ({
    ...layout,
    width: memory.widths.get(layout.column.name) ?? layout.width,
  }));
  const down = useVirtual(scroller, rows.length, ROW_HEIGHT);
  const across = useVirtual(
    scroller,
    layouts.length,
    layouts.map(({ width }) => width),
  );
  const shown = across.indexes.flatMap((index) => layouts[index] ?? []);
  const numberWidth = PADDING + widthOf(String(Math.max(rows.length, 10)));

  useLayoutEffect(() => {
    const { sortedFrom } = memory;
    if (!sortedFrom || !scroller.current || shown.length === 0) return;
    scroller.current.scrollLeft = sortedFrom.scrollLeft;
    const header = scroller.current.querySelector<HTMLElement>(
      `[data-name="${CSS.escape(sortedFrom.name)}"]`,
    );
    if (header && document.activeElement === document.body) header.focus({ preventScroll: true });
    if (header ?? !columns.some(({ name }) => name === sortedFrom.name)) memory.sortedFrom = undefined;
  });

  const head = ({ column, header, width, alignment }: (typeof layouts)[number]): JSX.Element => {
    const { name, sorted } = column;
    const sort = (): void => {
      memory.sortedFrom = { name, scrollLeft: scroller.current?.scrollLeft ?? 0 };
      onSort?.(name, sorted === "ascending");
    };
    const resize = (size: number): void => redraw(new Map(memory.widths.set(name, size)));
    return (
      <th
        key={name}
        scope="col"
        class={alignment}
        style={{ width }}
        title={displayNames ? name : column.label}
        aria-sort={sorted}
        aria-label={header}
        aria-colindex={columns.indexOf(column) + 2}
      >
        {onSort && !column.children ? (
          <button type="button" data-name={name} onClick={sort}>
            {header}
          </button>
        ) : (
          header
        )}
        <DragHandle
          label={t(messages.widthOf(header))}
          orientation="vertical"
          size={width}
          least={WIDTHS.least}
          most={WIDTHS.most}
          onResize={resize}
        />
      </th>
    );
  };

  const cell = (row: Row, { column, header, width, alignment }: (typeof layouts)[number]): JSX.Element => {
    const whole = shownText(row, column, isFormatted);
    const link = linkOf(row, column, clientUrl);
    const value = valueOf(row, column);
    const text = whole.length > LONGEST_CELL ? `${whole.slice(0, LONGEST_CELL)}…` : whole;
    const isCut = typeof value === "string" && (whole.includes("\n") || widthOf(text) > width - PADDING);
    let content: JSX.Element | string = text;
    if (link && text)
      content = (
        <a href={link} target="_blank" rel="noopener">
          {text}
        </a>
      );
    else if (Array.isArray(value) ? value.length > 0 : isCut)
      content = (
        <button
          type="button"
          class={isCut ? undefined : "rows"}
          aria-haspopup="dialog"
          onClick={() => onOpen({ row, column, header })}
        >
          {text}
        </button>
      );
    return (
      <td key={column.name} class={alignment} title={text}>
        {content}
      </td>
    );
  };

  const above = (height: number): JSX.Element | false =>
    height > 0 && <tr aria-hidden="true" style={{ height }} />;
  const beside = (width: number): JSX.Element | false =>
    width > 0 && <td aria-hidden="true" style={{ width }} />;
  return (
    <div class="grid" ref={scroller} role="group" aria-label={label} tabIndex={0}>
      <table
        aria-rowcount={rows.length + 1}
        aria-colcount={columns.length + 1}
        style={{ width: layouts.reduce((total, { width }) => total + width, numberWidth) }}
      >
        <thead>
          <tr aria-rowindex={1}>
            <th scope="col" class="number quiet" style={{ width: numberWidth }}>
              #
            </th>
            {beside(across.before)}
            {shown.map(head)}
            {beside(across.after)}
          </tr>
        </thead>
        <tbody>
          {above(down.before)}
          {down.indexes.map((position) => (
            <tr key={position} aria-rowindex={position + 2}>
              <td class="number quiet">{position + 1}</td>
              {beside(across.before)}
              {shown.map((layout) => cell(rows[position] ?? {}, layout))}
              {beside(across.after)}
            </tr>
          ))}
          {above(down.after)}
        </tbody>
      </table>
    </div>
  );
}
