import { columnOf, type Matrix, zeros } from "../matrix.js";
import { COLUMNS_PER_PASS, type Kernels } from "./kernels.js";
import { roundUp, type Workspace, withWorkspace } from "./workspace.js";

/** Lends a block of zeros until `work` returns. No view of it may be used after that. */
export function withBlock<T>(rows: number, columns: number, work: (block: Block) => T): T {
  const size = roundUp(rows, 2) * (columns + COLUMNS_PER_PASS + 2) + columns + COLUMNS_PER_PASS;
  return withWorkspace(size, (space, at) => work(new Block(space, at, rows, columns)));
}

/**
 * A matrix in the kernels' heap, with a margin of zeros that spares them all edge cases.
 *
 * A method with a `row` and a `column` works on the part A that starts there. It has as many rows
 * as the vector `down`, and reaches to the last column.
 */
export class Block {
  readonly rows: number;
  readonly columns: number;
  readonly #kernels: Kernels;
  readonly #heap: Float64Array;
  readonly #at: number;
  readonly #stride: number;
  /** The addresses of two vectors with a number for each row, and of one for each column. */
  readonly #down: number;
  readonly #otherDown: number;
  readonly #across: number;

  constructor({ kernels, heap }: Workspace, at: number, rows: number, columns: number) {
    this.rows = rows;
    this.columns = columns;
    this.#kernels = kernels;
    this.#heap = heap;
    this.#at = at;
    this.#stride = roundUp(rows, 2);
    this.#down = this.#addressOf(0, columns + COLUMNS_PER_PASS);
    this.#otherDown = this.#down + this.#stride;
    this.#across = this.#otherDown + this.#stride;
  }

  /** A view of a column, from `row` down. */
  column(column: number, row = 0): Float64Array {
    return this.#view(this.#addressOf(row, column), this.rows - row);
  }

  get(row: number, column: number): number {
    return this.#heap[this.#addressOf(row, column)];
  }

  set(row: number, column: number, value: number): void {
    this.#heap[this.#addressOf(row, column)] = value;
  }

  /** Copies in a matrix of the same shape. */
  load(matrix: Matrix): void {
    for (let j = 0; j < this.columns; j++) {
      this.#heap.set(columnOf(matrix, j), this.#addressOf(0, j));
    }
  }

  /** Copies out some of the columns, or all. */
  toMatrix(columns?: readonly number[]): Matrix {
    const matrix = zeros(this.rows, columns?.length ?? this.columns);
    for (let j = 0; j < matrix.columns; j++) {
      matrix.data.set(this.column(columns?.[j] ?? j), j * this.rows);
    }
    return matrix;
  }

  /** Aᵀ·down, as a view that is good until the next call. */
  transposeTimes(down: Float64Array, row: number, column: number): Float64Array {
    const rows = this.#place(this.#down, down, row);
    for (let j = column; j < this.columns; j += COLUMNS_PER_PASS) {
      const at = this.#addressOf(evenRow(row), j);
      this.#kernels.dotColumns(at, this.#stride, rows, this.#down, this.#across + j);
    }
    return this.#view(this.#across + column, this.columns - column);
  }

  /** A += factor·down·(Aᵀ·down)ᵀ, in one sweep through the memory. */
  addProjection(factor: number, down: Float64Array, row: number, column: number): void {
    const heap = this.#heap;
    const across = this.#across;
    const rows = this.#place(this.#down, down, row);
    for (let j = column; j < this.columns; j += COLUMNS_PER_PASS) {
      const at = this.#addressOf(evenRow(row), j);
      this.#kernels.dotColumns(at, this.#stride, rows, this.#down, across);
      for (let k = 0; k < COLUMNS_PER_PASS; k++) heap[across + k] *= factor;
      this.#kernels.addOuter(at, this.#stride, rows, this.#down, across);
    }
  }

  /** A += factor·(A·across)·acrossᵀ, where A reaches to the last row. */
  addRowProjection(factor: number, across: Float64Array, row: number, column: number): void {
    const heap = this.#heap;
    const down = this.#down;
    const rows = this.#stride - evenRow(row);
    heap.fill(0, down, this.#across + this.columns + COLUMNS_PER_PASS);
    heap.set(across, this.#across + column);
    for (let j = column; j < this.columns; j += COLUMNS_PER_PASS) {
      const at = this.#addressOf(evenRow(row), j);
      this.#kernels.addCombination(at, this.#stride, rows, down, this.#across + j);
    }
    if (row % 2 === 1) heap[down] = 0;
    for (let i = 0; i < rows; i++) heap[down + i] *= factor;
    for (let j = column; j < this.columns; j += COLUMNS_PER_PASS) {
      const at = this.#addressOf(evenRow(row), j);
      this.#kernels.addOuter(at, this.#stride, rows, down, this.#across + j);
    }
  }

  /**
   * Turns the last `v.length` rows and columns of a symmetric block into HAH, for H = I − factor·vvᵀ.
   * Only the lower triangle, and the 2 by 2 squares along the diagonal, are kept up to date.
   */
  reflectBothSides(factor: number, v: Float64Array): void {
    const heap = this.#heap;
    const row = this.rows - v.length;
    const at = this.#addressOf(evenRow(row), evenRow(row));
    const size = this.#place(this.#down, v, row);
    const vAt = this.#down;
    const wAt = this.#otherDown;

    // HAH = A − vwᵀ − wvᵀ, for p = factor·Av and w = p − (factor/2)(pᵀv)v.
    heap.fill(0, wAt, wAt + size);
    this.#kernels.addSymmetricProduct(at, this.#stride, size, vAt, wAt);
    if (row % 2 === 1) heap[wAt] = 0;
    let product = 0;
    for (let i = 0; i < size; i++) product += heap[wAt + i] * heap[vAt + i];
    const alongV = (factor / 2) * product;
    for (let i = 0; i < size; i++)
      heap[wAt + i] = factor * (heap[wAt + i] - alongV * heap[vAt + i]);
    this.#kernels.subtractSymmetricOuter(at, this.#stride, size, vAt, wAt);
  }

  /** Turns two columns x and y into cos·x + sin·y and cos·y − sin·x. */
  rotate(first: number, second: number, cos: number, sin: number): void {
    const x = this.#addressOf(0, first);
    const y = this.#addressOf(0, second);
    this.#kernels.rotate(x, y, this.#stride, cos, sin);
  }

  #addressOf(row: number, column: number): number {
    return this.#at + column * this.#stride + row;
  }

  #view(at: number, length: number): Float64Array {
    return this.#heap.subarray(at, at + length);
  }

  /** Copies in a vector that starts at `row`, with zeros out to even rows. Gives its new length. */
  #place(at: number, vector: Float64Array, row: number): number {
    const length = roundUp((row % 2) + vector.length, 2);
    if (length === 0) return 0;
    this.#heap[at] = 0;
    this.#heap[at + length - 1] = 0;
    this.#heap.set(vector, at + (row % 2));
    return length;
  }
}

function evenRow(row: number): number {
  return row - (row % 2);
}
