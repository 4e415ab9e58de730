import { param } from "@foresail/core";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";

/** It takes null, since scikit-learn's `random_state` does. */
export const randomStateParam = param
  .integer({ min: 0, max: 2 ** 32 - 1 })
  .orNull()
  .default(0);

/** For each row of x, how many times a tree sees it. */
export type Sample = Int32Array;

export function indices(length: number): Int32Array {
  return new Int32Array(length).map((_, index) => index);
}

/** One step of a Fisher–Yates shuffle: draws from the items at `place` and after it. */
export function drawNext(items: Int32Array, place: number, random: RandomGenerator): number {
  const chosen = uniformInt(random, place, items.length - 1);
  const item = items[chosen];
  items[chosen] = items[place];
  items[place] = item;
  return item;
}

export function sampleWithRepeats(rows: number, size: number, random: RandomGenerator): Sample {
  const sample = new Int32Array(rows);
  for (let drawn = 0; drawn < size; drawn++) sample[uniformInt(random, 0, rows - 1)]++;
  return sample;
}

export function sampleWithoutRepeats(rows: number, size: number, random: RandomGenerator): Sample {
  const sample = new Int32Array(rows);
  if (size === rows) return sample.fill(1);
  const pool = indices(rows);
  for (let drawn = 0; drawn < size; drawn++) sample[drawNext(pool, drawn, random)] = 1;
  return sample;
}
