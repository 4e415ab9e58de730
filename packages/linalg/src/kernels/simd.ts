// If this file is missing, run `pnpm install` and `pnpm run build`, which writes it.
import { BINARY } from "./binary.generated.js";
import type { Kernels } from "./kernels.js";

const PAGE_BYTES = 65_536;

/** Null once compiling has failed, so that a browser reports a forbidden attempt only once. */
let compiled: WebAssembly.Module | null | undefined;

/** The SIMD kernels with a memory of their own, or null where they cannot be had. */
export function simdKernels(bytes: number): { kernels: Kernels; buffer: ArrayBuffer } | null {
  if (compiled === null) return null;
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(BINARY));
    // It never grows: that would detach its buffer, after which V8 slows every typed array down.
    const pages = Math.ceil(bytes / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    return { kernels: exports as unknown as Kernels, buffer: memory.buffer };
  } catch {
    // There is no WebAssembly or no SIMD, a Content-Security-Policy forbids it, or the address
    // space has no room for its memory.
    compiled ??= null;
    return null;
  }
}
