import { minimize } from "../optimize/quasi-newton.js";
import { aiccOf, type Estimate, logLikelihoodOf } from "./estimate.js";
import { ExactLikelihood } from "./exact-likelihood.js";
import { fromPartials, toPartials } from "./lag-polynomial.js";
import {
  type Arma,
  asAutoregression,
  byPart,
  freeCount,
  hasRootsBeyond,
  isSeasonal,
  PARTS,
  type Part,
  type Template,
} from "./model.js";
import type { Sample } from "./sample.js";

export interface ExactEstimate extends Estimate {
  /** Those of the sample's regressors. */
  readonly coefficients: Float64Array;
  /** The innovations' standard deviation, allowing for the coefficients that were estimated. */
  readonly sigma: number;
  readonly logLikelihood: number;
  /** Whether the errors are only rounding, so that the likelihood has no bound. */
  readonly isPerfect: boolean;
}

/** Keeps a partial autocorrelation within tanh(7), or 0.999998. */
const FURTHEST = 7;
/** Beyond this tanh is so flat that the optimiser would hardly move from its start. */
const FURTHEST_START = 0.98;
/** No factor; a slow one and an alternating one; and cycles of about 12, 4 and 2.4 rows. */
const SHARED_PARTIALS = [[], [0.9], [-0.9], [0.85, -0.8], [0, -0.8], [-0.85, -0.8]];

/** Maximises the exact likelihood from `start`, or from white noise where that is not stable. */
export function fitExactly(
  sample: Sample,
  template: Template,
  { start, maxIterations }: { start: Arma | null; maxIterations: number },
): ExactEstimate {
  const likelihood = new ExactLikelihood(sample);
  const partlyFixed = PARTS.filter((part) => isPartlyFixed(template[part]));
  const objective = (x: Float64Array): number => {
    const arma = armaAt(x, template);
    const isStable = partlyFixed.every((part) => hasRootsBeyond(1, part, arma[part]));
    return isStable ? likelihood.at(arma).logError : Infinity;
  };
  const from = PARTS.flatMap((part) => coordinatesOf(part, template[part], start?.[part]));
  const furthest = PARTS.flatMap((part) => {
    const slots = template[part];
    return slots.filter((fixed) => fixed === null).map(() => (isFree(slots) ? FURTHEST : Infinity));
  });
  const { x } = minimize(objective, from, {
    lower: furthest.map((limit) => -limit),
    upper: furthest,
    tolerance: 1e-8,
    maxIterations,
  });
  return assess(sample, template, armaAt(x, template));
}

/**
 * Ways to write white noise: with no terms, or with a factor that the two sides share. The lesser
 * peaks of a likelihood are mostly where such a factor nearly cancels.
 */
export function whiteNoiseStarts(template: Template): Arma[] {
  const shared = Math.min(template.ar.length, template.ma.length);
  return SHARED_PARTIALS.filter((partials) => partials.length <= shared).map((partials) =>
    byPart((part) => {
      const own = template[part].map((_, j) => (isSeasonal(part) ? 0 : (partials[j] ?? 0)));
      return asAutoregression(part, fromPartials(own));
    }),
  );
}

/** The exact likelihood, the regression and the variance that go with these coefficients. */
export function assess(sample: Sample, template: Template, arma: Arma): ExactEstimate {
  const { logError, rows, squares, weights } = new ExactLikelihood(sample).at(arma);
  const estimated = freeCount(template) + weights.length;
  const logLikelihood = logLikelihoodOf(logError, rows, sample);
  return {
    arma,
    coefficients: sample.coefficientsFor(weights),
    sigma: sample.scale * Math.sqrt(squares / Math.max(1, rows - estimated)),
    logLikelihood,
    aicc: aiccOf(logLikelihood, estimated, rows),
    isPerfect: squares <= rows * sample.leastVariance,
  };
}

/**
 * A polynomial that is wholly free is searched through the inverse tanh of its partial
 * autocorrelations, which keeps its roots outside the unit circle (Jones 1980).
 */
function armaAt(x: Float64Array, template: Template): Arma {
  let next = 0;
  return byPart((part) => {
    const values = template[part].map((fixed) => fixed ?? x[next++]);
    if (!isFree(template[part])) return values;
    return asAutoregression(part, fromPartials(values.map(Math.tanh)));
  });
}

function coordinatesOf(part: Part, slots: Template[Part], start?: readonly number[]): number[] {
  const partials = start && toPartials(asAutoregression(part, start));
  if (!partials) return slots.filter((fixed) => fixed === null).map(() => 0);
  if (!isFree(slots)) return start.filter((_, j) => slots[j] === null);
  return partials.map((x) => Math.atanh(Math.min(Math.max(x, -FURTHEST_START), FURTHEST_START)));
}

function isFree(slots: Template[Part]): boolean {
  return slots.every((fixed) => fixed === null);
}

function isPartlyFixed(slots: Template[Part]): boolean {
  return slots.includes(null) && !isFree(slots);
}
