import { scaleLinear } from "d3-scale";
import { element } from "../markup.js";
import { extentOf, formatCount } from "../numbers.js";
import type { Sheet } from "./sheet.js";
import { label, shorten, textWidth } from "./text.js";

interface Bar {
  readonly name: string;
  readonly value: number;
  readonly color: string;
}

export const MOST_BARS = 12;
const ROW_HEIGHT = 32;

/** The first bars, each under its name, so that a long name fits even on a phone. */
export function drawBars(
  sheet: Sheet,
  bars: readonly Bar[],
  format: (value: number) => string,
): Sheet {
  const shown = bars.slice(0, MOST_BARS);
  const [least, most] = extentOf([[0], shown.map(({ value }) => value)]) ?? [0, 0];
  const scale = scaleLinear([least, most > least ? most : 1], [0, sheet.width]);
  for (const { name, value, color } of shown) {
    const figure = format(value);
    const [x, end] = [scale(Math.min(0, value)), scale(Math.max(0, value))];
    const bar = { x, y: 18, width: Math.max(1, end - x), height: 8, rx: 2, fill: color };
    sheet.add(ROW_HEIGHT, [
      label(shorten(name, sheet.width - textWidth(figure) - 12), 0, 13),
      label(figure, sheet.width, 13, "end"),
      element("rect", bar, element("title", {}, name)),
    ]);
  }
  const hidden = bars.length - shown.length;
  return hidden > 0 ? sheet.add(20, label(`and ${formatCount(hidden)} more`, 0, 14)) : sheet;
}
