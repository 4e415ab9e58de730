import {
  Forecaster,
  type ForecastRequest,
  ForesailError,
  type Frame,
  type InSampleRequest,
  type Prediction,
  param,
  warn,
} from "@foresail/core";
import { usualSeason } from "@foresail/core/internal";
import { withNormalBounds } from "../normal-bounds.js";

const params = {
  /** The rows in one cycle. By default a day, week or year, by the frequency, if there is one. */
  season: param.integer({ min: 1 }).orNull(),
};

interface SeasonalNaiveFit {
  readonly season: number;
  /** The root mean square of the changes from one cycle to the next. */
  readonly sigma: number;
}

/**
 * Repeats the last cycle: the baseline that any other model has to beat. Intervals widen with the
 * root of the cycles ahead (Hyndman and Athanasopoulos, Forecasting: Principles and Practice, 5.5).
 */
export class SeasonalNaive extends Forecaster<typeof params, SeasonalNaiveFit> {
  static readonly id = "SeasonalNaive";
  static readonly params = params;

  protected override learn(history: Frame): SeasonalNaiveFit {
    const season = this.#seasonFor(history);
    const y = history.targetValues();
    const changes = y.map((value, row) => value - y[row - season]).filter(isKnown);
    const squares = changes.reduce((sum, change) => sum + change ** 2, 0);
    return { season, sigma: Math.sqrt(squares / Math.max(1, changes.length)) };
  }

  protected forecast(request: ForecastRequest, { season, sigma }: SeasonalNaiveFit): Prediction {
    const y = request.history.targetValues();
    const values = request.future.time.map((_, step) =>
      latestInPhase(y, y.length + (step % season), season),
    );
    const sigmaAt = (step: number): number => sigma * Math.sqrt(Math.floor(step / season) + 1);
    return withNormalBounds(values, sigmaAt, request.coverage);
  }

  protected override fittedValues(
    { history, coverage }: InSampleRequest,
    { season, sigma }: SeasonalNaiveFit,
  ): Prediction {
    const y = history.targetValues();
    const values = y.map((_, row) => y[row - season] ?? NaN);
    return withNormalBounds(values, () => sigma, coverage);
  }

  #seasonFor({ frequency, length }: Frame): number {
    const stated = this.params.season;
    const season = stated ?? usualSeason(frequency);
    if (season <= length) return season;
    const finding = `A season of ${season} needs that many rows, but there are ${length}`;
    if (stated !== null) {
      throw new ForesailError("NOT_ENOUGH_DATA", `${finding}. Give more, or use a shorter one.`);
    }
    warn("SIMPLER_MODEL", `${finding}, so the last value is repeated.`);
    return 1;
  }
}

/** The latest known value a whole number of cycles before `row`, or else the latest of all. */
function latestInPhase(y: Float64Array, row: number, season: number): number {
  for (let earlier = row - season; earlier >= 0; earlier -= season) {
    if (isKnown(y[earlier])) return y[earlier];
  }
  return y.findLast(isKnown) ?? NaN;
}

function isKnown(value: number): boolean {
  return !Number.isNaN(value);
}
