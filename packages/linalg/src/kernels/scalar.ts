import { COLUMNS_PER_PASS, ENTRY, type Kernels, PAIR_HEAD, STRIP } from "./kernels.js";

/** The kernels without WebAssembly. Sums over even and odd rows stand for the two SIMD lanes. */
export class ScalarKernels implements Kernels {
  readonly #heap: Float64Array;
  /** The heap again, as two integers for each number. */
  readonly #words: Uint32Array;

  constructor(heap: Float64Array) {
    this.#heap = heap;
    this.#words = new Uint32Array(heap.buffer);
  }

  listPair(pair: number, rows: number, scales: number, lines: number, list: number): number {
    const heap = this.#heap;
    let firstTotal = 0;
    let secondTotal = 0;
    let entry = list + 1;
    for (let row = 0; row < rows; row++) {
      const scale = heap[scales + row];
      const first = (heap[pair + PAIR_HEAD + row] - heap[pair]) * scale;
      const second = (heap[pair + PAIR_HEAD + rows + row] - heap[pair + 1]) * scale;
      firstTotal += first * scale;
      secondTotal += second * scale;
      heap[lines + row * STRIP] = first;
      heap[lines + row * STRIP + 1] = second;
      if (first === 0 && second === 0) continue;
      heap[entry] = first;
      heap[entry + 1] = second;
      this.#words[2 * (entry + 2)] = row;
      entry += ENTRY;
    }
    this.#words[2 * list] = (entry - list - 1) / ENTRY;
    heap[pair] = firstTotal;
    heap[pair + 1] = secondTotal;
    return entry;
  }

  addStripProducts(sums: number, strip: number, stride: number, lists: number, end: number): void {
    for (let list = lists, tile = sums; list < end; tile += 2 * STRIP) {
      const next = list + 1 + ENTRY * this.#words[2 * list];
      this.#addHalfTile(tile, strip, stride, list + 1, next);
      this.#addHalfTile(tile + STRIP / 2, strip + STRIP / 2, stride, list + 1, next);
      list = next;
    }
  }

  /** Half a tile is what fits the registers. */
  #addHalfTile(tile: number, strip: number, stride: number, start: number, end: number): void {
    const heap = this.#heap;
    const words = this.#words;
    let s0 = 0;
    let s1 = 0;
    let s2 = 0;
    let s3 = 0;
    let t0 = 0;
    let t1 = 0;
    let t2 = 0;
    let t3 = 0;
    for (let entry = start; entry < end; entry += ENTRY) {
      const term = strip + words[2 * (entry + 2)] * stride;
      const first = heap[entry];
      const second = heap[entry + 1];
      const a0 = heap[term];
      const a1 = heap[term + 1];
      const a2 = heap[term + 2];
      const a3 = heap[term + 3];
      s0 += a0 * first;
      s1 += a1 * first;
      s2 += a2 * first;
      s3 += a3 * first;
      t0 += a0 * second;
      t1 += a1 * second;
      t2 += a2 * second;
      t3 += a3 * second;
    }
    heap[tile] += s0;
    heap[tile + 1] += s1;
    heap[tile + 2] += s2;
    heap[tile + 3] += s3;
    heap[tile + STRIP] += t0;
    heap[tile + STRIP + 1] += t1;
    heap[tile + STRIP + 2] += t2;
    heap[tile + STRIP + 3] += t3;
  }

  dotColumns(at: number, stride: number, rows: number, down: number, across: number): void {
    const heap = this.#heap;
    for (let j = 0, column = at; j < COLUMNS_PER_PASS; j++, column += stride) {
      let even = 0;
      let odd = 0;
      for (let i = 0; i < rows; i += 2) {
        even += heap[down + i] * heap[column + i];
        odd += heap[down + i + 1] * heap[column + i + 1];
      }
      heap[across + j] = even + odd;
    }
  }

  addCombination(at: number, stride: number, rows: number, down: number, across: number): void {
    const heap = this.#heap;
    for (let j = 0, column = at; j < COLUMNS_PER_PASS; j++, column += stride) {
      const factor = heap[across + j];
      for (let i = 0; i < rows; i++) heap[down + i] += heap[column + i] * factor;
    }
  }

  addOuter(at: number, stride: number, rows: number, down: number, across: number): void {
    const heap = this.#heap;
    for (let j = 0, column = at; j < COLUMNS_PER_PASS; j++, column += stride) {
      const factor = heap[across + j];
      for (let i = 0; i < rows; i++) heap[column + i] += heap[down + i] * factor;
    }
  }

  addSymmetricProduct(at: number, stride: number, size: number, v: number, w: number): void {
    const heap = this.#heap;
    for (let j = 0, column = at; j < size; j++, column += stride) {
      const top = j - (j % 2);
      const vj = heap[v + j];
      let even = heap[column + top] * heap[v + top];
      let odd = heap[column + top + 1] * heap[v + top + 1];
      for (let i = top + 2; i < size; i += 2) {
        const upper = heap[column + i];
        const lower = heap[column + i + 1];
        even += upper * heap[v + i];
        odd += lower * heap[v + i + 1];
        heap[w + i] += upper * vj;
        heap[w + i + 1] += lower * vj;
      }
      heap[w + j] += even + odd;
    }
  }

  subtractSymmetricOuter(at: number, stride: number, size: number, v: number, w: number): void {
    const heap = this.#heap;
    for (let j = 0, column = at; j < size; j++, column += stride) {
      const vj = heap[v + j];
      const wj = heap[w + j];
      for (let i = j - (j % 2); i < size; i++) {
        heap[column + i] -= heap[v + i] * wj + heap[w + i] * vj;
      }
    }
  }

  rotate(first: number, second: number, rows: number, cos: number, sin: number): void {
    const heap = this.#heap;
    for (let i = 0; i < rows; i++) {
      const x = heap[first + i];
      const y = heap[second + i];
      heap[first + i] = cos * x + sin * y;
      heap[second + i] = cos * y - sin * x;
    }
  }

  sweep(at: number, size: number, state: number, l1: number, l2: number, lowest: number): number {
    const heap = this.#heap;
    const residual = state + size;
    const firstResidual = residual + size;
    const distance = firstResidual + size;
    const farthest = distance + 1;
    let largestStep = 0;
    let largestValue = 0;
    for (let j = 0, column = at; j < size; j++, column += size) {
      const old = heap[state + j];
      const slope = heap[residual + j];
      if (old === 0 && Math.abs(slope) <= l1) continue;

      const diagonal = heap[column + j];
      let value = softThreshold(slope + diagonal * old, l1) * (1 / (diagonal + l2));
      if (value < lowest) value = lowest;
      largestValue = Math.max(largestValue, Math.abs(value));
      const step = value - old;
      if (step === 0) continue;

      heap[state + j] = value;
      for (let i = 0; i < size; i++) heap[residual + i] += heap[column + i] * -step;
      heap[distance] += step * (2 * (heap[firstResidual + j] - slope) + step * diagonal);
      heap[farthest] = Math.max(heap[farthest], heap[distance]);
      largestStep = Math.max(largestStep, Math.abs(step));
    }
    return largestValue === 0 ? 0 : largestStep / largestValue;
  }
}

function softThreshold(value: number, threshold: number): number {
  if (value > threshold) return value - threshold;
  return value < -threshold ? value + threshold : 0;
}
