import { checkOptionNames } from "@foresail/core/internal";
import { checkForecast, checkHistory, isObject, need } from "../checks.js";
import { drawPanels } from "../draw/panels.js";
import { type ChartOptions, Sheet } from "../draw/sheet.js";
import type { ForecastLike, HistoryLike } from "../results.js";
import { forecastLayers, historyLayer, nameOf } from "./series-layers.js";

export interface ForecastChartOptions extends ChartOptions {
  /** The rows to show before the forecast, or Infinity. The default is 4 horizons, or 60 if more. */
  readonly historyRows?: number;
}

export interface ForecastWithHistory {
  readonly forecast: ForecastLike;
  readonly history?: HistoryLike;
}

export function usualHistoryRows({ values }: ForecastLike): number {
  return Math.max(60, 4 * values.length);
}

/** The latest history, the forecast and its interval, as SVG. */
export function plotForecast(
  result: ForecastWithHistory | ForecastLike,
  options: ForecastChartOptions = {},
): string {
  const caller = "plotForecast";
  need(isObject(result), caller, "a forecast, or the result of runForecast");
  const { forecast, history } = "forecast" in result ? result : { forecast: result };
  checkForecast(caller, forecast);
  if (history) checkHistory(caller, history);
  checkOptionNames(caller, options, ["width", "title", "historyRows"]);
  const { historyRows: rows = usualHistoryRows(forecast), ...sheetOptions } = options;
  const isCount = rows === Infinity || (Number.isInteger(rows) && rows >= 0);
  need(isCount, caller, "historyRows to be a whole number from 0, or Infinity");

  const time = forecast.index.wallTime();
  const window = { rows, before: time[0], until: time.at(-1) };
  const layers = [...(history ? [historyLayer(history, window)] : []), ...forecastLayers(forecast)];
  const sheet = new Sheet(caller, `Forecast of ${nameOf(history)}`, sheetOptions);
  return drawPanels(sheet, [{ layers }]).toSvg();
}
