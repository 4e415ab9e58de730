import { bytes, plusProduct, sumOfLanes } from "./lanes";

export function dotColumns(
  at: usize,
  stride: usize,
  rows: usize,
  down: usize,
  across: usize,
): void {
  const c0 = bytes(at);
  const c1 = c0 + bytes(stride);
  const c2 = c1 + bytes(stride);
  const c3 = c2 + bytes(stride);
  let s0 = f64x2.splat(0);
  let s1 = f64x2.splat(0);
  let s2 = f64x2.splat(0);
  let s3 = f64x2.splat(0);
  for (let i: usize = 0; i < bytes(rows); i += 16) {
    const v = v128.load(bytes(down) + i);
    s0 = plusProduct(s0, v, v128.load(c0 + i));
    s1 = plusProduct(s1, v, v128.load(c1 + i));
    s2 = plusProduct(s2, v, v128.load(c2 + i));
    s3 = plusProduct(s3, v, v128.load(c3 + i));
  }
  store<f64>(bytes(across), sumOfLanes(s0));
  store<f64>(bytes(across), sumOfLanes(s1), 8);
  store<f64>(bytes(across), sumOfLanes(s2), 16);
  store<f64>(bytes(across), sumOfLanes(s3), 24);
}

export function addOuter(at: usize, stride: usize, rows: usize, down: usize, across: usize): void {
  const c0 = bytes(at);
  const c1 = c0 + bytes(stride);
  const c2 = c1 + bytes(stride);
  const c3 = c2 + bytes(stride);
  const f0 = v128.load64_splat(bytes(across));
  const f1 = v128.load64_splat(bytes(across), 8);
  const f2 = v128.load64_splat(bytes(across), 16);
  const f3 = v128.load64_splat(bytes(across), 24);
  for (let i: usize = 0; i < bytes(rows); i += 16) {
    const v = v128.load(bytes(down) + i);
    v128.store(c0 + i, plusProduct(v128.load(c0 + i), v, f0));
    v128.store(c1 + i, plusProduct(v128.load(c1 + i), v, f1));
    v128.store(c2 + i, plusProduct(v128.load(c2 + i), v, f2));
    v128.store(c3 + i, plusProduct(v128.load(c3 + i), v, f3));
  }
}

export function addCombination(
  at: usize,
  stride: usize,
  rows: usize,
  down: usize,
  across: usize,
): void {
  const c0 = bytes(at);
  const c1 = c0 + bytes(stride);
  const c2 = c1 + bytes(stride);
  const c3 = c2 + bytes(stride);
  const f0 = v128.load64_splat(bytes(across));
  const f1 = v128.load64_splat(bytes(across), 8);
  const f2 = v128.load64_splat(bytes(across), 16);
  const f3 = v128.load64_splat(bytes(across), 24);
  for (let i: usize = 0; i < bytes(rows); i += 16) {
    let sum = v128.load(bytes(down) + i);
    sum = plusProduct(sum, v128.load(c0 + i), f0);
    sum = plusProduct(sum, v128.load(c1 + i), f1);
    sum = plusProduct(sum, v128.load(c2 + i), f2);
    sum = plusProduct(sum, v128.load(c3 + i), f3);
    v128.store(bytes(down) + i, sum);
  }
}

export function rotate(first: usize, second: usize, rows: usize, cos: f64, sin: f64): void {
  const c = f64x2.splat(cos);
  const s = f64x2.splat(sin);
  for (let i: usize = 0; i < bytes(rows); i += 16) {
    const x = v128.load(bytes(first) + i);
    const y = v128.load(bytes(second) + i);
    v128.store(bytes(first) + i, f64x2.add(f64x2.mul(c, x), f64x2.mul(s, y)));
    v128.store(bytes(second) + i, f64x2.sub(f64x2.mul(c, y), f64x2.mul(s, x)));
  }
}
