import { ForesailError, warn } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import { maxAbs } from "@foresail/linalg/internal";
import type { ColumnSpace } from "../column-space.js";
import { meanOf } from "../moments.js";
import type { StoppingRule } from "../stopping-rule.js";
import { type Family, isMean } from "./families.js";
import type { Link } from "./links.js";

/** After this many, a step is lost in rounding. */
const MOST_HALVINGS = 50;

export interface Distribution {
  readonly family: Family;
  readonly link: Link;
}

/** (dμ/dη)²/V(μ): the precision of a row on the scale of the predictor, but for the dispersion. */
export function workingWeight({ family, link }: Distribution, predictor: number): number {
  return link.slope(predictor) ** 2 / family.variance(link.mean(predictor));
}

/**
 * The coordinates of greatest likelihood, by iteratively reweighted least squares (Nelder and
 * Wedderburn, 1972).
 */
export function maximizeLikelihood(
  space: ColumnSpace,
  y: Float64Array,
  distribution: Distribution,
  { maxIter, tol }: StoppingRule,
): Float64Array {
  const { link } = distribution;
  const level = meanOf(y, null);
  const flat = link.predictor(level);
  if (!isFeasible(distribution, flat)) throw noFit(`The mean of y is ${level}, which`);

  // The first step is from means halfway to y, which no coordinates need give. Should it go too
  // far, it falls back towards the flat fit.
  let coordinates = space.project(y.map(() => flat));
  let predictors: Float64Array = y.map((value) => {
    const halfway = link.predictor((value + level) / 2);
    return isFeasible(distribution, halfway) ? halfway : flat;
  });
  for (let round = 0; round < maxIter; round++) {
    const means = predictors.map(link.mean);
    const project = space.projectorFor(predictors.map((eta) => workingWeight(distribution, eta)));
    const current = space.valuesAt(coordinates);
    const step = project(
      predictors.map((eta, i) => eta - current[i] + (y[i] - means[i]) / link.slope(eta)),
    );
    coordinates = feasibleStep(space, distribution, coordinates, step);
    predictors = space.valuesAt(coordinates);
    const changes = predictors.map((eta, i) => link.mean(eta) - means[i]);
    if (round > 0 && maxAbs(changes) <= tol * maxAbs(means)) return coordinates;
  }
  const finding = `Glm did not converge in ${countOf(maxIter, "round")}.`;
  warn("NOT_CONVERGED", `${finding} Raise maxIter, or try another link.`);
  return coordinates;
}

/** Halves a step until every mean is one that the family can have. */
function feasibleStep(
  space: ColumnSpace,
  distribution: Distribution,
  from: Float64Array,
  step: Float64Array,
): Float64Array {
  for (let halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
    const to = from.map((value, k) => value + step[k] / 2 ** halvings);
    if (space.valuesAt(to).every((eta) => isFeasible(distribution, eta))) return to;
  }
  if (space.valuesAt(from).every((eta) => isFeasible(distribution, eta))) return from;
  throw noFit("Every fit that was tried has a mean that");
}

function isFeasible(distribution: Distribution, predictor: number): boolean {
  const { family, link } = distribution;
  const weight = workingWeight(distribution, predictor);
  return isMean(family.support, link.mean(predictor)) && weight > 0 && weight < Infinity;
}

function noFit(subject: string): ForesailError {
  const reason = `${subject} the family and link of this Glm cannot have. Choose others.`;
  return new ForesailError("INVALID_DATA", reason);
}
