const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;
/** Near a minimum, rounding hides steps much below the square root of the machine precision. */
const TOLERANCE = 1e-9;

/** Where a convex function with a minimum has it, by golden-section search. */
export function minimizeConvex(cost: (x: number) => number): number {
  let low = pastMinimum(cost, -2);
  let high = pastMinimum(cost, 2);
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
