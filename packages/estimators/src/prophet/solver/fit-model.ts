import { addColumn, type Column, weighted } from "./columns.js";
import {
  type Curve,
  type Growth,
  type Positions,
  startingCurve,
  trendDerivatives,
  trendOf,
} from "./curve.js";
import {
  estimateAt,
  type MeanFunction,
  type Posterior,
  posteriorMode,
  SMALLEST_SIGMA,
} from "./posterior-mode.js";

export type Mode = "additive" | "multiplicative";

interface Feature {
  readonly column: Column;
  readonly mode: Mode;
  readonly priorScale: number;
}

/** y = trend·(1 + multiplicative features) + additive features + noise, all on the model's scale. */
interface Problem extends Positions {
  readonly y: Float64Array;
  readonly growth: Growth;
  readonly changepoints: Float64Array;
  readonly changepointPriorScale: number;
  /** The dense ones first. */
  readonly features: readonly Feature[];
}

interface Solution {
  readonly curve: Curve;
  readonly coefficients: Float64Array;
  readonly sigma: number;
  readonly objective: number;
  readonly hasConverged: boolean;
}

/** Of the normal priors on the trend's rate and offset. */
const TREND_PRIOR_SCALE = 5;

export function fitModel(problem: Problem): Solution {
  const { y, growth, changepoints, features } = problem;
  const posterior = posteriorOf(problem);
  const start = new Float64Array(2 + changepoints.length + features.length);
  start.set(startingCurve(growth, y, problem.capacity));

  const isConstant = growth !== "logistic" && y.every((value) => value === y[0]);
  const { weights, sigma, objective, hasConverged } = isConstant
    ? { ...estimateAt(posterior, start, SMALLEST_SIGMA), hasConverged: true }
    : posteriorMode(posterior, start);
  return { ...unpack(problem, weights), sigma, objective, hasConverged };
}

/** The weights are the rate, the offset, the changes of rate and the features' coefficients. */
function unpack(
  { growth, changepoints }: Problem,
  weights: Float64Array,
): Pick<Solution, "curve" | "coefficients"> {
  const [rate, offset] = weights;
  const rateChanges = weights.slice(2, 2 + changepoints.length);
  return {
    curve: { growth, rate, offset, changepoints, rateChanges },
    coefficients: weights.slice(2 + changepoints.length),
  };
}

function posteriorOf(problem: Problem): Posterior {
  const { y, changepoints, changepointPriorScale, features } = problem;
  const precisions = Float64Array.from([
    TREND_PRIOR_SCALE ** -2,
    TREND_PRIOR_SCALE ** -2,
    ...changepoints.map(() => 0),
    ...features.map(({ priorScale }) => priorScale ** -2),
  ]);
  const penalties = new Float64Array(precisions.length);
  penalties.fill(1 / changepointPriorScale, 2, 2 + changepoints.length);
  return { y, mean: meanFunction(problem), precisions, penalties };
}

function meanFunction(problem: Problem): MeanFunction {
  const { growth, features, t } = problem;
  const isAdditive = features.every(({ mode }) => mode === "additive");
  const addFeatures = (
    sums: Float64Array,
    mode: Mode,
    coefficients: Float64Array,
  ): Float64Array => {
    for (const [j, feature] of features.entries()) {
      if (feature.mode === mode) addColumn(sums, coefficients[j], feature.column);
    }
    return sums;
  };
  const multipliers = (coefficients: Float64Array): Float64Array =>
    addFeatures(new Float64Array(t.length).fill(1), "multiplicative", coefficients);

  return {
    isLinear: isAdditive && growth !== "logistic",
    at(weights) {
      const { curve, coefficients } = unpack(problem, weights);
      const trend = { values: trendOf(curve, problem) };
      const { values } = isAdditive ? trend : weighted(trend, multipliers(coefficients));
      return addFeatures(values, "additive", coefficients);
    },
    jacobian(weights) {
      const { curve, coefficients } = unpack(problem, weights);
      const byTrend = trendDerivatives(curve, problem);
      if (isAdditive) return [...byTrend, ...features.map(({ column }) => column)];
      const trend = trendOf(curve, problem);
      const factors = multipliers(coefficients);
      return [
        ...byTrend.map((column) => weighted(column, factors)),
        ...features.map(({ column, mode }) =>
          mode === "additive" ? column : weighted(column, trend),
        ),
      ];
    },
  };
}
