import fc from "fast-check";
import { expect, test } from "vitest";
import { minimize } from "../src/optimize/quasi-newton.js";
import { expectClose } from "./series.js";

// Rosenbrock's valley, whose minimum is 0 at (1, 1).
const valley = ([x, y]) => 100 * (y - x * x) ** 2 + (1 - x) ** 2;

function valleyGradient([x, y], into) {
  into.set([-400 * x * (y - x * x) - 2 * (1 - x), 200 * (y - x * x)]);
}

test("follows a curved valley by finite differences", () => {
  const { x, hasConverged } = minimize(valley, [-1.2, 1]);
  expectClose(x, [1, 1], 3);
  expect(hasConverged).toBe(true);
});

test("is more exact with a gradient", () => {
  expectClose(minimize(valley, [-1.2, 1], { gradient: valleyGradient }).x, [1, 1], 6);
});

test("stops on a bound, and never looks beyond it", () => {
  const fenced = (point) => {
    expect(point[0]).toBeLessThanOrEqual(0.5);
    return valley(point);
  };
  expectClose(minimize(fenced, [2, 1], { upper: [0.5, Infinity] }).x, [0.5, 0.25], 5);
});

test.each([NaN, Infinity, -Infinity])("steps back from where the function is %d", (outside) => {
  const barrier = ([x]) => (x > 0 ? 1000 * x - Math.log(x) : outside);
  expectClose(minimize(barrier, [3]).x, [0.001], 6);
});

test("says so if it starts outside the feasible region, or runs out of iterations", () => {
  expect(minimize(() => NaN, [1])).toMatchObject({ value: Infinity, hasConverged: false });
  expect(minimize(valley, [-1.2, 1], { maxIterations: 3 }).hasConverged).toBe(false);
});

test("stays put with no variables, or on a flat function", () => {
  expect(minimize(() => 4, [])).toMatchObject({ value: 4, hasConverged: true });
  expectClose(minimize(() => 4, [1, 2]).x, [1, 2]);
});

test("leaves no way downhill in a coupled quadratic within a box", () => {
  const centres = fc.array(fc.integer({ min: -30, max: 30 }), { minLength: 1, maxLength: 8 });
  const isSolved = (tenths) => {
    const bowl = (x) => {
      const offsets = tenths.map((centre, i) => x[i] - centre / 10);
      const total = offsets.reduce((sum, offset) => sum + offset);
      return offsets.reduce((sum, offset, i) => sum + (i + 1) * offset ** 2, 5 * total ** 2);
    };
    const all = (value) => tenths.map(() => value);
    const { x, value } = minimize(bowl, all(0), { lower: all(-1), upper: all(1) });
    const nudged = (i, by) => bowl(x.with(i, Math.min(1, Math.max(-1, x[i] + by))));
    return x.every((_, i) => Math.min(nudged(i, 0.002), nudged(i, -0.002)) >= value - 1e-7);
  };
  fc.assert(fc.property(centres, isSolved), { seed: 1, numRuns: 500 });
});
