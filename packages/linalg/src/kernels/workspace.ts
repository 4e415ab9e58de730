import type { Kernels } from "./kernels.js";
import { ScalarKernels } from "./scalar.js";
import { simdKernels } from "./simd.js";

/** How many numbers the thread's lasting heap holds: 16 MB, of which only the used part is resident. */
export const LASTING_SIZE = 2 ** 21;

/** The numbers in a cache line. */
const ALIGNMENT = 8;

export interface Workspace {
  readonly kernels: Kernels;
  readonly heap: Float64Array;
}

let lasting: Workspace | undefined;
let firstFree = 0;

/**
 * Lends room for `size` numbers from the address `at` on, until `work` returns.
 * WebAssembly's memory never shrinks, so what does not fit the lasting heap gets a heap of its own,
 * which is garbage afterwards.
 */
export function withUnclearedWorkspace<T>(
  size: number,
  work: (space: Workspace, at: number) => T,
): T {
  const at = firstFree;
  if (at + size > LASTING_SIZE) return work(createWorkspace(size), 0);
  lasting ??= createWorkspace(LASTING_SIZE);
  firstFree = roundUp(at + size, ALIGNMENT);
  try {
    return work(lasting, at);
  } finally {
    firstFree = at;
  }
}

/** The same, filled with zeros. That makes all of the room resident, used or not. */
export function withWorkspace<T>(size: number, work: (space: Workspace, at: number) => T): T {
  return withUnclearedWorkspace(size, (space, at) => {
    space.heap.fill(0, at, at + size);
    return work(space, at);
  });
}

export function roundUp(count: number, multiple: number): number {
  return Math.ceil(count / multiple) * multiple;
}

function createWorkspace(size: number): Workspace {
  const bytes = size * Float64Array.BYTES_PER_ELEMENT;
  const simd = simdKernels(bytes);
  const buffer = simd?.buffer ?? new ArrayBuffer(bytes);
  const heap = new Float64Array(buffer);
  return { kernels: simd?.kernels ?? new ScalarKernels(heap), heap };
}
