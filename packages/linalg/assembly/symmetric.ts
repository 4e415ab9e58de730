import { bytes, plusProduct, sumOfLanes } from "./lanes";

export function addSymmetricProduct(
  at: usize,
  stride: usize,
  size: usize,
  v: usize,
  w: usize,
): void {
  for (let j: usize = 0; j < bytes(size); j += 16) {
    const c0 = bytes(at) + j * stride;
    const c1 = c0 + bytes(stride);
    const v0 = v128.load64_splat(bytes(v) + j);
    const v1 = v128.load64_splat(bytes(v) + j, 8);
    const top = v128.load(bytes(v) + j);
    let s0 = f64x2.mul(v128.load(c0 + j), top);
    let s1 = f64x2.mul(v128.load(c1 + j), top);
    for (let i = j + 16; i < bytes(size); i += 16) {
      const a0 = v128.load(c0 + i);
      const a1 = v128.load(c1 + i);
      const vi = v128.load(bytes(v) + i);
      s0 = plusProduct(s0, a0, vi);
      s1 = plusProduct(s1, a1, vi);
      v128.store(bytes(w) + i, plusProduct(plusProduct(v128.load(bytes(w) + i), a0, v0), a1, v1));
    }
    const sums = f64x2(sumOfLanes(s0), sumOfLanes(s1));
    v128.store(bytes(w) + j, f64x2.add(v128.load(bytes(w) + j), sums));
  }
}

export function subtractSymmetricOuter(
  at: usize,
  stride: usize,
  size: usize,
  v: usize,
  w: usize,
): void {
  for (let j: usize = 0; j < bytes(size); j += 16) {
    const c0 = bytes(at) + j * stride;
    const c1 = c0 + bytes(stride);
    const v0 = v128.load64_splat(bytes(v) + j);
    const v1 = v128.load64_splat(bytes(v) + j, 8);
    const w0 = v128.load64_splat(bytes(w) + j);
    const w1 = v128.load64_splat(bytes(w) + j, 8);
    for (let i = j; i < bytes(size); i += 16) {
      const vi = v128.load(bytes(v) + i);
      const wi = v128.load(bytes(w) + i);
      v128.store(c0 + i, f64x2.sub(v128.load(c0 + i), plusProduct(f64x2.mul(vi, w0), wi, v0)));
      v128.store(c1 + i, f64x2.sub(v128.load(c1 + i), plusProduct(f64x2.mul(vi, w1), wi, v1)));
    }
  }
}
