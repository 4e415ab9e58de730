/** Callers count in 64-bit numbers, and memory in bytes. */
export function bytes(numbers: usize): usize {
  return numbers << 3;
}

/** sum + a·b, rounded twice. A fused operation would not give the same bits on every machine. */
export function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}
