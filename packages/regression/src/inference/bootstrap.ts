import { Cholesky, columnOf, zeros } from "@foresail/linalg";
import { modelThrough } from "../linear-regressor.js";
import { meanOf, momentsOf } from "../moments.js";
import type { Problem } from "../problem.js";
import { DEPENDENT_SHARE, indexDrawer, pickRows, type Resampling } from "./resampling.js";
import { MISS_RATE, type TermFigures, UNDETERMINED } from "./term-figures.js";

const DEFAULT_BOOTSTRAPS = 500;

/** How each term of a ridge fit varies when the rows are drawn again, with replacement. */
export function bootstrapFigures(
  problem: Problem,
  { estimates, l2 }: { readonly estimates: Float64Array; readonly l2: number },
  { resamples, seed }: Resampling,
): TermFigures[] {
  const draw = indexDrawer(seed);
  const refits = zeros(resamples ?? DEFAULT_BOOTSTRAPS, estimates.length);
  for (let sample = 0; sample < refits.rows; sample++) {
    const { xx, xy, means } = momentsOf(drawRows(problem, draw));
    for (let j = 0; j < xx.rows; j++) xx.data[j * xx.rows + j] += l2;
    const factor = Cholesky.of(xx, DEPENDENT_SHARE);
    const { coefficients, intercept } = modelThrough(means, factor.solve(xy));
    [...coefficients, intercept].forEach((value, term) => {
      refits.data[term * refits.rows + sample] = value;
    });
  }
  return Array.from(estimates, (estimate, term) => spreadOf(columnOf(refits, term), estimate));
}

/** A row that is drawn several times appears once, with that much weight: a third less work. */
function drawRows(problem: Problem, draw: (limit: number) => number): Problem {
  const { rows } = problem.x;
  const weights = new Float64Array(rows);
  for (let i = 0; i < rows; i++) {
    const row = draw(rows);
    weights[row] += problem.weights?.[row] ?? 1;
  }
  const drawn = Int32Array.from(weights.keys()).filter((row) => weights[row] > 0);
  return pickRows({ ...problem, weights }, drawn);
}

function spreadOf(refits: Float64Array, estimate: number): TermFigures {
  const mean = meanOf(refits, null);
  const distances = refits.map((value) => Math.abs(value - mean));
  const squares = distances.reduce((sum, distance) => sum + distance * distance, 0);
  if (squares === 0) return UNDETERMINED;
  const sorted = refits.toSorted();
  return {
    standardError: Math.sqrt(squares / (refits.length - 1)),
    pValue: distances.filter((distance) => distance >= Math.abs(estimate)).length / refits.length,
    confidenceInterval: [quantileOf(sorted, MISS_RATE / 2), quantileOf(sorted, 1 - MISS_RATE / 2)],
  };
}

/** Interpolates linearly between the two nearest values, as numpy does. */
export function quantileOf(sorted: Float64Array, level: number): number {
  const position = level * (sorted.length - 1);
  const below = sorted[Math.floor(position)];
  return below + (position % 1) * (sorted[Math.ceil(position)] - below);
}
