import { columnOf, type Matrix, zeros } from "./matrix.js";
import { reflect } from "./reflector.js";
import { type Tridiagonal, tridiagonalize } from "./tridiagonal.js";

/**
 * Solves (A + sI)x = b for each shift s, and returns the solutions as columns. Every A + sI must be
 * positive definite. One reduction serves all shifts, and each then costs only O(n²).
 */
export function solveShifted(
  symmetric: Matrix,
  b: Float64Array,
  shifts: readonly number[],
): Matrix {
  const form = tridiagonalize(symmetric);
  const rotated: Matrix = { rows: b.length, columns: 1, data: b.slice() };
  for (const reflector of form.reflectors) reflect(rotated, reflector);

  const solutions = zeros(b.length, shifts.length);
  for (const [j, shift] of shifts.entries()) {
    columnOf(solutions, j).set(solveTridiagonal(form, shift, rotated.data));
  }
  for (const reflector of form.reflectors.toReversed()) reflect(solutions, reflector);
  return solutions;
}

/** Elimination without pivoting, which is stable for a positive definite matrix. */
function solveTridiagonal(form: Tridiagonal, shift: number, b: Float64Array): Float64Array {
  const { diagonal, offDiagonal } = form;
  const x = b.slice();
  const pivots = diagonal.map((entry) => entry + shift);
  for (let i = 1; i < x.length; i++) {
    const multiplier = offDiagonal[i - 1] / pivots[i - 1];
    pivots[i] -= multiplier * offDiagonal[i - 1];
    x[i] -= multiplier * x[i - 1];
  }
  let next = 0;
  for (let i = x.length - 1; i >= 0; i--) {
    next = (x[i] - offDiagonal[i] * next) / pivots[i];
    x[i] = next;
  }
  return x;
}
