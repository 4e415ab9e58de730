import { RECENT_ROWS } from "../series/recent-rows.js";
import type { Choice } from "./choice.js";

export type Power = 0 | 0.5 | 1;

/** The gain in log-likelihood that a transform must bring, so that a tie goes to none. */
const LEAST_GAIN = 1;

const REASONS: Record<Power, string> = {
  0: "Changes are in proportion to the level, so logarithms are forecast.",
  0.5: "Changes grow somewhat with the level, so square roots are forecast.",
  1: "Changes do not grow with the level, so the values are forecast as they are.",
};

/** The Box-Cox power under which changes are most alike in size, by their Laplace likelihood. */
export function choosePower(values: Float64Array, season: number): Choice<Power> {
  if (values.some((value) => value < 0)) {
    return { value: 1, reason: "Some values are negative, so they are forecast as they are." };
  }
  if (values.includes(0)) {
    return {
      value: 0.5,
      reason: "The values stop at 0, as counts do, so square roots are forecast.",
    };
  }
  const recent = values.subarray(-RECENT_ROWS);
  const [ofLog, ofRoot, plain] = [0, 0.5, 1].map((power) => logLikelihood(recent, power, season));
  const best = ofLog > ofRoot ? 0 : 0.5;
  const value = Math.max(ofLog, ofRoot) > plain + LEAST_GAIN ? best : 1;
  return { value, reason: REASONS[value] };
}

/** The mean of two: that of the changes from row to row, and that from cycle to cycle. */
function logLikelihood(values: Float64Array, power: number, season: number): number {
  const logs = values.map(Math.log);
  const heights = power === 0 ? logs : values.map((value) => value ** power / power);
  const overLag = (lag: number): number => {
    let [distance, jacobian, count] = [0, 0, 0];
    for (let row = season; row < values.length; row++) {
      const change = heights[row] - heights[row - lag];
      if (Number.isNaN(change)) continue;
      distance += Math.abs(change);
      jacobian += (power - 1) * logs[row];
      count++;
    }
    return jacobian - count * Math.log(distance / count);
  };
  return (overLag(1) + overLag(season)) / 2;
}
