import type { ForecastRequest, Frame, Prediction } from "@foresail/core";
import { concatRows, joinNumbers } from "@foresail/core/internal";
import { mean, quantileSorted } from "simple-statistics";
import { normalDraws } from "../normal-draws.js";
import type { Levels } from "./levels.js";

interface Simulation {
  readonly pathCount: number;
  readonly seed: number;
  readonly levels: Levels;
  /** The rows that can be forecast at once. */
  readonly blockSize: number;
  /** The earlier rows that those depend on. */
  readonly lookback: number;
  /** One path's values on `rows`, which start `step` steps after the origin. */
  advance(block: { history: Frame; rows: Frame; step: number }, shocks: Float64Array): Float64Array;
}

/**
 * The mean and quantiles of paths driven by standard normal shocks. Every second path mirrors the
 * shocks of the one before, which keeps the noise of the draws out of the mean. All paths advance
 * together and keep only what their lags read, so memory does not grow as steps times paths.
 */
export function simulate({ history, future }: ForecastRequest, simulation: Simulation): Prediction {
  const { pathCount, blockSize, lookback, levels } = simulation;
  const draw = normalDraws(simulation.seed);

  // Joining copies the columns, so each path can write its own recent values into this target.
  const timeline = concatRows(history, future);
  const target = timeline.targetValues();
  const tails = new Array<Float64Array>(pathCount).fill(new Float64Array(0));
  const [values, lower, upper] = [0, 1, 2].map(() => new Float64Array(future.length));

  for (let step = 0; step < future.length; step += blockSize) {
    const end = history.length + step;
    const block = {
      history: timeline.slice(0, end),
      rows: future.slice(step, step + blockSize),
      step,
    };
    let shocks = new Float64Array(block.rows.length);
    const paths = tails.map((tail, path) => {
      target.set(tail, end - tail.length);
      shocks = shocks.map((shock) => (path % 2 === 0 ? draw() : -shock));
      const advanced = simulation.advance(block, shocks);
      const recent = joinNumbers(tail, advanced);
      tails[path] = recent.subarray(Math.max(0, recent.length - lookback));
      return advanced;
    });
    for (let row = 0; row < block.rows.length; row++) {
      const outcomes = paths.map((path) => path[row]).sort((a, b) => a - b);
      values[step + row] = mean(outcomes);
      lower[step + row] = quantileSorted(outcomes, levels[0]);
      upper[step + row] = quantileSorted(outcomes, levels[1]);
    }
  }
  return { values, lower, upper };
}
