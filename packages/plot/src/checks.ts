import { ForesailError } from "@foresail/core";
import type { ForecastLike, HistoryLike } from "./results.js";

/** Refuses what a chart cannot be drawn from, with what to pass in its place. */
export function need(isMet: unknown, caller: string, what: string): asserts isMet {
  if (!isMet) throw new ForesailError("INVALID_PARAMETER", `${caller} needs ${what}.`);
}

export function checkForecast(caller: string, forecast: ForecastLike | undefined): void {
  const what = "the forecast of one series, as predict returns it, with at least one row";
  need(forecast?.index && forecast.values?.length > 0, caller, what);
}

export function checkHistory(caller: string, history: HistoryLike | undefined): void {
  need(history?.targetValues, caller, "its history as a Frame. Make one with Frame.from(rows)");
}

export function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}
