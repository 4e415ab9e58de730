import { bytes, plusProduct } from "./lanes";

const ENTRY_BYTES: usize = 24;
const TILE_BYTES: usize = 128;
const STRIP_BYTES: usize = 64;

export function listPair(
  pair: usize,
  rows: usize,
  scales: usize,
  lines: usize,
  list: usize,
): usize {
  const shifts = v128.load(bytes(pair));
  const first = bytes(pair) + 16;
  const second = first + bytes(rows);
  const start = bytes(list + 1);
  let totals = f64x2.splat(0);
  let entry = start;
  for (let row: usize = 0; row < rows; row++) {
    const scale = v128.load64_splat(bytes(scales + row));
    const given = f64x2(load<f64>(first + bytes(row)), load<f64>(second + bytes(row)));
    const values = f64x2.mul(f64x2.sub(given, shifts), scale);
    totals = plusProduct(totals, values, scale);
    v128.store(bytes(lines) + row * STRIP_BYTES, values);
    // An entry of zeros is written too, and then written over: a branch would often be mispredicted.
    v128.store(entry, values);
    store<usize>(entry, row, 16);
    entry += ENTRY_BYTES * usize(v128.any_true(f64x2.ne(values, f64x2.splat(0))));
  }
  store<usize>(bytes(list), (entry - start) / ENTRY_BYTES);
  v128.store(bytes(pair), totals);
  return entry / 8;
}

// A tile's 8 pairs of sums and its 6 operands fit the 15 vector registers that V8 uses on x86-64.
// Any larger tile spills, and runs at less than half the speed.
export function addStripProducts(
  sums: usize,
  strip: usize,
  stride: usize,
  lists: usize,
  listsEnd: usize,
): void {
  const terms = bytes(strip);
  let entry = bytes(lists);
  for (let tile = bytes(sums); entry < bytes(listsEnd); tile += TILE_BYTES) {
    const count = load<usize>(entry);
    entry += 8;
    if (count === 0) continue;
    let s0 = f64x2.splat(0);
    let s1 = f64x2.splat(0);
    let s2 = f64x2.splat(0);
    let s3 = f64x2.splat(0);
    let t0 = f64x2.splat(0);
    let t1 = f64x2.splat(0);
    let t2 = f64x2.splat(0);
    let t3 = f64x2.splat(0);
    const end = entry + count * ENTRY_BYTES;
    do {
      const term = terms + load<usize>(entry, 16) * bytes(stride);
      const first = v128.load64_splat(entry);
      const second = v128.load64_splat(entry, 8);
      const a0 = v128.load(term, 0);
      const a1 = v128.load(term, 16);
      const a2 = v128.load(term, 32);
      const a3 = v128.load(term, 48);
      s0 = plusProduct(s0, a0, first);
      s1 = plusProduct(s1, a1, first);
      s2 = plusProduct(s2, a2, first);
      s3 = plusProduct(s3, a3, first);
      t0 = plusProduct(t0, a0, second);
      t1 = plusProduct(t1, a1, second);
      t2 = plusProduct(t2, a2, second);
      t3 = plusProduct(t3, a3, second);
      entry += ENTRY_BYTES;
    } while (entry < end);
    v128.store(tile, f64x2.add(v128.load(tile, 0), s0), 0);
    v128.store(tile, f64x2.add(v128.load(tile, 16), s1), 16);
    v128.store(tile, f64x2.add(v128.load(tile, 32), s2), 32);
    v128.store(tile, f64x2.add(v128.load(tile, 48), s3), 48);
    v128.store(tile, f64x2.add(v128.load(tile, 64), t0), 64);
    v128.store(tile, f64x2.add(v128.load(tile, 80), t1), 80);
    v128.store(tile, f64x2.add(v128.load(tile, 96), t2), 96);
    v128.store(tile, f64x2.add(v128.load(tile, 112), t3), 112);
  }
}
