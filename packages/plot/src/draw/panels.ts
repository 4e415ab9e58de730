import { extentOf } from "../numbers.js";
import {
  BOTTOM_AXIS_HEIGHT,
  drawBottomAxis,
  drawGrid,
  marginFor,
  type Span,
  timeAxis,
  valueAxis,
} from "./axes.js";
import type { Layer } from "./layers.js";
import type { Sheet } from "./sheet.js";

interface Panel {
  readonly heading?: string;
  readonly layers: readonly Layer[];
}

const STACKED_HEIGHT = 96;
const TOP_MARGIN = 12;
const RIGHT_MARGIN = 8;

/** Draws panels one above another, each with its own values, over one horizontal axis. */
export function drawPanels(sheet: Sheet, panels: readonly Panel[], axisFor = timeAxis): Sheet {
  const height = panels.length > 1 ? STACKED_HEIGHT : Math.round(120 + sheet.width / 5);
  const down: Span = [height, TOP_MARGIN];
  const valueAxes = panels.map(({ layers }) =>
    valueAxis(extentOf(layers.flatMap(({ y }) => y)), down),
  );
  const across: Span = [marginFor(valueAxes), sheet.width - RIGHT_MARGIN];
  const span = extentOf(panels.flatMap(({ layers }) => layers.map(({ x }) => x)));
  const bottomAxis = axisFor(span ?? [0, 1], across);

  for (const [index, { heading, layers }] of panels.entries()) {
    const keys = layers.flatMap(({ key }) => key ?? []);
    if (keys.length > 1) sheet.legend(keys);
    if (heading !== undefined) sheet.heading(heading);
    const scales = { x: bottomAxis.scale, y: valueAxes[index].scale, across, down };
    const marks = [drawGrid(valueAxes[index], across), layers.map((layer) => layer.draw(scales))];
    sheet.add(index < panels.length - 1 ? height + TOP_MARGIN : height, marks);
  }
  return sheet.add(BOTTOM_AXIS_HEIGHT, drawBottomAxis(bottomAxis, across, sheet.width));
}
