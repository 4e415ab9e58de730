import uPlot from "uplot";
import type { ForecastView } from "../messages.js";
import { formatFor, percent } from "./format.js";

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const FONT = "12px system-ui, sans-serif";
const CHARACTER_WIDTH = 7;
const AXIS_PADDING = 20;

/** For ticks at least so far apart: the usual label, and those where a year, month or day begins. */
const TICK_LABELS = [
  [365 * DAY, "{YYYY}", null, null, null, null, null, null, 1],
  [28 * DAY, "{MMM}", "\n{YYYY}", null, null, null, null, null, 1],
  [DAY, "{D} {MMM}", "\n{YYYY}", null, null, null, null, null, 1],
  [MINUTE, "{HH}:{mm}", "\n{D} {MMM} {YYYY}", null, "\n{D} {MMM}", null, null, null, 1],
  [1, "{HH}:{mm}:{ss}", "\n{D} {MMM} {YYYY}", null, "\n{D} {MMM}", null, null, null, 1],
];

/** uPlot's own stops at three decimals, which would show small values as 0. */
const tickFormat = new Intl.NumberFormat("en", { maximumSignificantDigits: 12 });

/** Is read at each drawing, so that the chart follows the colour scheme. */
function colour(name: string): () => string {
  return () => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

/** The columns to plot: time, the past, the forecast, and its bounds. */
export function plotData({ past, future, rows }: ForecastView): uPlot.AlignedData {
  const before = Array.from(past.values, () => null);
  const known = Array.from(past.values, (value) => (Number.isNaN(value) ? null : value));
  const ahead = (["forecast", "lower", "upper"] as const).map((name) => [
    ...before,
    ...rows.map((row) => row[name] ?? null),
  ]);
  return [[...past.time, ...future.time], [...known, ...rows.map(() => null)], ...ahead];
}

export function plotOptions(view: ForecastView): Omit<uPlot.Options, "width" | "height"> {
  const labels = [...view.past.labels, ...view.future.labels];
  const format = formatFor(view.rows.map(({ forecast }) => forecast));
  const value = (_: uPlot, figure: number | null): string => format(figure);
  // A single step makes no line, so it is drawn as points.
  const points = { show: view.rows.length === 1, fill: colour("accent") };
  const bound = { value, points, stroke: colour("band"), width: 1 };
  const share = view.coverage === null ? "" : percent(view.coverage);
  const bounds = ["lower", "upper"].map((side) => ({ ...bound, label: `${share} ${side}` }));
  const axis = {
    font: FONT,
    stroke: colour("muted"),
    grid: { stroke: colour("grid"), width: 1 },
    ticks: { show: false },
  };
  return {
    ms: 1,
    padding: [8, 16, 0, 0],
    // The times are on the series' own clock already, so the browser's zone must not move them.
    tzDate: (time) => uPlot.tzDate(new Date(time), "Etc/UTC"),
    series: [
      { label: "Time", value: (_plot, _time, _series, row) => labels[row ?? -1] ?? "–" },
      { label: view.subject, value, stroke: colour("history"), width: 1.25 },
      { label: "Forecast", value, points, stroke: colour("accent"), width: 2 },
      ...(view.coverage === null ? [] : bounds),
    ],
    bands: view.coverage === null ? [] : [{ series: [4, 3], fill: colour("band") }],
    axes: [
      { ...axis, values: TICK_LABELS, space: 64, size: 44 },
      {
        ...axis,
        values: (_, ticks) => ticks.map(tickFormat.format),
        size: (_, ticks) => widthFor(ticks ?? []),
      },
    ],
  };
}

function widthFor(ticks: readonly string[]): number {
  return AXIS_PADDING + CHARACTER_WIDTH * Math.max(0, ...ticks.map((tick) => tick?.length ?? 0));
}
