import { DAY, MINUTE, SECOND } from "@foresail/core/internal";
import { scaleLinear, scaleUtc } from "d3-scale";
import { type Content, element } from "../markup.js";
import { formatCount, formatTicks } from "../numbers.js";
import { GREY, GRID_OPACITY } from "./palette.js";
import { label, textWidth } from "./text.js";

export type Scale = (value: number) => number;
export type Span = readonly [from: number, to: number];

export interface Axis {
  readonly scale: Scale;
  readonly ticks: readonly { readonly at: number; readonly lines: readonly string[] }[];
}

export const BOTTOM_AXIS_HEIGHT = 38;
const PIXELS_PER_TIME_TICK = 80;
const PIXELS_PER_VALUE_TICK = 45;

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
  const count = Math.max(3, Math.floor((pixels[1] - pixels[0]) / PIXELS_PER_TIME_TICK));
  const times = scale.ticks(count);
  const gap = times.length > 1 ? Number(times[1]) - Number(times[0]) : to - from;
  const formats = TIME_FORMATS.find(({ apart }) => gap >= apart) ?? TIME_FORMATS[0];
  const [own, context] = [formats.own, formats.context].map((x) => scale.tickFormat(count, x));
  // Every second day starts afresh with each month, which puts the 31st beside the 1st.
  const spaced = times.filter((time, at) => !(Number(times[at + 1]) - Number(time) < 0.6 * gap));
  const ticks = spaced.map((time, index) => {
    const isNew = index === 0 || context(time) !== context(spaced[index - 1]);
    return { at: scale(time), lines: isNew ? [own(time), context(time)] : [own(time)] };
  });
  return { scale, ticks };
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
  const room = isFlat ? Math.abs(most) / 10 || 1 : 0;
  const count = Math.max(2, Math.round((pixels[0] - pixels[1]) / PIXELS_PER_VALUE_TICK));
  const scale = scaleLinear([least - room, most + room], pixels).nice(count);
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

export function drawBottomAxis({ ticks }: Axis, sheetWidth: number): Content {
  return ticks.map(({ at, lines }) => [
    element("line", { x1: at, x2: at, y2: 4, stroke: GREY }),
    lines.filter(Boolean).map((text, line) => {
      const half = textWidth(text) / 2;
      const x = Math.min(Math.max(at, half), sheetWidth - half);
      return label(text, x, 17 + 15 * line, "middle");
    }),
  ]);
}
