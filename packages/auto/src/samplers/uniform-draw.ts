import { digest } from "@foresail/core/internal";
import type { Candidate } from "@foresail/model-selection";
import { drawValue } from "@foresail/model-selection/internal";
import { mersenne } from "pure-rand/generator/mersenne";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import type { Dimension } from "./dimension.js";
import type { TriedPoints } from "./tried-points.js";

/** A small space may have no untried point left, so drawing must end. */
const MOST_DRAWS = 1000;

/** A stream of its own for each trial, so that none depends on how many numbers another used. */
export function randomForTrial(seed: number, number: number): RandomGenerator {
  const hex = digest(`${seed} ${number}`);
  return mersenne(Number.parseInt(hex.slice(0, 8), 16) ^ Number.parseInt(hex.slice(8), 16));
}

/** A uniform draw, made again while it repeats an earlier trial. */
export function drawUntried(
  dimensions: readonly Dimension[],
  tried: TriedPoints,
  random: RandomGenerator,
): Candidate {
  for (let count = 1; ; count++) {
    const entries = dimensions.map(({ address, values }) => [address, drawValue(values, random)]);
    const candidate = Object.fromEntries(entries);
    if (!tried.has(candidate) || count === MOST_DRAWS) return candidate;
  }
}
