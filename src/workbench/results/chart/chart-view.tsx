import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Text } from "../../../locale";
import type { Row } from "../../../query/rows/annotations";
import type { ResultColumn } from "../../../query/rows/columns";
import { download } from "../../../ui/browser";
import { tagOf, useLocale, useText } from "../../../ui/locale";
import type { Axes } from "./axes";
import { draw } from "./draw";
import { chartMessages } from "./messages";
import { isOverTime, pointsOf, type ChartKind } from "./series";

interface Props {
  rows: readonly Row[];
  axes: Axes;
  /** Each row is a record, and not a group that all its columns name together. */
  hasRecords: boolean;
  isWhole: boolean;
  search: string;
}

const BAR_HEIGHT = 24;
const FRAME_HEIGHT = 80;
const CAVEAT_HEIGHT = 16;

const nameOf = (columns: readonly ResultColumn[]): string =>
  columns.map(({ label, name, dateGrouping }) => (dateGrouping ? name : (label ?? name))).join(" · ");

export function ChartView({ rows, axes, hasRecords, isWhole, search }: Props): JSX.Element {
  const t = useText();
  const locale = useLocale();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [chosen, setChosen] = useState({ group: 0, number: 0, kind: 0 });
  const groupings = axes.groups.map((group): readonly ResultColumn[] => [group]);
  if (!hasRecords && groupings.length > 1) groupings.unshift(axes.groups);
  const groups = groupings[chosen.group] ?? groupings[0] ?? [];
  const number = axes.numbers[chosen.number] ?? axes.numbers[0];
  const kinds: ChartKind[] = isOverTime(groups) ? ["line", "bar"] : ["bar"];
  const kind = kinds[chosen.kind] ?? "bar";

  const drawing = useMemo(() => {
    const points = number ? pointsOf(kind, rows, groups, number, t(chartMessages.blank)) : [];
    const caveats = [
      ...(isWhole ? [] : [chartMessages.partial]),
      ...(search === "" ? [] : [chartMessages.filtered(search)]),
      ...(points.length < rows.length ? [chartMessages.drawn(points.length, rows.length)] : []),
    ];
    const title = t(chartMessages.title(nameOf(number ? [number] : []), nameOf(groups)));
    return { kind, points, title, caveats: caveats.map(t), locale: tagOf(locale) };
  }, [rows, axes, chosen, isWhole, search]);
  useLayoutEffect(() => (canvas.current ? draw(canvas.current, drawing) : undefined), [drawing]);

  const choice = (part: keyof typeof chosen, label: Text, options: readonly string[]): JSX.Element | false =>
    options.length > 1 && (
      <label class="check">
        {t(label)}
        <select
          value={chosen[part]}
          onChange={({ currentTarget }) => setChosen({ ...chosen, [part]: currentTarget.selectedIndex })}
        >
          {options.map((option, index) => (
            <option key={index} value={index}>
              {option}
            </option>
          ))}
        </select>
      </label>
    );
  const save = (): void => canvas.current?.toBlob((image) => image && download("query-lab.png", image));
  const { points, title, caveats } = drawing;
  const height =
    kind === "bar" ? FRAME_HEIGHT + caveats.length * CAVEAT_HEIGHT + points.length * BAR_HEIGHT : "100%";
  return (
    <>
      <div class="chart" role="group" aria-label={title} tabIndex={0}>
        <div style={{ height }}>
          <canvas ref={canvas} role="img" aria-label={[`${title}.`, ...caveats].join(" ")} />
        </div>
      </div>
      <div class="actions chart-bar">
        {choice(
          "number",
          chartMessages.number,
          axes.numbers.map((column) => nameOf([column])),
        )}
        {choice("group", chartMessages.group, groupings.map(nameOf))}
        {choice(
          "kind",
          chartMessages.kind,
          kinds.map((name) => t(chartMessages.kinds[name])),
        )}
        <span class="spring" />
        <button type="button" onClick={save}>
          {t(chartMessages.save)}
        </button>
      </div>
    </>
  );
}
