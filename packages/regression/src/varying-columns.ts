import { type Matrix, zeros } from "@foresail/linalg";
import type { Moments } from "./moments.js";

/**
 * The columns that are not zero once centred. Solvers see only these, so that the others get a
 * coefficient of exactly 0: rounding residue over a tiny penalty is enough to sway a search.
 */
export class VaryingColumns {
  readonly indices: readonly number[];
  readonly #total: number;

  constructor({ squares }: Pick<Moments, "squares">) {
    this.indices = Array.from(squares.keys()).filter((j) => squares[j] > 0);
    this.#total = squares.length;
  }

  /** A copy of their part of XᵀX. */
  pickSquare({ rows, data }: Matrix): Matrix {
    const { indices } = this;
    const size = indices.length;
    const picked = new Float64Array(size * size);
    for (let j = 0; j < size; j++) {
      const top = indices[j] * rows;
      for (let i = 0; i < size; i++) picked[j * size + i] = data[top + indices[i]];
    }
    return { rows: size, columns: size, data: picked };
  }

  pick(values: Float64Array): Float64Array {
    return new Float64Array(this.indices.map((j) => values[j]));
  }

  /** Given a row for each varying column, adds a row of zeros for each of the others. */
  expand({ rows, columns, data }: Matrix): Matrix {
    const { indices } = this;
    const full = zeros(this.#total, columns);
    for (let j = 0; j < columns; j++) {
      const top = j * full.rows;
      for (let i = 0; i < rows; i++) full.data[top + indices[i]] = data[j * rows + i];
    }
    return full;
  }
}
