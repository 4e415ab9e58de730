import { bandLayer, type Layer, lineLayer } from "../draw/layers.js";
import { BLUE, GREY } from "../draw/palette.js";
import { percent } from "../numbers.js";
import type { ForecastLike, HistoryLike } from "../results.js";

/** The history from `rows` rows before the time `before`, up to and including the time `until`. */
export function historyLayer(
  history: HistoryLike,
  { rows = Infinity, before = Infinity, until = Infinity } = {},
): Layer {
  const time = history.wallTime();
  const start = Math.max(0, time.findLastIndex((each) => each < before) + 1 - rows);
  const end = time.findLastIndex((each) => each <= until) + 1;
  const values = history.targetValues().subarray(start, end);
  return lineLayer(time.subarray(start, end), values, { name: "History", color: GREY });
}

export function forecastLayers({ index, values, lower, upper, coverage }: ForecastLike): Layer[] {
  const time = index.wallTime();
  const line = lineLayer(time, values, { name: "Forecast", color: BLUE });
  if (!lower || !upper) return [line];
  return [bandLayer(time, [lower, upper], { name: intervalName(coverage), color: BLUE }), line];
}

export function intervalName(coverage: number | null): string {
  return coverage === null ? "Interval" : `${percent(coverage, 2)} interval`;
}

export function nameOf(history: HistoryLike | undefined): string {
  return history?.target ?? "the series";
}
