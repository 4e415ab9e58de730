import { Cholesky } from "@foresail/linalg";
import { dot, pickColumns } from "@foresail/linalg/internal";
import { mersenne } from "pure-rand/generator/mersenne";
import { modelThrough } from "../linear-regressor.js";
import { momentsOf } from "../moments.js";
import { descend } from "../net/coordinate-descent.js";
import { type Problem, pickRows } from "../problem.js";
import { indices, sampleWithoutRepeats } from "../sampling.js";
import { DEPENDENT_SHARE, type Resampling } from "./resampling.js";
import { poolTests, type SplitTest } from "./split-tests.js";
import type { TermFigures } from "./term-figures.js";

const DEFAULT_SPLITS = 100;
const STOPPING_RULE = { maxIter: 1000, tol: 1e-4 };

/** The lasso that selects. */
interface Selection {
  readonly alpha: number;
  readonly positive: boolean;
}

/**
 * Tests each term of a lasso fit by random half splits: the lasso selects columns on one half, and
 * least squares tests them on the other (Meinshausen, Meier and Bühlmann, 2009).
 */
export function splitFigures(
  problem: Problem,
  selection: Selection,
  { resamples, seed }: Resampling,
): TermFigures[] {
  const { rows, columns } = problem.x;
  const splits = resamples ?? DEFAULT_SPLITS;
  const random = mersenne(seed);
  const terms = Array.from({ length: columns + 1 }, () => ({ kept: 0, tests: [] as SplitTest[] }));
  for (let split = 0; split < splits; split++) {
    const drawn = sampleWithoutRepeats(rows, Math.floor(rows / 2), random);
    const [selecting, testing] = [1, 0].map((half) =>
      indices(rows).filter((i) => drawn[i] === half),
    );
    const selected = select(pickRows(problem, selecting), selection);
    const narrowed = { ...problem, x: pickColumns(problem.x, selected) };
    const tests = testTerms(pickRows(narrowed, testing));
    [...selected, columns].forEach((term, place) => {
      terms[term].kept++;
      const test = tests[place];
      if (test) terms[term].tests.push(test);
    });
  }
  return terms.map(({ kept, tests }) => ({
    ...poolTests(tests, splits),
    probNonzero: kept / splits,
  }));
}

function select(problem: Problem, { alpha, positive }: Selection): number[] {
  const moments = momentsOf(problem);
  const coefficients = new Float64Array(problem.x.columns);
  const penalty = { l1: alpha * moments.weight, l2: 0, positive };
  descend(coefficients, moments, penalty, STOPPING_RULE);
  return Array.from(coefficients.keys()).filter((j) => coefficients[j] !== 0);
}

/** Least squares for each column and then the intercept; null where the rows allow no test. */
function testTerms(problem: Problem): (SplitTest | null)[] {
  const { xx, xy, yy, means, weight } = momentsOf(problem);
  const factor = Cholesky.of(xx, DEPENDENT_SHARE);
  const { coefficients, intercept } = modelThrough(means, factor.solve(xy));
  const df = problem.x.rows - factor.members.length - Number(problem.fitIntercept);
  // Rounding can leave an exact fit with no error at all, or a negative one.
  const noise = Math.max(yy - dot(coefficients, xy), Number.EPSILON * yy) / df;
  if (df < 1 || noise === 0) return [];

  const varianceOf = (contrast: Float64Array): number => dot(contrast, factor.solve(contrast));
  const testOf = (estimate: number, variance: number): SplitTest => ({
    estimate,
    standardError: Math.sqrt(noise * variance),
    df,
    selected: Math.max(1, coefficients.length),
  });
  const columns = Array.from(coefficients, (estimate, j) => {
    const unit = coefficients.map((_, i) => Number(i === j));
    return factor.members.includes(j) ? testOf(estimate, varianceOf(unit)) : null;
  });
  return [...columns, testOf(intercept, 1 / weight + varianceOf(means.x))];
}
