import { bytes, plusProduct } from "./lanes";

export function sweep(at: usize, size: usize, state: usize, l1: f64, l2: f64, lowest: f64): f64 {
  const length = bytes(size);
  const x = bytes(state);
  const residual = x + length;
  const firstResidual = residual + length;
  const distances = firstResidual + length;
  let distance = load<f64>(distances);
  let farthest = load<f64>(distances, 8);
  let largestStep: f64 = 0;
  let largestValue: f64 = 0;
  for (let j: usize = 0, column = bytes(at); j < length; j += 8, column += length) {
    const old = load<f64>(x + j);
    const slope = load<f64>(residual + j);
    if (old === 0 && abs(slope) <= l1) continue;

    const diagonal = load<f64>(column + j);
    // The next turn waits for this value, but not for a division that needs only the diagonal.
    let value = softThreshold(slope + diagonal * old, l1) * (1 / (diagonal + l2));
    // `max` would spend time on NaN and on the sign of zero.
    if (value < lowest) value = lowest;
    if (abs(value) > largestValue) largestValue = abs(value);
    const step = value - old;
    if (step === 0) continue;

    store<f64>(x + j, value);
    addMultiple(residual, column, length, f64x2.splat(-step));
    distance += step * (2 * (load<f64>(firstResidual + j) - slope) + step * diagonal);
    if (distance > farthest) farthest = distance;
    if (abs(step) > largestStep) largestStep = abs(step);
  }
  store<f64>(distances, distance);
  store<f64>(distances, farthest, 8);
  return largestValue === 0 ? 0 : largestStep / largestValue;
}

function softThreshold(value: f64, threshold: f64): f64 {
  if (value > threshold) return value - threshold;
  return value < -threshold ? value + threshold : 0;
}

function addMultiple(target: usize, source: usize, length: usize, factor: v128): void {
  for (let to = target, from = source; to < target + length; to += 64, from += 64) {
    v128.store(to, plusProduct(v128.load(to), v128.load(from), factor));
    v128.store(to, plusProduct(v128.load(to, 16), v128.load(from, 16), factor), 16);
    v128.store(to, plusProduct(v128.load(to, 32), v128.load(from, 32), factor), 32);
    v128.store(to, plusProduct(v128.load(to, 48), v128.load(from, 48), factor), 48);
  }
}
