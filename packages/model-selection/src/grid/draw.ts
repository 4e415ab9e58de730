import type { Tuning } from "@foresail/core";
import { canonicalJson, NumberRange } from "@foresail/core/internal";
import { uniformBigInt } from "pure-rand/distribution/uniformBigInt";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import type { Axis } from "./axes.js";
import type { Candidate } from "./grid.js";

/** Ranges of whole numbers may hold fewer candidates than were asked for, so drawing must end. */
const MOST_REPEATS_IN_A_ROW = 1000;

/** `count` different indexes below `size`, in rising order. Floyd's method makes one draw each. */
export function drawIndexes(size: bigint, count: number, random: RandomGenerator): bigint[] {
  const drawn = new Set<bigint>();
  for (let highest = size - BigInt(count); highest < size; highest++) {
    const index = uniformBigInt(random, 0n, highest);
    drawn.add(drawn.has(index) ? highest : index);
  }
  return [...drawn].sort((a, b) => (a < b ? -1 : 1));
}

/** Up to `count` different candidates. Each draw picks a grid, then a value on each of its axes. */
export function drawCandidates(
  grids: readonly (readonly Axis[])[],
  count: number,
  random: RandomGenerator,
): Candidate[] {
  const drawn = new Map<string, Candidate>();
  let repeats = 0;
  while (drawn.size < count && repeats < MOST_REPEATS_IN_A_ROW) {
    const entries = pick(grids, random).map(({ address, choices }) => [
      address,
      drawValue(choices, random),
    ]);
    const key = canonicalJson(entries);
    repeats = drawn.has(key) ? repeats + 1 : 0;
    drawn.set(key, Object.fromEntries(entries));
  }
  return [...drawn.values()];
}

/** A uniform draw from a list or a range; from a logarithmic range, uniform in the logarithm. */
export function drawValue(choices: Tuning, random: RandomGenerator): unknown {
  return choices instanceof NumberRange
    ? numberAt(choices, uniformFloat64(random))
    : pick(choices, random);
}

function pick<Item>(items: readonly Item[], random: RandomGenerator): Item {
  return items[uniformInt(random, 0, items.length - 1)];
}

/** The value at a position from 0 to 1 along a range. Even positions make a uniform draw. */
export function numberAt(range: NumberRange, position: number): number {
  const { low, high, log, integer, step, size } = range;
  if (step !== null && !log) return range.at(Math.min(Math.floor(position * size), size - 1));
  // A whole number stands for the stretch up to the next, so the highest gets its share too.
  const end = integer ? high + 1 : high;
  const value = log ? low * (end / low) ** position : low + (end - low) * position;
  return Math.min(integer ? Math.floor(value) : value, high);
}
