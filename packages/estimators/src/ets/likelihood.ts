import { emptyTrace, filter, type Trace } from "./filter.js";
import type { Form, Model, Smoothing, State } from "./model.js";

/** Errors below this share of the values are rounding. It keeps a perfect fit's cost finite. */
const ROUNDING = 1e-13;
/** A running product is moved into a sum of logarithms before it can leave the range of a double. */
const LARGEST_PRODUCT = 1e100;

/** The derivative of the cost by each smoothing parameter and initial state. */
export type Derivatives = Smoothing & State;

/** The Gaussian likelihood of one form on one series, with the variance at its best value. */
export class Likelihood {
  /** The rows that have a value. */
  readonly count: number;
  readonly #y: Float64Array;
  readonly #isRelative: boolean;
  readonly #leastVariance: number;
  readonly #trace: Trace;
  readonly #bySeasonal: Float64Array;
  #squares = 0;

  constructor(y: Float64Array, form: Form) {
    let [count, largest] = [0, 0];
    for (let row = 0; row < y.length; row++) {
      if (Number.isNaN(y[row])) continue;
      count++;
      largest = Math.max(largest, Math.abs(y[row]));
    }
    this.count = count;
    this.#y = y;
    this.#isRelative = form.error === "multiplicative";
    this.#leastVariance = (ROUNDING * (this.#isRelative ? 1 : largest || 1)) ** 2;
    this.#trace = emptyTrace(y.length, form.season);
    this.#bySeasonal = new Float64Array(form.season);
  }

  /** The sum of the squared errors at the last `cost`. Multiplicative errors are relative. */
  get squares(): number {
    return this.#squares;
  }

  /** Whether every forecast at the last `cost` was above 0. */
  get isPositive(): boolean {
    return this.#trace.forecast.every((value) => value > 0);
  }

  get variance(): number {
    return this.#squares / this.count + this.#leastVariance;
  }

  /** Minus the log-likelihood. */
  cost(model: Model): number {
    const y = this.#y;
    const isRelative = this.#isRelative;
    const { forecast } = filter(y, model, this.#trace);
    let squares = 0;
    let logarithms = 0;
    let product = 1;
    for (let row = 0; row < y.length; row++) {
      if (Number.isNaN(y[row])) continue;
      let error = y[row] - forecast[row];
      if (isRelative) {
        error /= forecast[row];
        product *= Math.abs(forecast[row]);
        if (product > LARGEST_PRODUCT || product < 1 / LARGEST_PRODUCT) {
          logarithms += Math.log(product);
          product = 1;
        }
      }
      squares += error * error;
    }
    this.#squares = squares;
    const spread = (this.count / 2) * (Math.log(2 * Math.PI * this.variance) + 1);
    return spread + logarithms + Math.log(product);
  }

  /**
   * The derivatives at the model last given to `cost`, by running the filter's steps backwards
   * through the chain rule. Each `byX` is the derivative of the cost by x.
   */
  derivatives({ form, smoothing }: Model): Derivatives {
    const y = this.#y;
    const isRelative = this.#isRelative;
    const { level, slope, seasonal, trend, forecast } = this.#trace;
    const { alpha, beta, gamma, phi } = smoothing;
    const { season } = form;
    const compounds = form.trend === "multiplicative";
    const scales = form.seasonality === "multiplicative";
    const precision = 1 / this.variance;

    const bySeasonal = this.#bySeasonal.fill(0);
    let byAlpha = 0;
    let byBeta = 0;
    let byGamma = 0;
    let byPhi = 0;
    let byLevel = 0;
    let bySlope = 0;
    let phase = y.length % season;
    for (let row = y.length - 1; row >= 0; row--) {
      phase = (phase === 0 ? season : phase) - 1;
      const value = y[row];
      let byTrend = byLevel;
      let byDivisor = 0;
      if (!Number.isNaN(value)) {
        const effect = seasonal[row];
        const byEffect = bySeasonal[phase];
        const error = value - forecast[row];
        let byForecast = -precision * error;
        if (isRelative) {
          const inverse = 1 / forecast[row];
          byForecast = inverse * (1 + byForecast * inverse * (value * inverse));
        }
        const perEffect = scales ? 1 / effect : 1;
        const perTrend = scales ? 1 / trend[row] : 1;
        const levelError = error * perEffect;
        const byChange = compounds ? bySlope / level[row] : bySlope;
        const byLevelError = alpha * byLevel + beta * byChange;
        byAlpha += byLevel * levelError;
        byBeta += byChange * levelError;
        byGamma += byEffect * error * perTrend;
        if (compounds) byDivisor = (-beta * byChange * levelError) / level[row];
        if (scales) {
          byTrend += byForecast * effect - gamma * byEffect * value * perTrend ** 2 - byLevelError;
          bySeasonal[phase] +=
            byForecast * trend[row] - gamma * byEffect - byLevelError * value * perEffect ** 2;
        } else {
          const shared = byForecast - gamma * byEffect - byLevelError;
          byTrend += shared;
          bySeasonal[phase] += shared;
        }
      }
      if (compounds) {
        const growth = trend[row] / level[row];
        const byLogGrowth = (bySlope + byTrend * level[row]) * growth;
        byLevel = byTrend * growth + byDivisor;
        byPhi += byLogGrowth * Math.log(slope[row]);
        bySlope = (byLogGrowth * phi) / slope[row];
      } else {
        const byGrowth = bySlope + byTrend;
        byLevel = byTrend;
        byPhi += byGrowth * slope[row];
        bySlope = byGrowth * phi;
      }
    }
    return {
      alpha: byAlpha,
      beta: byBeta,
      gamma: byGamma,
      phi: byPhi,
      level: byLevel,
      slope: bySlope,
      seasonal: bySeasonal,
    };
  }
}
