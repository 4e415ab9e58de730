/** How far each value lies above the knot, or 0. */
export function hinge(values: Float64Array, knot: number): Float64Array {
  const rises = new Float64Array(values.length);
  for (let row = 0; row < rises.length; row++) rises[row] = Math.max(0, values[row] - knot);
  return rises;
}
