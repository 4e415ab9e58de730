import { checkForecast, checkHistory, isObject, need } from "../checks.js";
import { dotLayer, lineLayer, zeroLayer } from "../draw/layers.js";
import { ORANGE } from "../draw/palette.js";
import { drawPanels } from "../draw/panels.js";
import { type ChartOptions, Sheet } from "../draw/sheet.js";
import type { BacktestLike, HistoryLike } from "../results.js";
import { forecastLayers, historyLayer, nameOf } from "./series-layers.js";

interface BacktestWithHistory {
  readonly backtest: BacktestLike | null;
  readonly history?: HistoryLike;
}

const LEAST_HISTORY_ROWS = 30;
const MOST_DOTS = 120;

/** The forecast of held-back rows beside what happened, as SVG. */
export function plotBacktest(
  result: BacktestWithHistory | BacktestLike,
  options: ChartOptions = {},
): string {
  const { actual, forecast, history } = unpack("plotBacktest", result);
  const time = forecast.index.wallTime();
  const rows = Math.max(LEAST_HISTORY_ROWS, time.length);
  const layers = [
    ...(history ? [historyLayer(history, { rows, before: time[0], until: time[0] })] : []),
    ...forecastLayers(forecast),
    lineLayer(time, actual, { name: "Actual", color: ORANGE }),
  ];
  const sheet = new Sheet("plotBacktest", `Backtest of ${nameOf(history)}`, options);
  return drawPanels(sheet, [{ layers }]).toSvg();
}

/** Each actual value less its forecast, as SVG. */
export function plotResiduals(
  result: BacktestWithHistory | BacktestLike,
  options: ChartOptions = {},
): string {
  const { actual, forecast } = unpack("plotResiduals", result);
  const residuals = actual.map((value, row) => value - forecast.values[row]);
  const layerOf = residuals.length > MOST_DOTS ? lineLayer : dotLayer;
  const layer = layerOf(forecast.index.wallTime(), residuals, { name: "Residual", color: ORANGE });
  const sheet = new Sheet("plotResiduals", "Residuals: actual less forecast", options);
  return drawPanels(sheet, [{ layers: [zeroLayer(), layer] }]).toSvg();
}

function unpack(
  caller: string,
  result: BacktestWithHistory | BacktestLike,
): BacktestLike & { readonly history?: HistoryLike } {
  need(isObject(result), caller, "a backtest, or the result of runForecast");
  const { backtest, history } = "backtest" in result ? result : { backtest: result };
  need(backtest?.actual, caller, "a backtest. A run has none if it held back no rows");
  const { actual, forecast } = backtest;
  checkForecast(caller, forecast);
  if (history) checkHistory(caller, history);
  const counts = `but got ${actual.length} for ${forecast.values.length}`;
  need(actual.length === forecast.values.length, caller, `an actual value for each row, ${counts}`);
  return { actual, forecast, history };
}
