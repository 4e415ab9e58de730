import { type Matrix, zeros } from "@foresail/linalg";
import { diagonalOf, type Moments } from "./moments.js";

/**
 * The columns that are not zero once centred. Solvers see only these, so that the others get a
 * coefficient of exactly 0: rounding residue over a tiny penalty is enough to sway a search.
 */
export class VaryingColumns {
  readonly indices: readonly number[];
  readonly #moments: Moments;

  constructor(moments: Moments) {
    const squares = diagonalOf(moments.xx);
    this.indices = Array.from(squares.keys()).filter((j) => squares[j] > 0);
    this.#moments = moments;
  }

  get xx(): Matrix {
    const { indices } = this;
    const { rows, data } = this.#moments.xx;
    const size = indices.length;
    const picked = zeros(size, size);
    for (let j = 0; j < size; j++) {
      for (let i = 0; i < size; i++)
        picked.data[j * size + i] = data[indices[j] * rows + indices[i]];
    }
    return picked;
  }

  get xy(): Float64Array {
    return Float64Array.from(this.indices, (j) => this.#moments.xy[j]);
  }

  /** Given a row for each varying column, adds a row of zeros for each of the others. */
  expand({ rows, columns, data }: Matrix): Matrix {
    const full = zeros(this.#moments.xy.length, columns);
    for (let j = 0; j < columns; j++) {
      for (let i = 0; i < rows; i++)
        full.data[j * full.rows + this.indices[i]] = data[j * rows + i];
    }
    return full;
  }
}
