import type { Dataset, ZooSeries } from "../data/dataset.js";
import { type Boundaries, boundariesOf, type Profile } from "../data/profiles.js";
import type { Answer, Dispatcher } from "../dispatch.js";
import { halfWidth } from "../equation/interval.js";
import type { ForecastType, Slot } from "../schedule.js";
import type { ModelSettings } from "../settings/configuration.js";
import { type Distance, SlotLabels } from "./slot-labels.js";
import { UncoveredLog } from "./uncovered.js";

/** One row of the forecast table. A timestamp has a row for each origin that reaches it. */
export interface ZooPrediction extends Distance {
  /** The name of the series, in a panel. */
  readonly series?: string;
  readonly ts: string;
  readonly type: ForecastType;
  /** Null, like its bounds and its model, if no model covers the situation. */
  readonly forecast: number | null;
  readonly lower: number | null;
  readonly upper: number | null;
  /** The actual value, if the table has it. */
  readonly target: number | null;
  readonly modelIndex: number | null;
}

export interface Predicting {
  readonly dataset: Dataset;
  readonly dispatcher: Dispatcher;
  readonly coverage: number;
  readonly boundaries: ModelSettings["predictionBoundaries"];
}

/** A row of the table, with what it takes to explain it. */
export interface Traced {
  readonly prediction: ZooPrediction;
  readonly series: ZooSeries;
  readonly slot: Slot;
}

export function predictSlots(slots: readonly Slot[], predicting: Predicting): Traced[] {
  const { dataset, dispatcher, coverage } = predicting;
  const labels = new SlotLabels(dataset.axis);
  const uncovered = new UncoveredLog(dataset, dispatcher);
  const traced: Traced[] = [];
  for (const series of dataset.series) {
    const boundaries = boundariesOf(series.profile, predicting.boundaries);
    const id = Object.keys(series.keys).length > 0 ? { series: series.name } : {};
    for (const slot of slots) {
      const row = slot.origin + slot.step;
      if (slot.type !== "production" && (row < series.first || row > series.last)) continue;
      const answer = dispatcher.answer(series, slot);
      // The first rows of any series have too little before them, which is no news.
      if (!answer && slot.type === "inSample") continue;
      if (!answer) uncovered.add(series, slot);
      const prediction = {
        ...id,
        ts: labels.timestamp(row),
        type: slot.type,
        ...(answer
          ? boundedForecast(answer, { profile: series.profile, boundaries, coverage })
          : NO_FORECAST),
        target: Number.isFinite(series.actual[row]) ? series.actual[row] : null,
        ...labels.distance(slot),
        modelIndex: answer?.model.index ?? null,
      };
      traced.push({ prediction, series, slot });
    }
  }
  uncovered.raiseWarnings();
  return traced;
}

const NO_FORECAST = { forecast: null, lower: null, upper: null };

interface Bounding {
  readonly profile: Profile;
  readonly boundaries: Boundaries;
  readonly coverage: number;
}

export function boundedForecast(
  { model, value }: Answer,
  { profile, boundaries, coverage }: Bounding,
): Record<"forecast" | "lower" | "upper", number> {
  const width = halfWidth(model.equation, coverage);
  const [forecast, lower, upper] = [value, value - width, value + width].map((scaled) =>
    Math.min(
      Math.max(profile.center + profile.spread * scaled, boundaries.lower),
      boundaries.upper,
    ),
  );
  return { forecast, lower, upper };
}
