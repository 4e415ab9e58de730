import { dot } from "@foresail/linalg/internal";
import { autocovariances } from "./autocovariances.js";
import { product } from "./lag-polynomial.js";
import type { Process } from "./model.js";

/** A variance this small, beside the innovations' 1, is taken for 0. */
const NEGLIGIBLE = 1e-12;

/**
 * The covariance P of the Kalman filter's state, in Harvey's form, for innovations of variance 1.
 *
 * Until a row is missing, P changes at each step by a matrix of rank one, so only that and P's
 * first column are kept, at a cost linear in the state's size: the Chandrasekhar recursions (Morf,
 * Sidhu and Kailath 1974). A gap calls for the whole matrix, which is dropped once it has settled.
 */
export class StateCovariance {
  /** The first column of P. Like every vector here, it ends in a spare 0. */
  readonly column: Float64Array;
  readonly #ma: Float64Array;
  readonly #maLength: number;
  /** The next change in P is `changeWeight` × change × changeᵀ. */
  readonly #change: Float64Array;
  #changeWeight: number;
  /** The upper triangle of P by rows, while `isWhole`. */
  #matrix = new Float64Array(0);
  #isWhole = false;
  /** P is 0 outside this many rows and columns. */
  #extent: number;

  /** The covariance of the stationary process, in a state with `size` entries. */
  constructor(process: Process, size: number) {
    const { ar, ma } = process;
    this.#extent = Math.max(ar.length - 1, ma.length);
    this.#maLength = ma.length;
    this.#ma = new Float64Array(size + 1);
    this.#ma.set(ma);
    this.column = new Float64Array(size + 1);
    this.column.set(product(ar, autocovariances(process, this.#extent), this.#extent));

    this.#change = new Float64Array(size + 1);
    for (let i = 0; i < this.#extent; i++) {
      const lagged = i + 1 < ar.length ? ar[i + 1] * this.column[0] : 0;
      this.#change[i] = this.column[i + 1] - lagged;
    }
    this.#changeWeight = -1 / this.column[0];
  }

  /** Moves past a row whose value is known. */
  observe(): void {
    if (this.#isWhole) this.#observeWhole();
    else if (this.#changeWeight !== 0) this.#observeByChange();
    if (this.#extent > this.#maLength) this.column[--this.#extent] = 0;
  }

  /** Moves past a row at which the state less `gain` times its first entry is shifted up. */
  passWithGain(gain: Float64Array): void {
    if (!this.#isWhole) this.#makeWhole();
    const { column } = this;
    const matrix = this.#matrix;
    const ma = this.#ma;
    const stride = column.length;
    this.#extent = stride - 1;
    for (let i = 0; i < stride - 1; i++) {
      const gainWeight = column[0] * gain[i + 1] - column[i + 1];
      const columnWeight = -gain[i + 1];
      const maWeight = ma[i];
      for (let j = i, at = i * stride + i; j < stride - 1; j++, at++) {
        const correction = gainWeight * gain[j + 1] + columnWeight * column[j + 1];
        matrix[at] = matrix[at + stride + 1] + correction + maWeight * ma[j];
      }
    }
    for (let j = 0; j < stride; j++) column[j] = matrix[j];
  }

  #observeByChange(): void {
    const { column } = this;
    const change = this.#change;
    const extent = this.#extent;
    const before = column[0];
    const toColumn = this.#changeWeight * change[0];
    column[0] += toColumn * change[0];
    const toChange = change[0] / column[0];
    let squares = 0;
    for (let i = 1; i < extent; i++) {
      const entry = column[i] + toColumn * change[i];
      const next = change[i] - toChange * entry;
      column[i] = entry;
      change[i - 1] = next;
      squares += next * next;
    }
    change[extent - 1] = 0;
    const weight = (this.#changeWeight * column[0]) / before;
    this.#changeWeight = -weight * squares < NEGLIGIBLE ? 0 : weight;
  }

  #observeWhole(): void {
    const { column } = this;
    const matrix = this.#matrix;
    const ma = this.#ma;
    const extent = this.#extent;
    const stride = column.length;
    let trace = 0;
    for (let i = 0; i < extent; i++) {
      const columnWeight = column[i + 1] / column[0];
      const maWeight = ma[i];
      for (let j = i, at = i * stride + i; j < extent; j++, at++) {
        matrix[at] = matrix[at + stride + 1] - columnWeight * column[j + 1] + maWeight * ma[j];
      }
      trace += matrix[i * stride + i];
    }
    for (let j = 0; j < extent; j++) column[j] = matrix[j];
    // In the steady state, all that is unknown is the next innovation.
    if (trace - dot(ma, ma) < NEGLIGIBLE) this.#isWhole = false;
  }

  /** The update of an observed row equals P plus the change, which gives P from its last row up. */
  #makeWhole(): void {
    const { column } = this;
    const change = this.#change;
    const ma = this.#ma;
    const stride = column.length;
    if (this.#matrix.length === 0) this.#matrix = new Float64Array(stride * stride);
    const matrix = this.#matrix;
    for (let i = stride - 2; i >= 0; i--) {
      const columnWeight = column[i + 1] / column[0];
      const changeWeight = this.#changeWeight * change[i];
      for (let j = i, at = i * stride + i; j < stride - 1; j++, at++) {
        const lost = columnWeight * column[j + 1] + changeWeight * change[j];
        matrix[at] = matrix[at + stride + 1] + ma[i] * ma[j] - lost;
      }
    }
    this.#changeWeight = 0;
    this.#isWhole = true;
  }
}
