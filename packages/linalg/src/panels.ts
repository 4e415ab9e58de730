// The one kernel behind all matrix products, in the layout of Goto and van de Geijn, "Anatomy of
// High-Performance Matrix Multiplication" (2008). It reads flat, padded buffers and has no edge
// cases, so a SIMD version of `addPanelProduct` needs no other change.

/** How many lines are interleaved in one strip of a panel. */
const STRIP = 4;

/** The most terms of each sum that a panel holds. Two strips of this depth stay in the L1 cache. */
export const PANEL_DEPTH = 128;

/** The rows or the columns of a matrix. Term k of line i is `data[i * lineStep + k * termStep]`. */
export interface Lines {
  readonly data: Float64Array;
  readonly count: number;
  readonly lineStep: number;
  readonly termStep: number;
  readonly lineOffsets?: Float64Array;
  readonly termOffsets?: Float64Array;
  readonly termScales?: Float64Array;
}

/** A run of terms from every line, strip after strip. Lines of zeros fill up the last strip. */
export interface Panel {
  readonly data: Float64Array;
  readonly width: number;
  depth: number;
}

export function panelFor({ count }: Lines, terms: number): Panel {
  const width = Math.ceil(count / STRIP) * STRIP;
  return { data: new Float64Array(width * Math.min(terms, PANEL_DEPTH)), width, depth: 0 };
}

/** Fills `panel` with the terms from `start` up to `end`. */
export function pack(panel: Panel, lines: Lines, start: number, end: number): void {
  const { data, count, lineStep, termStep, lineOffsets, termOffsets, termScales } = lines;
  const packed = panel.data;
  const depth = end - start;
  panel.depth = depth;
  for (let line = 0; line < panel.width; line++) {
    const lane = line % STRIP;
    const to = (line - lane) * depth + lane;
    const from = line * lineStep + start * termStep;
    const lineOffset = lineOffsets && line < count ? lineOffsets[line] : 0;
    for (let k = 0; k < depth; k++) {
      const offset = termOffsets ? termOffsets[start + k] : lineOffset;
      const scale = termScales ? termScales[start + k] : 1;
      packed[to + k * STRIP] = line < count ? (data[from + k * termStep] - offset) * scale : 0;
    }
  }
}

/**
 * Adds the dot product of left line i and right line j to `sums[j * left.width + i]`. A panel times
 * itself is symmetric, so tiles below the diagonal are then skipped.
 */
export function addPanelProduct(sums: Float64Array, left: Panel, right: Panel): void {
  const { data: a, width, depth } = left;
  const b = right.data;
  for (let j = 0; j < right.width; j += STRIP) {
    const rowEnd = left === right ? j + STRIP : width;
    // A tile of 2 by 4 sums and its 6 operands fit the 16 floating-point registers of x86-64.
    for (let i = 0; i < rowEnd; i += 2) {
      let s00 = 0;
      let s01 = 0;
      let s02 = 0;
      let s03 = 0;
      let s10 = 0;
      let s11 = 0;
      let s12 = 0;
      let s13 = 0;
      const lane = i % STRIP;
      const end = (j + STRIP) * depth;
      for (let p = (i - lane) * depth + lane, q = j * depth; q < end; p += STRIP, q += STRIP) {
        const a0 = a[p];
        const a1 = a[p + 1];
        const b0 = b[q];
        const b1 = b[q + 1];
        const b2 = b[q + 2];
        const b3 = b[q + 3];
        s00 += a0 * b0;
        s01 += a0 * b1;
        s02 += a0 * b2;
        s03 += a0 * b3;
        s10 += a1 * b0;
        s11 += a1 * b1;
        s12 += a1 * b2;
        s13 += a1 * b3;
      }
      const at = j * width + i;
      sums[at] += s00;
      sums[at + 1] += s10;
      sums[at + width] += s01;
      sums[at + width + 1] += s11;
      sums[at + 2 * width] += s02;
      sums[at + 2 * width + 1] += s12;
      sums[at + 3 * width] += s03;
      sums[at + 3 * width + 1] += s13;
    }
  }
}
