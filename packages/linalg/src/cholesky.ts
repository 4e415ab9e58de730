import { checkSize } from "./check-size.js";
import { type Block, withBlock } from "./kernels/block.js";
import { columnOf, type Matrix } from "./matrix.js";
import { radiusOf } from "./rotation.js";
import { dot } from "./vector.js";

/**
 * LLᵀ for some of the rows and columns of a symmetric matrix, its members. They can come and go at
 * O(n²) each, and one that depends on the others is turned away, so the matrix may be singular.
 */
export class Cholesky {
  readonly #symmetric: Matrix;
  readonly #tolerance: number;
  readonly #members: number[] = [];
  /** Row k of L, up to its diagonal. */
  readonly #rows: Float64Array[] = [];

  /** A column is dependent if the members explain all but `tolerance` of its diagonal entry. */
  constructor(symmetric: Matrix, tolerance: number) {
    checkSize("The number of columns", symmetric.columns, symmetric.rows);
    this.#symmetric = symmetric;
    this.#tolerance = tolerance;
  }

  /** Admits every column that it can, in order. */
  static of(symmetric: Matrix, tolerance: number): Cholesky {
    const factor = new Cholesky(symmetric, tolerance);
    withBlock(symmetric.columns, symmetric.columns, (known) => factor.#admitAll(known));
    return factor;
  }

  /** In the order of their admission. */
  get members(): readonly number[] {
    return this.#members;
  }

  /** Admits a column unless it depends on the members, and says whether it did. */
  add(column: number): boolean {
    return this.#admit(column, this.solveLower(columnOf(this.#symmetric, column)));
  }

  /**
   * Column j of `known` is what `solveLower` would give for column j. A new member adds one entry
   * to all later columns at once, which is work that the kernels can do.
   */
  #admitAll(known: Block): void {
    const { columns: size, data } = this.#symmetric;
    for (let j = 0; j < size; j++) {
      const rank = this.#members.length;
      const entries = known.column(j).subarray(0, rank);
      if (!this.#admit(j, entries)) continue;
      const pivot = this.#rows[rank][rank];
      const explained = known.transposeTimes(entries, 0, j + 1);
      for (let later = j + 1; later < size; later++) {
        known.set(rank, later, (data[later * size + j] - explained[later - j - 1]) / pivot);
      }
    }
  }

  #admit(column: number, known: Float64Array): boolean {
    const { rows, data } = this.#symmetric;
    const diagonal = data[column * rows + column];
    const pivot = diagonal - dot(known, known);
    if (!(pivot > this.#tolerance * diagonal)) return false;
    const row = new Float64Array(known.length + 1);
    row.set(known);
    row[known.length] = Math.sqrt(pivot);
    this.#rows.push(row);
    this.#members.push(column);
    return true;
  }

  /** Takes a member out. Each later row is then one too long, which a Givens rotation mends. */
  remove(column: number): void {
    const rows = this.#rows;
    const place = this.#members.indexOf(column);
    if (place < 0) throw new RangeError(`Column ${column} is no member, so it cannot be removed.`);
    this.#members.splice(place, 1);
    rows.splice(place, 1);
    for (let k = place; k < rows.length; k++) {
      const radius = radiusOf(rows[k][k], rows[k][k + 1]);
      const cos = rows[k][k] / radius;
      const sin = rows[k][k + 1] / radius;
      for (const row of rows.slice(k)) {
        const left = row[k];
        row[k] = cos * left + sin * row[k + 1];
        row[k + 1] = cos * row[k + 1] - sin * left;
      }
      rows[k] = rows[k].subarray(0, k + 1);
    }
  }

  /** L⁻¹ times the members' entries of `b`, in the order of the members. */
  solveLower(b: Float64Array): Float64Array {
    checkSize("The length of b", b.length, this.#symmetric.rows);
    const x = new Float64Array(this.#rows.length);
    // x[k] is still 0 when its row is multiplied, so the diagonal adds nothing.
    for (let k = 0; k < x.length; k++) {
      const row = this.#rows[k];
      x[k] = (b[this.#members[k]] - dot(row, x)) / row[k];
    }
    return x;
  }

  /** Solves the members' equations of Ax = b, with x at 0 for all other columns. */
  solve(b: Float64Array): Float64Array {
    const rest = this.solveLower(b);
    const x = new Float64Array(b.length);
    for (let k = rest.length - 1; k >= 0; k--) {
      const row = this.#rows[k];
      const value = rest[k] / row[k];
      for (let i = 0; i < k; i++) rest[i] -= value * row[i];
      x[this.#members[k]] = value;
    }
    return x;
  }
}
