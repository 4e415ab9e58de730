import { SWEEP_MULTIPLE } from "./kernels/kernels.js";
import { roundUp, withWorkspace } from "./kernels/workspace.js";
import type { Matrix } from "./matrix.js";

/** Where a cyclic coordinate descent on ½xᵀAx − bᵀx + l1·‖x‖₁ + ½·l2·‖x‖² starts. */
interface SweepStart {
  /** A, which must be positive semidefinite. */
  readonly symmetric: Matrix;
  /** The entries of x that may change, in the order of their turns. None has a diagonal of 0. */
  readonly members: readonly number[];
  readonly x: Float64Array;
  /** b − Ax. */
  readonly residual: Float64Array;
}

/** A descent under way. Its vectors have an entry for each member. */
export interface Sweeps {
  readonly x: Float64Array;
  readonly residual: Float64Array;
  /**
   * Gives each member in turn its best value that is not below `lowest`. Returns the largest change
   * over the largest value, or 0 if all are 0.
   */
  sweep(l1: number, l2: number, lowest: number): number;
  /** The largest √(dᵀAd) so far, within sweeps too, where d is x less its start. */
  farthest(): number;
}

/** Lends a descent until `work` returns. It changes nothing of `start`. */
export function withSweeps<T>(start: SweepStart, work: (sweeps: Sweeps) => T): T {
  const count = start.members.length;
  const size = roundUp(count, SWEEP_MULTIPLE);
  return withWorkspace(size * (size + 3) + 2, ({ heap, kernels }, at) => {
    const state = at + size * size;
    load(heap, at, size, start);
    return work({
      x: heap.subarray(state, state + count),
      residual: heap.subarray(state + size, state + size + count),
      sweep: (l1, l2, lowest) => kernels.sweep(at, size, state, l1, l2, lowest),
      farthest: () => Math.sqrt(heap[state + 3 * size + 1]),
    });
  });
}

/** Lays out the members' part of A, and after it the state that the kernel takes. */
function load(heap: Float64Array, at: number, size: number, start: SweepStart): void {
  const { members, x, residual } = start;
  const { rows, data } = start.symmetric;
  const state = at + size * size;
  for (let j = 0; j < members.length; j++) {
    const member = members[j];
    const from = member * rows;
    const to = at + j * size;
    for (let i = 0; i < members.length; i++) heap[to + i] = data[from + members[i]];
    heap[state + j] = x[member];
    heap[state + size + j] = residual[member];
    heap[state + 2 * size + j] = residual[member];
  }
}
