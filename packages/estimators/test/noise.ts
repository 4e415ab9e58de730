import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { generated } from "./series.js";

/** Standard normal draws, by the Box-Muller transform. */
export function normalNoise(seed: number) {
  const generator = mersenne(seed);
  const uniform = () => uniformFloat64(generator);
  return () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
}

export function randomWalk(length: number, seed: number) {
  const noise = normalNoise(seed);
  let level = 0;
  return generated("D", length, () => {
    level += noise();
    return level;
  });
}

/** The mean absolute difference. */
export function meanError(actual: ArrayLike<number>, expected: ArrayLike<number>) {
  const errors = Array.from(actual, (value, row) => Math.abs(value - expected[row]));
  return errors.reduce((sum, error) => sum + error) / errors.length;
}
