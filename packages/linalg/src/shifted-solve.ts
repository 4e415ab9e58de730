import { type Block, withBlock } from "./kernels/block.js";
import type { Matrix } from "./matrix.js";
import { type Reflector, reflect } from "./reflector.js";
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
  const rotated = withBlock(b.length, 1, (block) => {
    block.column(0).set(b);
    reflectInTurn(block, form.reflectors);
    return block.column(0).slice();
  });
  return withBlock(b.length, shifts.length, (solutions) => {
    for (const [j, shift] of shifts.entries()) {
      solutions.column(j).set(solveTridiagonal(form, shift, rotated));
    }
    reflectInTurn(solutions, form.reflectors.toReversed());
    return solutions.toMatrix();
  });
}

function reflectInTurn(block: Block, reflectors: readonly Reflector[]): void {
  for (const reflector of reflectors) reflect(block, reflector);
}

/** Elimination without pivoting, which is stable for a positive definite matrix. */
function solveTridiagonal(form: Tridiagonal, shift: number, b: Float64Array): Float64Array {
  const { diagonal, offDiagonal } = form;
  const x = b.slice();
  const pivots = new Float64Array(x.length);
  pivots[0] = diagonal[0] + shift;
  for (let i = 1; i < x.length; i++) {
    const multiplier = offDiagonal[i - 1] / pivots[i - 1];
    pivots[i] = diagonal[i] + shift - multiplier * offDiagonal[i - 1];
    x[i] -= multiplier * x[i - 1];
  }
  let next = 0;
  for (let i = x.length - 1; i >= 0; i--) {
    next = (x[i] - offDiagonal[i] * next) / pivots[i];
    x[i] = next;
  }
  return x;
}
