import { dot } from "@foresail/linalg/internal";
import { InverseHessian } from "./inverse-hessian.js";
import { type Point, searchLine } from "./line-search.js";
import { type Objective, Problem, type ProblemOptions } from "./problem.js";

interface MinimizeOptions extends ProblemOptions {
  /** It stops after two steps in a row that each gain less than this times 1 + |value|. */
  readonly tolerance?: number;
  readonly maxIterations?: number;
  /** The longest that a step may be while nothing is known of the curvature. */
  readonly firstStep?: number;
}

interface Minimum {
  readonly x: Float64Array;
  /** Infinity if the objective is not finite at the start. */
  readonly value: number;
  /** False if the iterations ran out, or the objective is not finite at the start. */
  readonly hasConverged: boolean;
}

/**
 * A local minimum of a smooth function, by BFGS projected on the bounds. It works best when a change
 * of 1 means about as much in each variable. `start` is left as it is.
 */
export function minimize(
  objective: Objective,
  start: ArrayLike<number>,
  options: MinimizeOptions = {},
): Minimum {
  const { tolerance = 1e-9, maxIterations = 200, firstStep = 0.1 } = options;
  const size = start.length;
  const problem = new Problem(objective, size, options);
  const inverseHessian = new InverseHessian(size);
  const vector = (): Float64Array => new Float64Array(size);
  const [downhill, direction, step, change] = [vector(), vector(), vector(), vector()];
  let here: Point = { x: vector(), gradient: vector(), value: 0 };
  let next: Point = { x: vector(), gradient: vector(), value: 0 };
  const result = (hasConverged: boolean): Minimum => ({
    x: here.x,
    value: here.value,
    hasConverged,
  });

  const chooseDirection = (): void => {
    const { x, gradient } = here;
    for (let i = 0; i < size; i++) {
      downhill[i] = problem.isHeld(i, x[i], gradient[i]) ? 0 : -gradient[i];
    }
    inverseHessian.multiply(downhill, direction);
    const scale = inverseHessian.isBlank ? firstStep / Math.sqrt(dot(downhill, downhill)) : 1;
    for (let i = 0; i < size; i++) {
      const isHeld = problem.isHeld(i, x[i], gradient[i]) || problem.isHeld(i, x[i], -direction[i]);
      direction[i] = isHeld ? 0 : direction[i] * Math.min(1, scale);
    }
  };

  const advance = (): void => {
    problem.gradientAt(next.x, next.value, next.gradient);
    for (let i = 0; i < size; i++) {
      step[i] = next.x[i] - here.x[i];
      // Leaving out the held variables makes the estimate that of the free ones' own Hessian.
      change[i] = direction[i] === 0 ? 0 : next.gradient[i] - here.gradient[i];
    }
    inverseHessian.update(step, change);
    [here, next] = [next, here];
  };

  for (let i = 0; i < size; i++) here.x[i] = problem.clamp(i, start[i]);
  here.value = problem.valueAt(here.x);
  if (here.value === Infinity) return result(false);
  problem.gradientAt(here.x, here.value, here.gradient);

  let smallGains = 0;
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    chooseDirection();
    if (searchLine(problem, here, direction, next)) {
      const isSmall = here.value - next.value < tolerance * (1 + Math.abs(next.value));
      smallGains = isSmall ? smallGains + 1 : 0;
      if (smallGains === 2) return { x: next.x, value: next.value, hasConverged: true };
      advance();
    } else if (smallGains > 0) {
      return result(true);
    } else if (problem.sharpenGradient()) {
      problem.gradientAt(here.x, here.value, here.gradient);
    } else if (inverseHessian.isBlank) {
      return result(true);
    } else {
      inverseHessian.reset();
    }
  }
  return result(false);
}
