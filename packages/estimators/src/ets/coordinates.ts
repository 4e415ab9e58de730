import type { Fixed, Form, Model, Smoothing } from "./model.js";
import type { Derivatives } from "./passes.js";

const ALPHA = { least: 1e-4, most: 0.9999 };
const PHI = { least: 0.8, most: 0.98 };
/** The search costs the square of its size, so a longer cycle keeps its first seasonal effects. */
const LONGEST_SEARCHED_SEASON = 200;

/** Where each smoothing parameter is in its range, from 0 to 1. */
export type Shares = Smoothing;

/** The place of each variable. The seasonal effects come last. */
const AT = { alpha: 0, beta: 1, gamma: 2, phi: 3, level: 4, slope: 5, seasonal: 6 };

/** The smoothing at these shares of the usual ranges, in which beta ≤ alpha ≤ 1 − gamma. */
export function smoothingAt(shares: Shares, form: Form, fixed: Fixed): Smoothing {
  const alpha = fixed.alpha ?? leastAlpha(fixed) + shares.alpha * alphaRange(fixed);
  return {
    alpha,
    beta: form.trend === "none" ? 0 : (fixed.beta ?? shares.beta * alpha),
    gamma: form.seasonality === "none" ? 0 : (fixed.gamma ?? shares.gamma * (1 - alpha)),
    phi: form.damped ? (fixed.phi ?? PHI.least + shares.phi * (PHI.most - PHI.least)) : 1,
  };
}

function leastAlpha({ beta = 0, gamma = 0 }: Fixed): number {
  return Math.min(Math.max(ALPHA.least, beta), 1 - gamma);
}

function alphaRange(fixed: Fixed): number {
  return Math.max(0, Math.min(ALPHA.most, 1 - (fixed.gamma ?? 0)) - leastAlpha(fixed));
}

/** A model to search from. */
export interface Start {
  readonly model: Model;
  readonly shares: Shares;
}

/**
 * The models around a start, as unbounded variables that are 0 there and whose unit is roughly a
 * standard error. A share is the squared sine of an angle, which keeps it in range and evens out
 * the likelihood's curvature, which is sharpest near 0. What is not estimated has a unit of 0.
 */
export class Coordinates {
  readonly size: number;
  readonly #start: Model;
  readonly #fixed: Fixed;
  readonly #angles: Float64Array;
  readonly #units: Float64Array;
  readonly #seasonal: Float64Array;

  /** `sigma` is the standard deviation of the errors at the start, over `rows` rows. */
  constructor({ model, shares }: Start, fixed: Fixed, noise: { sigma: number; rows: number }) {
    const { season, seasonality } = model.form;
    const isSearched = seasonality !== "none" && season <= LONGEST_SEARCHED_SEASON;
    this.size = AT.seasonal + (isSearched && !fixed.seasonal ? season : 0);
    this.#start = model;
    this.#fixed = fixed;
    this.#angles = Float64Array.of(shares.alpha, shares.beta, shares.gamma, shares.phi).map(
      (share) => Math.asin(Math.sqrt(share)),
    );
    this.#units = unitsAt(model, noise.sigma, noise.rows);
    for (const [name, place] of Object.entries(AT)) {
      if (fixed[name as keyof Fixed] !== undefined) this.#units[place] = 0;
    }
    this.#seasonal = model.state.seasonal.slice();
  }

  sharesAt(x: Float64Array): Shares {
    return {
      alpha: Math.sin(this.#angle(x, AT.alpha)) ** 2,
      beta: Math.sin(this.#angle(x, AT.beta)) ** 2,
      gamma: Math.sin(this.#angle(x, AT.gamma)) ** 2,
      phi: Math.sin(this.#angle(x, AT.phi)) ** 2,
    };
  }

  /** The next call overwrites the model's seasonal effects. */
  modelAt(x: Float64Array): Model {
    const { form, state } = this.#start;
    const units = this.#units;
    const seasonal = this.#seasonal;
    const mean = meanOf(x, AT.seasonal);
    for (let phase = 0; phase < this.size - AT.seasonal; phase++) {
      seasonal[phase] =
        state.seasonal[phase] + units[AT.seasonal] * (x[AT.seasonal + phase] - mean);
    }
    return {
      form,
      smoothing: smoothingAt(this.sharesAt(x), form, this.#fixed),
      state: {
        level: state.level + units[AT.level] * x[AT.level],
        slope: state.slope + units[AT.slope] * x[AT.slope],
        seasonal,
      },
    };
  }

  /** Turns derivatives by the model's parameters into those by the variables. */
  writeGradient(x: Float64Array, by: Derivatives, into: Float64Array): void {
    const units = this.#units;
    const shares = this.sharesAt(x);
    const { alpha } = smoothingAt(shares, this.#start.form, this.#fixed);
    const throughBeta = units[AT.beta] > 0 ? by.beta * shares.beta : 0;
    const throughGamma = units[AT.gamma] > 0 ? by.gamma * shares.gamma : 0;
    into[AT.alpha] = (by.alpha + throughBeta - throughGamma) * alphaRange(this.#fixed);
    into[AT.beta] = by.beta * alpha;
    into[AT.gamma] = by.gamma * (1 - alpha);
    into[AT.phi] = by.phi * (PHI.most - PHI.least);
    into[AT.level] = by.level;
    into[AT.slope] = by.slope;
    for (let place = 0; place < AT.seasonal; place++) {
      if (place < AT.level) into[place] *= Math.sin(2 * this.#angle(x, place));
      into[place] = units[place] > 0 ? into[place] * units[place] : 0;
    }
    const mean = meanOf(by.seasonal, 0);
    for (let phase = 0; phase < this.size - AT.seasonal; phase++) {
      into[AT.seasonal + phase] = units[AT.seasonal] * (by.seasonal[phase] - mean);
    }
  }

  #angle(x: Float64Array, place: number): number {
    return this.#angles[place] + this.#units[place] * x[place];
  }
}

/** A state is known the better, the more rows its effect lasts before the smoothing erases it. */
function unitsAt({ form, smoothing, state }: Model, sigma: number, rows: number): Float64Array {
  const { alpha, beta, gamma, phi } = smoothing;
  const size = Math.abs(state.level) || 1;
  const spread = form.error === "multiplicative" ? sigma * size : sigma;
  const angle = 1 / Math.sqrt(2 * rows);
  const levelRate = alpha + 1 / rows;
  const slopeRate = 2 * (beta / levelRate + 1 - phi) + 1 / rows;
  const seasonalRate = gamma + form.season / rows;

  const units = new Float64Array(AT.seasonal + 1);
  units[AT.alpha] = angle;
  units[AT.level] = spread * Math.sqrt(levelRate);
  if (form.trend !== "none") {
    units[AT.beta] = angle;
    units[AT.slope] = spread * levelRate * Math.sqrt(slopeRate);
    if (form.trend === "multiplicative") units[AT.slope] /= size;
  }
  if (form.damped) units[AT.phi] = 0.3;
  if (form.seasonality !== "none") {
    units[AT.gamma] = angle / Math.sqrt(1 - alpha + 0.1);
    units[AT.seasonal] = spread * Math.sqrt(seasonalRate);
    if (form.seasonality === "multiplicative") units[AT.seasonal] /= size;
  }
  return units;
}

function meanOf(values: Float64Array, from: number): number {
  let sum = 0;
  for (let i = from; i < values.length; i++) sum += values[i];
  return sum / (values.length - from);
}
