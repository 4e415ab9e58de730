import { countKnown } from "@foresail/core/internal";
import { emptyTrace } from "./filter.js";
import { generalPasses } from "./general-passes.js";
import type { Form, Model } from "./model.js";
import { Derivatives, type Passes, type Workspace } from "./passes.js";
import { trendPasses } from "./trend-passes.js";

/** Errors below this share of the values are rounding. It keeps a perfect fit's cost finite. */
const ROUNDING = 1e-13;

/** The Gaussian likelihood of one form on one series, with the variance at its best value. */
export class Likelihood {
  /** The rows that have a value. */
  readonly count: number;
  readonly #leastVariance: number;
  readonly #passes: Passes;
  readonly #work: Workspace;

  constructor(y: Float64Array, form: Form) {
    const isRelative = form.error === "multiplicative";
    const isTrendAlone = form.seasonality === "none" && form.trend !== "multiplicative";
    this.count = countKnown(y);
    this.#leastVariance = (ROUNDING * (isRelative ? 1 : largestKnown(y) || 1)) ** 2;
    this.#passes = isTrendAlone ? trendPasses : generalPasses;
    this.#work = {
      y,
      isRelative,
      trace: emptyTrace(y.length, form.season),
      squares: NaN,
      logScale: NaN,
      by: new Derivatives(form.season),
    };
  }

  /** The sum of the squared errors at the last `cost`. Multiplicative errors are relative. */
  get squares(): number {
    return this.#work.squares;
  }

  /** Whether every forecast at the last `cost` was above 0. */
  get isPositive(): boolean {
    const { forecast } = this.#work.trace;
    for (let row = 0; row < forecast.length; row++) if (!(forecast[row] > 0)) return false;
    return true;
  }

  get variance(): number {
    return this.#work.squares / this.count + this.#leastVariance;
  }

  /** Minus the log-likelihood. */
  cost(model: Model): number {
    const work = this.#work;
    work.squares = work.logScale = 0;
    this.#passes.forward(work, model);
    return (this.count / 2) * (Math.log(2 * Math.PI * this.variance) + 1) + work.logScale;
  }

  /** The derivatives at the model last given to `cost`. The next call overwrites them. */
  derivatives(model: Model): Derivatives {
    const { by } = this.#work;
    by.alpha = by.beta = by.gamma = by.phi = 0;
    by.seasonal.fill(0);
    this.#passes.backward(this.#work, model, this.variance);
    return by;
  }
}

function largestKnown(y: Float64Array): number {
  let largest = 0;
  for (let row = 0; row < y.length; row++) {
    if (Math.abs(y[row]) > largest) largest = Math.abs(y[row]);
  }
  return largest;
}
