import {
  Forecaster,
  type ForecasterParams,
  type ForecastRequest,
  type Frame,
  type InSampleRequest,
  type ParamValues,
  type Prediction,
  warn,
} from "@foresail/core";
import { withNormalBounds } from "../normal-bounds.js";
import { firstKnownTime, knownSpan, padded } from "../series/known-span.js";
import { trendAndSeasonality } from "./components.js";
import type { Estimate } from "./estimation.js";
import { filter, finalState } from "./filter.js";
import { type Form, type Model, nameOf, needsPositiveData } from "./model.js";
import { exactMoments, hasExactMoments } from "./moments.js";
import { checkAgreement, params } from "./params.js";
import { findNonPositive, poolFor } from "./pool.js";
import { bestOf } from "./selection.js";
import { simulatedBounds } from "./simulation.js";
import { type ExponentialSmoothingSummary, summarize } from "./summary.js";

interface SmoothingFit extends Estimate {
  /** The time of the row that the state comes before. */
  readonly start: number;
}

/**
 * Exponential smoothing in state-space form (Hyndman, Koehler, Ord and Snyder, 2008), fitted by
 * maximum likelihood. Whatever is left as "auto" is chosen by AICc.
 */
export class ExponentialSmoothing extends Forecaster<typeof params, SmoothingFit> {
  static readonly id = "ExponentialSmoothing";
  static readonly params = params;

  /** The chosen form, its parameters and how well it fits. */
  summary(): ExponentialSmoothingSummary {
    return summarize(this.learned);
  }

  protected override validate(given: ParamValues<typeof params & ForecasterParams>): void {
    super.validate(given);
    checkAgreement(given);
  }

  protected override learn(history: Frame): SmoothingFit {
    const { forms, fixed } = poolFor(this.params, history);
    const start = firstKnownTime(history);
    return { ...bestOf(forms, knownSpan(history, start).y, fixed), start };
  }

  protected forecast(request: ForecastRequest, fit: SmoothingFit): Prediction {
    const { history, future, coverage, components } = request;
    warnIfNotPositive(fit.form, history);
    // Missing rows at the end of the history are steps ahead too, and widen the intervals.
    const { y, after } = knownSpan(history, fit.start);
    const latest = { ...fit, state: finalState(filter(y, fit)) };
    const path = filter(new Float64Array(after + future.length).fill(NaN), latest);
    const prediction = this.#distribution(latest, path.forecast, coverage);

    const values = prediction.values.subarray(after);
    const split = { values, trend: path.trend.subarray(after), season: fit.form.season };
    return {
      values,
      lower: prediction.lower?.subarray(after),
      upper: prediction.upper?.subarray(after),
      components: trendAndSeasonality(future, components, split),
    };
  }

  protected override fittedValues(request: InSampleRequest, fit: SmoothingFit): Prediction {
    const { history, coverage, components } = request;
    const { before } = knownSpan(history, fit.start);
    const trace = filter(history.targetValues().subarray(before), fit);
    const values = padded(trace.forecast, history.length);
    const split = { values, trend: padded(trace.trend, history.length), season: fit.form.season };
    const sigmaAt = (row: number): number =>
      fit.form.error === "additive" ? fit.sigma : fit.sigma * Math.abs(values[row]);
    return {
      ...withNormalBounds(values, sigmaAt, coverage),
      components: trendAndSeasonality(history, components, split),
    };
  }

  #distribution(model: Model, points: Float64Array, coverage: number | null): Prediction {
    const { sigma } = this.learned;
    if (hasExactMoments(model.form)) {
      const { means, variances } = exactMoments(model, sigma, points);
      return withNormalBounds(means, (step) => Math.sqrt(variances[step]), coverage);
    }
    if (coverage === null) return { values: points };
    const { simulationNum: pathCount, seed } = this.params;
    const simulation = { steps: points.length, coverage, pathCount, seed };
    return { values: points, ...simulatedBounds(model, sigma, simulation) };
  }
}

function warnIfNotPositive(form: Form, history: Frame): void {
  const finding = needsPositiveData(form) ? findNonPositive(history) : null;
  if (finding === null) return;
  warn("NOT_POSITIVE", `${finding}, but ${nameOf(form)} is for values above 0. Fit it again.`);
}
