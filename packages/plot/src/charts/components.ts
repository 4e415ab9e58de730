import { checkForecast, need } from "../checks.js";
import { lineLayer } from "../draw/layers.js";
import { BLUE } from "../draw/palette.js";
import { drawPanels } from "../draw/panels.js";
import { type ChartOptions, Sheet } from "../draw/sheet.js";
import type { ForecastLike } from "../results.js";

/** A panel for each part of a forecast, each on its own scale, as SVG. */
export function plotComponents(forecast: ForecastLike, options: ChartOptions = {}): string {
  checkForecast("plotComponents", forecast);
  const { index, components } = forecast;
  need(components, "plotComponents", "a forecast made by predict({ components: true })");
  const time = index.wallTime();
  const panels = components.names.map((name) => ({
    heading: name,
    layers: [lineLayer(time, components.numbers(name), { name, color: BLUE })],
  }));
  return drawPanels(new Sheet("plotComponents", "Components", options), panels).toSvg();
}
