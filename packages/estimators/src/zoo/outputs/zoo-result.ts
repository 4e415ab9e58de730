import { ForesailError, type TimeInput, type Warning } from "@foresail/core";
import { parseTime, quote } from "@foresail/core/internal";
import { accuraciesOf, type ZooAccuracies } from "./accuracies.js";
import type { Predicting, Traced, ZooPrediction } from "./predictions.js";
import { type RootCause, rootCauseOf } from "./root-cause.js";

/** Which forecast to explain. A row of `predictions` will do. */
interface ForecastReference {
  readonly ts: TimeInput;
  /** By default, the latest origin that reaches `ts`. */
  readonly origin?: TimeInput;
  /** In a panel, the name of the series. */
  readonly series?: string;
}

/** What a job gives. */
export class ZooResult {
  /** For each series, the backtest from its oldest origin on, and then the production forecast. */
  readonly predictions: readonly ZooPrediction[];
  readonly accuracies: ZooAccuracies;
  readonly warnings: readonly Warning[];
  readonly #traced: readonly Traced[];
  readonly #predicting: Predicting;

  constructor(traced: readonly Traced[], predicting: Predicting, warnings: readonly Warning[]) {
    this.predictions = traced.map(({ prediction }) => prediction);
    this.accuracies = accuraciesOf(this.predictions);
    this.warnings = warnings;
    this.#traced = traced;
    this.#predicting = predicting;
  }

  /** The root cause of one forecast: its row of the table, and what each term and column added. */
  explain(reference: ForecastReference): ZooPrediction & RootCause {
    if (reference?.ts === undefined) {
      const reason = 'explain needs the time of a forecast, as in { ts: "2024-01-31" }.';
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
    const { prediction, series, slot } = this.#find(reference);
    const answer = this.#predicting.dispatcher.answer(series, slot);
    if (answer) {
      return { ...prediction, ...rootCauseOf(answer, slot.origin + slot.step, series.profile) };
    }
    const reason = `No model made a forecast for ${prediction.ts}. The warnings say why.`;
    throw new ForesailError("MISSING_VALUE", reason);
  }

  #find({ ts, origin, series: name }: ForecastReference): Traced {
    const { axis, series: all } = this.#predicting.dataset;
    if (name === undefined && all.length > 1) {
      throw new ForesailError(
        "INVALID_PARAMETER",
        "The table has several series. Say which to explain.",
        { option: "series" },
      );
    }
    const isAt = (row: number, time: number): boolean => axis.timeAt(row) === time;
    const [time, from] = [ts, origin ?? ts].map((each) => parseTime(each, axis.timeZone));
    const found = this.#traced.findLast(
      ({ series, slot }) =>
        (name ?? series.name) === series.name &&
        isAt(slot.origin + slot.step, time) &&
        (origin === undefined || isAt(slot.origin, from)),
    );
    if (found) return found;
    const wanted = quote({ series: name, ts, origin });
    throw new ForesailError(
      "UNKNOWN_NAME",
      `There is no forecast for ${wanted}. Pick one of the predictions.`,
    );
  }
}
