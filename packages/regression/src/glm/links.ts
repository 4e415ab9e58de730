import { normalQuantile } from "@foresail/core/internal";
import { twoSidedTail } from "../tails.js";

/** Probabilities stay this far from 0 and 1, so that their variance is positive. */
const MARGIN = 1e-12;

/** Ties a mean μ to the linear predictor η. Outside its domain, a result is not finite. */
export interface Link {
  predictor(mean: number): number;
  mean(predictor: number): number;
  /** dμ/dη. */
  slope(predictor: number): number;
}

export const links = {
  identity: { predictor: (mu) => mu, mean: (eta) => eta, slope: () => 1 },
  log: { predictor: Math.log, mean: Math.exp, slope: Math.exp },
  inverse: { predictor: (mu) => 1 / mu, mean: (eta) => 1 / eta, slope: (eta) => -1 / eta ** 2 },
  inverse_squared: {
    predictor: (mu) => (mu > 0 ? 1 / mu ** 2 : NaN),
    mean: (eta) => 1 / Math.sqrt(eta),
    slope: (eta) => -0.5 / eta ** 1.5,
  },
  sqrt: { predictor: Math.sqrt, mean: (eta) => eta ** 2, slope: (eta) => 2 * eta },
  logit: probabilityLink({
    predictor: (mu) => Math.log(mu / (1 - mu)),
    mean: (eta) => 1 / (1 + Math.exp(-eta)),
    slope: (eta) => 0.25 / Math.cosh(eta / 2) ** 2,
  }),
  probit: probabilityLink({ predictor: normalQuantile, mean: normalCdf, slope: normalDensity }),
  cloglog: probabilityLink({
    predictor: (mu) => Math.log(-Math.log1p(-mu)),
    mean: (eta) => -Math.expm1(-Math.exp(eta)),
    slope: (eta) => Math.exp(eta - Math.exp(eta)),
  }),
} satisfies Record<string, Link>;

export type LinkName = keyof typeof links;

/** Keeps a link from rounding to certainty, where a row's weight would be 0/0. */
function probabilityLink({ predictor, mean, slope }: Link): Link {
  return {
    predictor: (mu) => (mu > 0 && mu < 1 ? predictor(mu) : NaN),
    mean: (eta) => Math.min(Math.max(mean(eta), MARGIN), 1 - MARGIN),
    slope: (eta) => Math.max(slope(eta), MARGIN),
  };
}

function normalDensity(z: number): number {
  return Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
}

function normalCdf(z: number): number {
  const tail = twoSidedTail(z, Infinity) / 2;
  return z < 0 ? tail : 1 - tail;
}
