import { exceedsLimit, limitError } from "@foresail/core/internal";
import type { Dataset } from "./data/dataset.js";
import type { SampleType } from "./data/sample-rows.js";
import { backwards } from "./data/time-axis.js";
import { type HorizonSettings, horizonAt } from "./horizon.js";
import type { Span } from "./settings/span.js";

export type ForecastType = SampleType | "production";

/** One forecast to make. */
export interface Slot {
  readonly origin: number;
  readonly step: number;
  /** The first and the last step that are forecast from its origin. */
  readonly from: number;
  readonly to: number;
  readonly type: ForecastType;
}

export interface Rolling extends HorizonSettings {
  /** The distance between origins. */
  readonly window: Span;
  /** The kinds of row to backtest on. */
  readonly types: readonly SampleType[];
}

/** The forecasts from the origins of the backtest, oldest first, and then the production ones. */
export function schedule(dataset: Dataset, rolling: Rolling): Slot[] {
  const { axis, types, series } = dataset;
  const slots: Slot[] = [];
  for (const origin of originsOf(dataset, rolling)) {
    const { from, to } = horizonAt(axis, origin, rolling);
    for (let step = from; step <= to; step++) {
      const type = origin === dataset.origin ? "production" : types[origin + step];
      if (type === "production" || (type && rolling.types.includes(type))) {
        slots.push({ origin, step, from, to, type });
      }
    }
    checkCount(slots.length * series.length);
  }
  return slots;
}

/** Each is counted from the production origin, so that a clock change moves none but its own. */
function originsOf({ axis, origin, types }: Dataset, { window, types: wanted }: Rolling): number[] {
  if (!wanted.some((type) => types.includes(type))) return [origin];
  const origins = [origin];
  let earliest = origin;
  while (earliest >= 0) {
    const distance = { ...window, value: window.value * origins.length };
    const row = axis.lastRowUpTo(axis.timeAfter(origin, backwards(distance)));
    // A window shorter than a sample still moves by one.
    earliest = Math.min(row, earliest - 1);
    origins.push(earliest);
  }
  return origins.reverse();
}

function checkCount(forecasts: number): void {
  if (!exceedsLimit("rows", forecasts)) return;
  const remedy = "Use a longer rollingWindow, or a backtest of fewer rows.";
  throw limitError("rows", `The job would make at least ${forecasts} forecasts`, remedy);
}
