import { ForesailError, type Frame, type Warning } from "@foresail/core";

/** The ForesailError that `work` throws. Any other outcome fails the test. */
export function failure(work: () => unknown): ForesailError {
  try {
    work();
  } catch (error) {
    if (error instanceof ForesailError) return error;
    throw error;
  }
  throw new Error("Expected a ForesailError, but nothing was thrown.");
}

export function warningCodes({ warnings }: { warnings: readonly Warning[] }): string[] {
  return warnings.map(({ code }) => code);
}

export function timestamps(frame: Frame): string[] {
  return Array.from(frame.time, (_, row) => frame.timestamp(row));
}

export function numbers(frame: Frame, name = "y"): number[] {
  return [...frame.numbers(name)];
}
