import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  SubTitle,
  Title,
  Tooltip,
  type ChartConfiguration,
  type Plugin,
} from "chart.js";
import type { ChartKind, Point } from "./series";

export interface Drawing {
  readonly kind: ChartKind;
  readonly points: readonly Point[];
  readonly title: string;
  /** What the chart leaves out. It is drawn on the canvas, so that a saved image says it too. */
  readonly caveats: readonly string[];
  readonly locale: string;
}

Chart.register(
  BarController,
  BarElement,
  CategoryScale,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  SubTitle,
  Title,
  Tooltip,
);

const pageStyle = getComputedStyle(document.body);
const colour = (name: string): string => pageStyle.getPropertyValue(`--${name}`);
Chart.defaults.font.family = pageStyle.fontFamily;
Chart.defaults.color = colour("quiet");

const TICK_WIDTH = 120;
const LETTER_WIDTH = 7;
const LABEL_SHARE = 0.35;
const VALUE_GAP = 6;

/** A canvas is transparent, which a dark viewer would show as black. */
const paper: Plugin = {
  id: "paper",
  beforeDraw({ ctx, width, height }) {
    ctx.save();
    ctx.fillStyle = colour("surface");
    ctx.fillRect(0, 0, width, height);
    ctx.restore();
  },
};

/** An image has no tooltips, so each bar has its value beside it. */
const valuesBeside = (points: readonly Point[]): Plugin => ({
  id: "values",
  afterDatasetsDraw(chart) {
    const { ctx } = chart;
    const zero = chart.scales.x?.getPixelForValue(0) ?? 0;
    ctx.save();
    ctx.font = `12px ${pageStyle.fontFamily}`;
    ctx.fillStyle = colour("text");
    ctx.textBaseline = "middle";
    for (const [index, { x, y }] of chart.getDatasetMeta(0).data.entries())
      ctx.fillText(points[index]?.shown ?? "", Math.max(x || 0, zero) + VALUE_GAP, y);
    ctx.restore();
  },
});

const shortened = (label: string, most: number): string =>
  label.length > most ? `${label.slice(0, most - 1)}…` : label;

function bars(points: readonly Point[]): ChartConfiguration {
  const longestValue = Math.max(0, ...points.map(({ shown }) => shown.length));
  return {
    type: "bar",
    data: {
      labels: points.map(({ label }) => label),
      datasets: [
        { data: points.map(({ value }) => value), backgroundColor: colour("brand"), borderRadius: 2 },
      ],
    },
    options: {
      indexAxis: "y",
      layout: { padding: { left: 12, bottom: 8, right: 2 * VALUE_GAP + longestValue * LETTER_WIDTH } },
      scales: {
        x: {
          ticks: {
            maxRotation: 0,
            precision: points.every(({ value }) => Number.isInteger(value)) ? 0 : undefined,
          },
        },
        y: {
          grid: { display: false },
          ticks: {
            autoSkip: false,
            callback(_, index) {
              return shortened(
                points[index]?.label ?? "",
                Math.floor((this.chart.width * LABEL_SHARE) / LETTER_WIDTH),
              );
            },
          },
        },
      },
    },
    plugins: [paper, valuesBeside(points)],
  };
}

/** The times of points that lie far enough apart for their labels. */
function spacedTimes(points: readonly Point[], width: number): { value: number }[] {
  const gap = (((points.at(-1)?.time ?? 0) - (points[0]?.time ?? 0)) * TICK_WIDTH) / width;
  const ticks: { value: number }[] = [];
  for (const { time } of points)
    if (time > (ticks.at(-1)?.value ?? -Infinity) + gap) ticks.push({ value: time });
  return ticks;
}

function line(points: readonly Point[]): ChartConfiguration {
  const labels = new Map(points.map(({ time, label }) => [time, label]));
  return {
    type: "line",
    data: {
      datasets: [
        {
          data: points.map(({ time, value }) => ({ x: time, y: value })),
          borderColor: colour("brand"),
          backgroundColor: colour("brand"),
          borderWidth: 2,
          pointRadius: 2,
        },
      ],
    },
    options: {
      layout: { padding: { left: 12, bottom: 8, right: 24 } },
      interaction: { mode: "nearest", axis: "x", intersect: false },
      scales: {
        x: {
          type: "linear",
          bounds: "data",
          afterBuildTicks(scale) {
            scale.ticks = spacedTimes(points, scale.chart.width);
          },
          ticks: { maxRotation: 0, callback: (time) => labels.get(Number(time)) },
        },
        y: { beginAtZero: true },
      },
    },
    plugins: [paper],
  };
}

/** Draws the chart, and gives the function that takes it down. */
export function draw(
  canvas: HTMLCanvasElement,
  { kind, points, title, caveats, locale }: Drawing,
): () => void {
  const configuration = kind === "bar" ? bars(points) : line(points);
  const chart = new Chart(canvas, {
    ...configuration,
    options: {
      ...configuration.options,
      locale,
      animation: false,
      maintainAspectRatio: false,
      devicePixelRatio: Math.max(2, devicePixelRatio),
      plugins: {
        title: { display: true, text: title, align: "start", color: colour("text"), font: { size: 14 } },
        subtitle: {
          display: caveats.length > 0,
          text: [...caveats],
          align: "start",
          color: colour("warning"),
          padding: { bottom: 8 },
        },
        tooltip: {
          displayColors: false,
          callbacks: {
            title: ([item]) => item && points[item.dataIndex]?.label,
            label: ({ dataIndex }) => points[dataIndex]?.shown,
          },
        },
      },
    },
  });
  return () => chart.destroy();
}
