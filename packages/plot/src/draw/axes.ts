import { DAY, MINUTE, SECOND } from "@foresail/core/internal";
import { type ScaleTime, scaleLinear, scaleUtc } from "d3-scale";
import { type Content, element } from "../markup.js";
import { formatCount, formatTicks } from "../numbers.js";
import { GREY, GRID_OPACITY } from "./palette.js";
import { label, textWidth } from "./text.js";

export type Scale = (value: number) => number;
export type Span = readonly [from: number, to: number];

interface Axis {
  readonly scale: Scale;
  readonly ticks: readonly { readonly at: number; readonly lines: readonly string[] }[];
}

export const BOTTOM_AXIS_HEIGHT = 38;
const PIXELS_PER_TIME_TICK = 80;
const PIXELS_PER_VALUE_TICK = 45;
const LABEL_PADDING = 8;
/** The share of the values' range that is left free above and below them. */
const HEADROOM = 0.06;

/** How to write a tick, and under it what changes more slowly, for ticks at least so far apart. */
const TIME_FORMATS = [
  { apart: 365 * DAY, own: "%Y", context: "" },
  { apart: 28 * DAY, own: "%b", context: "%Y" },
  { apart: DAY, own: "%-d %b", context: "%Y" },
  { apart: MINUTE, own: "%H:%M", context: "%-d %b %Y" },
  { apart: SECOND, own: "%H:%M:%S", context: "%-d %b %Y" },
  { apart: 0, own: "%S.%L", context: "%H:%M" },
];

/** For wall-clock times, which read the same on any computer when they are taken as UTC. */
export function timeAxis([from, to]: Span, pixels: Span): Axis {
  const scale = scaleUtc(from < to ? [from, to] : [from - DAY, to + DAY], pixels);
  const count = Math.max(4, Math.floor((pixels[1] - pixels[0]) / PIXELS_PER_TIME_TICK));
  // The calendar's intervals are far apart, so a count may give twice as many ticks.
  let stride = 1;
  while (isCrowded(timeTicks(scale, count, stride))) stride += 1;
  return { scale, ticks: timeTicks(scale, count, stride) };
}

function timeTicks(scale: ScaleTime<number, number>, count: number, stride: number): Axis["ticks"] {
  const all = scale.ticks(count);
  const times = all.length > 0 ? all : scale.domain().slice(0, 1);
  const gaps = times.slice(1).map((time, index) => Number(time) - Number(times[index]));
  const gap = gaps.length > 0 ? Math.max(...gaps) : DAY;
  const formats = TIME_FORMATS.find(({ apart }) => gap >= apart) ?? TIME_FORMATS[0];
  const [own, context] = [formats.own, formats.context].map((x) => scale.tickFormat(count, x));
  // Every second day starts afresh with each month, which puts the 31st beside the 1st.
  const spaced = times
    .filter((_, index) => (gaps[index] ?? gap) > gap / 2)
    .filter((_, index) => index % stride === 0);
  return spaced.map((time, index) => {
    const isNew = index === 0 || context(time) !== context(spaced[index - 1]);
    return { at: scale(time), lines: isNew ? [own(time), context(time)] : [own(time)] };
  });
}

function isCrowded(ticks: Axis["ticks"]): boolean {
  return [0, 1].some((line) => {
    const written = ticks.filter(({ lines }) => lines[line]);
    const halves = written.map(({ lines }) => textWidth(lines[line]) / 2 + LABEL_PADDING);
    return written
      .slice(1)
      .some(({ at }, before) => at - written[before].at < halves[before] + halves[before + 1]);
  });
}

export function countAxis(span: Span, pixels: Span): Axis {
  const scale = scaleLinear(span, pixels);
  const counts = scale.ticks((pixels[1] - pixels[0]) / PIXELS_PER_TIME_TICK);
  const whole = counts.filter(Number.isInteger);
  return { scale, ticks: whole.map((each) => ({ at: scale(each), lines: [formatCount(each)] })) };
}

export function valueAxis(extent: Span | null, pixels: Span): Axis {
  const [least, most] = extent ?? [0, 1];
  // A constant is drawn as one, even if rounding has left it some noise.
  const isFlat = most - least <= 1e-9 * Math.abs(most);
  const room = isFlat ? Math.abs(most) / 10 || 1 : HEADROOM * (most - least);
  const count = Math.max(3, Math.round((pixels[0] - pixels[1]) / PIXELS_PER_VALUE_TICK));
  const scale = scaleLinear([least - room, most + room], pixels);
  const values = scale.ticks(count);
  const texts = formatTicks(values);
  return { scale, ticks: values.map((value, at) => ({ at: scale(value), lines: [texts[at]] })) };
}

/** The margin that the labels of these axes need. */
export function marginFor(axes: readonly Axis[]): number {
  const widths = axes.flatMap(({ ticks }) => ticks.map(({ lines }) => textWidth(lines[0])));
  return Math.ceil(Math.max(0, ...widths)) + 10;
}

export function drawGrid({ ticks }: Axis, [left, right]: Span): Content {
  return ticks.map(({ at, lines }) => [
    element("line", { x1: left, x2: right, y1: at, y2: at, stroke: GREY, opacity: GRID_OPACITY }),
    label(lines[0], left - 6, at + 4, "end"),
  ]);
}

export function drawBottomAxis({ ticks }: Axis, [x1, x2]: Span, sheetWidth: number): Content {
  const marks = ticks.map(({ at, lines }) => [
    element("line", { x1: at, x2: at, y2: 4, stroke: GREY }),
    lines.filter(Boolean).map((text, line) => {
      const half = textWidth(text) / 2;
      const x = Math.min(Math.max(at, half), sheetWidth - half);
      return label(text, x, 17 + 15 * line, "middle");
    }),
  ]);
  return [element("line", { x1, x2, stroke: GREY }), marks];
}
