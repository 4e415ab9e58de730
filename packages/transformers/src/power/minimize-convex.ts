const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;
/** Near a minimum, rounding hides steps much below the square root of the machine precision. */
const TOLERANCE = 1e-9;

/** Where a convex function with a minimum has it, by golden-section search. */
export function minimizeConvex(cost: (x: number) => number): number {
  return minimizeWithin(cost, [pastMinimum(cost, -2), pastMinimum(cost, 2)]);
}

/** Where a function with one valley is lowest in a range. */
export function minimizeWithin(
  cost: (x: number) => number,
  range: readonly [number, number],
): number {
  let [low, high] = range;
  const shortest = TOLERANCE * (high - low);
  while (high - low > shortest) {
    const step = GOLDEN_SHARE * (high - low);
    if (cost(high - step) < cost(low + step)) high = low + step;
    else low = high - step;
  }
  return (low + high) / 2;
}

/** Doubles `start` for as long as the cost keeps falling. */
function pastMinimum(cost: (x: number) => number, start: number): number {
  let x = start;
  while (cost(x) < cost(x / 2)) x *= 2;
  return x;
}
