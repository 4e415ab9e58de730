import { area, line } from "d3-shape";
import { type Content, element } from "../markup.js";
import type { Scale, Span } from "./axes.js";
import { BAND_OPACITY, GREY } from "./palette.js";
import type { Key } from "./sheet.js";
import { thin } from "./thin.js";

export interface Scales {
  readonly x: Scale;
  readonly y: Scale;
  /** The pixels that the panel covers. */
  readonly across: Span;
  readonly down: Span;
}

/** Something to draw in a panel, with the coordinates that the axes must reach. */
export interface Layer {
  readonly key?: Key;
  readonly x: ArrayLike<number>;
  readonly y: readonly ArrayLike<number>[];
  draw(scales: Scales): Content;
}

interface Style {
  readonly name: string;
  readonly color: string;
}

/** A band of one row would have no width. */
const LONE_ROW_PIXELS = 10;

export function lineLayer(x: Float64Array, values: Float64Array, style: Style): Layer {
  const draw = (scales: Scales): Content => {
    const rows = visibleRows(x, values, scales);
    const path = line<number>()
      .defined((row) => row >= 0)
      .x((row) => scales.x(x[row]))
      .y((row) => scales.y(values[row]))
      .digits(1);
    const isDense = rows.length > (scales.across[1] - scales.across[0]) / 2;
    const usualWidth = isDense ? 1 : 1.75;
    return element("path", {
      "data-name": style.name,
      d: path(rows) ?? "",
      fill: "none",
      stroke: style.color,
      "stroke-width": x.length === 1 ? 6 : usualWidth,
      "stroke-linejoin": "round",
      "stroke-linecap": "round",
    });
  };
  return { key: { ...style, shape: "line" }, x, y: [values], draw };
}

export function dotLayer(x: Float64Array, values: Float64Array, style: Style): Layer {
  const draw = (scales: Scales): Content => {
    const dots = visibleRows(x, values, scales)
      .filter((row) => row >= 0)
      .map((row) => element("circle", { cx: scales.x(x[row]), cy: scales.y(values[row]), r: 2.5 }));
    return element("g", { "data-name": style.name, fill: style.color }, dots);
  };
  return { key: { ...style, shape: "dot" }, x, y: [values], draw };
}

export function bandLayer(
  x: Float64Array,
  [lower, upper]: readonly [Float64Array, Float64Array],
  style: Style,
): Layer {
  const draw = (scales: Scales): Content => {
    const tops = thin(x, upper, scales.x);
    const columns = thin(x, lower, scales.x).map(({ lowest }, at) => ({
      lowest,
      highest: tops[at].highest,
    }));
    const path = area<(typeof columns)[number]>()
      .defined(({ lowest, highest }) => lowest >= 0 && highest >= 0)
      .x(({ lowest }) => scales.x(x[lowest]))
      .y0(({ lowest }) => scales.y(lower[lowest]))
      .y1(({ highest }) => scales.y(upper[highest]))
      .digits(1);
    const outline = x.length === 1 && { stroke: style.color, "stroke-width": LONE_ROW_PIXELS };
    const paint = { fill: style.color, opacity: BAND_OPACITY, ...outline };
    return element("path", { "data-name": style.name, d: path(columns) ?? "", ...paint });
  };
  return { key: { ...style, shape: "box", opacity: BAND_OPACITY }, x, y: [lower, upper], draw };
}

/** A dashed line down the panel at each `x`. */
export function ruleLayer(x: readonly number[], style: Style): Layer {
  const draw = ({ x: scale, down: [y1, y2] }: Scales): Content => {
    const rules = x.map((each) => element("line", { x1: scale(each), x2: scale(each), y1, y2 }));
    const paint = { stroke: style.color, "stroke-dasharray": "4 3" };
    return element("g", { "data-name": style.name, ...paint }, rules);
  };
  return { key: { ...style, shape: "line" }, x, y: [], draw };
}

export function zeroLayer(): Layer {
  const draw = ({ y, across: [x1, x2] }: Scales): Content =>
    element("line", { x1, x2, y1: y(0), y2: y(0), stroke: GREY });
  return { x: [], y: [[0]], draw };
}

/** In order, with -1 for a gap. */
function visibleRows(x: Float64Array, values: Float64Array, scales: Scales): number[] {
  return thin(x, values, scales.x).flatMap(({ lowest, highest }) =>
    lowest === highest ? lowest : [Math.min(lowest, highest), Math.max(lowest, highest)],
  );
}
