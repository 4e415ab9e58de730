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
import { countKnown, usualSeason } from "@foresail/core/internal";
import { trendAndSeasonality } from "../ets/components.js";
import { filter, finalState, type Trace } from "../ets/filter.js";
import { type Form, SIMPLE_SMOOTHING } from "../ets/model.js";
import { checkHasCycle, findNonPositive, rowsNeeded } from "../ets/pool.js";
import { bestOf } from "../ets/selection.js";
import { withNormalBounds } from "../normal-bounds.js";
import { seasonalEffects, seasonallyAdjusted } from "../series/classical-decomposition.js";
import { firstKnownTime, isKnown, knownSpan, padded } from "../series/known-span.js";
import { straightLine } from "../series/straight-line.js";
import { isSeasonal } from "./seasonality-test.js";

const params = {
  /** "auto" tests for seasonality, and takes it as multiplicative if all values are above 0. */
  seasonality: param
    .oneOf("auto", "none", "additive", "multiplicative")
    .default("auto")
    .tune(["auto", "none"]),
  /** The rows in one cycle; 1 is no seasonality. By default a day, week or year, by the frequency. */
  season: param.integer({ min: 1 }).orNull(),
  /** The share of an error that goes into the level. Null estimates it. */
  alpha: param.number({ min: 0, max: 1 }).orNull(),
};

/** A fitted Theta, as plain data. */
export interface ThetaSummary {
  /** Given to a new Theta, these keep the choices of this fit. */
  readonly params: {
    readonly seasonality: Form["seasonality"];
    /** 1 without seasonality. */
    readonly season: number;
    readonly alpha: number;
  };
  /** What each step ahead adds to the seasonally adjusted series. */
  readonly drift: number;
  /** The standard deviation of that series' errors. */
  readonly sigma: number;
}

interface ThetaFit {
  /** The time of the first known value. */
  readonly start: number;
  readonly seasonality: Form["seasonality"];
  /** One cycle of effects from that row on, or a single 0. */
  readonly seasonal: Float64Array;
  readonly alpha: number;
  /** The level before that row. */
  readonly level: number;
  /** Half the slope of the line through the adjusted series. */
  readonly drift: number;
  readonly sigma: number;
}

/**
 * The Theta method of Assimakopoulos and Nikolopoulos (2000), in the form that Hyndman and Billah
 * (2003) found for it: simple exponential smoothing with drift, on the seasonally adjusted series.
 */
export class Theta extends Forecaster<typeof params, ThetaFit> {
  static readonly id = "Theta";
  static readonly params = params;

  /** What the last fit chose and estimated. */
  summary(): ThetaSummary {
    const { seasonality, seasonal, alpha, drift, sigma } = this.learned;
    return { params: { seasonality, season: seasonal.length, alpha }, drift, sigma };
  }

  protected override learn(history: Frame): ThetaFit {
    const start = firstKnownTime(history);
    const { y } = knownSpan(history, start);
    const season = this.params.season ?? usualSeason(history.frequency);
    const seasonality = this.#seasonalityOf(history, y, season);
    const seasonal =
      seasonality === "none" ? new Float64Array(1) : seasonalEffects(y, season, seasonality);
    const adjusted = seasonallyAdjusted(y, seasonal, seasonality);

    const fixed = { alpha: this.params.alpha ?? alphaOfShortSeries(y) };
    const { smoothing, state, sigma } = bestOf([SIMPLE_SMOOTHING], adjusted, fixed);
    const drift = straightLine(adjusted).slope / 2;
    const { alpha } = smoothing;
    return { start, seasonality, seasonal, alpha, level: state.level, drift, sigma };
  }

  protected forecast(request: ForecastRequest, fit: ThetaFit): Prediction {
    const { history, future, coverage, components } = request;
    const { alpha, drift, sigma } = fit;
    const { y, after } = knownSpan(history, fit.start);
    const { level } = finalState(smooth(y, fit));
    // The level trails a line by this many rows, which the drift has to make up.
    const lag = y.reduce((rows, value) => (isKnown(value) ? 1 - alpha : 1) * rows + 1, 0);

    const trend = future.time.map((_, step) => level + drift * (lag + after + step));
    const values = reseasoned(trend, fit, y.length + after);
    const sigmaAt = (step: number): number => sigma * Math.sqrt(1 + (after + step) * alpha ** 2);
    const split = { values, trend, season: fit.seasonal.length };
    return {
      ...withNormalBounds(values, sigmaAt, coverage),
      components: trendAndSeasonality(future, components, split),
    };
  }

  protected override fittedValues(request: InSampleRequest, fit: ThetaFit): Prediction {
    const { history, coverage, components } = request;
    const { before } = knownSpan(history, fit.start);
    const { trend } = smooth(history.targetValues().subarray(before), fit);
    const values = padded(reseasoned(trend, fit, 0), history.length);
    const split = { values, trend: padded(trend, history.length), season: fit.seasonal.length };
    return {
      ...withNormalBounds(values, () => fit.sigma, coverage),
      components: trendAndSeasonality(history, components, split),
    };
  }

  #seasonalityOf(history: Frame, y: Float64Array, season: number): Form["seasonality"] {
    const stated = this.params.seasonality;
    if (stated === "none" || (stated === "auto" && season === 1)) return "none";
    checkHasCycle(season);

    const [known, needed] = [countKnown(y), 2 * season + 1];
    if (known < needed) {
      const finding = `A season of ${season} needs ${needed} rows with values, but there are ${known}`;
      if (stated !== "auto") {
        throw new ForesailError("NOT_ENOUGH_DATA", `${finding}. Give more, or use a shorter one.`);
      }
      warn("SIMPLER_MODEL", `${finding}, so there is no seasonality.`);
      return "none";
    }

    const nonPositive = findNonPositive(history);
    if (stated === "multiplicative" && nonPositive !== null) {
      const reason = `${nonPositive}, but multiplicative seasonality needs values above 0.`;
      throw new ForesailError("INVALID_DATA", `${reason} Use additive.`);
    }
    if (stated !== "auto") return stated;
    if (!isSeasonal(y, season)) return "none";
    return nonPositive === null ? "multiplicative" : "additive";
  }
}

function alphaOfShortSeries(y: Float64Array): number | undefined {
  const [known, needed] = [countKnown(y), rowsNeeded(SIMPLE_SMOOTHING)];
  if (known >= needed) return undefined;
  const finding = `Estimating alpha needs ${needed} rows with values, but there are ${known}`;
  warn("SIMPLER_MODEL", `${finding}, so the forecast starts from the last.`);
  return 1;
}

function smooth(y: Float64Array, { seasonal, seasonality, alpha, level }: ThetaFit): Trace {
  return filter(seasonallyAdjusted(y, seasonal, seasonality), {
    form: SIMPLE_SMOOTHING,
    smoothing: { alpha, beta: 0, gamma: 0, phi: 1 },
    state: { level, slope: 0, seasonal: new Float64Array(1) },
  });
}

function reseasoned(trend: Float64Array, fit: ThetaFit, firstRow: number): Float64Array {
  return trend.map((value, row) => {
    const effect = fit.seasonal[(firstRow + row) % fit.seasonal.length];
    return fit.seasonality === "multiplicative" ? value * effect : value + effect;
  });
}
