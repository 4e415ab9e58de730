import { minimize } from "../optimize/quasi-newton.js";
import { Coordinates, type Shares, type Start } from "./coordinates.js";
import { Likelihood } from "./likelihood.js";
import {
  type Fixed,
  type Form,
  hasPositiveFactors,
  type Model,
  needsPositiveData,
  parameterCount,
} from "./model.js";
import { isStable } from "./stability.js";
import { cautiousStart, startAt, startingShares } from "./starts.js";

const SEARCH = { firstStep: 2, tolerance: 1e-7 };

export interface Estimate extends Model {
  /** The standard deviation of the errors. Multiplicative ones are shares of the forecast. */
  readonly sigma: number;
  readonly logLikelihood: number;
  /** Null if there are too few values for it. */
  readonly aicc: number | null;
  /** The rows that had a value. */
  readonly rowCount: number;
}

interface Peak {
  readonly model: Model;
  readonly cost: number;
}

interface MeasuredStart extends Start {
  readonly cost: number;
  /** The standard deviation of its errors. */
  readonly sigma: number;
}

/** The maximum-likelihood fit of one form to a series whose first value is known. */
export class Estimation {
  readonly #y: Float64Array;
  readonly #form: Form;
  readonly #fixed: Fixed;
  readonly #likelihood: Likelihood;
  readonly #untried: Shares[];
  #best: Peak | null = null;

  constructor(y: Float64Array, form: Form, fixed: Fixed) {
    this.#y = y;
    this.#form = form;
    this.#fixed = fixed;
    this.#likelihood = new Likelihood(y, form);
    this.#untried = startingShares(form);
  }

  /** The AICc of the best model so far, or else Infinity. */
  get aicc(): number {
    const rows = this.#likelihood.count;
    const withVariance = parameterCount(this.#form, this.#fixed) + 1;
    const penalty = (2 * withVariance * rows) / Math.max(0, rows - withVariance - 1);
    return 2 * (this.#best?.cost ?? Infinity) + penalty;
  }

  /** The best model so far, or null if none has a likelihood. */
  result(): Estimate | null {
    if (!this.#best) return null;
    const { model } = this.#best;
    const logLikelihood = -this.#likelihood.cost(model);
    const { squares, count } = this.#likelihood;
    const sigma = Math.sqrt(squares / Math.max(1, count - parameterCount(this.#form)));
    const aicc = this.aicc < Infinity ? this.aicc : null;
    return { ...model, sigma, logLikelihood, aicc, rowCount: count };
  }

  /** Searches from the next few starts, or from all that are left. */
  search(starts = Infinity): this {
    for (const shares of this.#untried.splice(0, starts)) {
      const peak = this.#allowedPeak(this.#feasibleStart(shares));
      if (peak.cost < (this.#best?.cost ?? Infinity)) this.#best = peak;
    }
    return this;
  }

  #feasibleStart(shares: Shares): MeasuredStart {
    const start = this.#measure(startAt(shares, this.#y, this.#form, this.#fixed));
    // A search can seldom bring a forecast back across 0, where a relative error is infinite.
    const isFeasible =
      start.cost < Infinity && (!needsPositiveData(this.#form) || this.#likelihood.isPositive);
    return isFeasible ? start : this.#measure(cautiousStart(this.#y, this.#form, this.#fixed));
  }

  #measure({ model, shares }: Start): MeasuredStart {
    const cost = this.#likelihood.cost(model);
    return { model, shares, cost, sigma: Math.sqrt(this.#likelihood.variance) };
  }

  /** Few peaks are out of bounds, so each step is tested only after one has been. */
  #allowedPeak(start: MeasuredStart): Peak {
    const isAllowed = (model: Model): boolean =>
      hasPositiveFactors(model) &&
      (this.#fixed.beta !== undefined || isStable(model.smoothing, model.form.season));
    const peak = this.#climb(start, () => true);
    return isAllowed(peak.model) ? peak : this.#climb(start, isAllowed);
  }

  #climb(start: MeasuredStart, isAllowed: (model: Model) => boolean): Peak {
    const likelihood = this.#likelihood;
    // Measured from here, the cost and so the point of stopping do not depend on the series' unit.
    const startingCost = start.cost;
    if (!(startingCost < Infinity)) return { model: start.model, cost: Infinity };
    const noise = { sigma: start.sigma, rows: likelihood.count };
    const coordinates = new Coordinates(start, this.#fixed, noise);

    const lastPoint = new Float64Array(coordinates.size);
    let model = start.model;
    const costAt = (x: Float64Array): number => {
      lastPoint.set(x);
      model = coordinates.modelAt(x);
      return isAllowed(model) ? likelihood.cost(model) - startingCost : Infinity;
    };
    const gradient = (x: Float64Array, into: Float64Array): void => {
      if (!areEqual(x, lastPoint)) costAt(x);
      coordinates.writeGradient(x, likelihood.derivatives(model), into);
    };
    const origin = new Float64Array(coordinates.size);
    const { x, value } = minimize(costAt, origin, { ...SEARCH, gradient });
    return { model: coordinates.modelAt(x), cost: startingCost + value };
  }
}

function areEqual(a: Float64Array, b: Float64Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
