import { ForesailError, type Warning } from "@foresail/core";

/** Of a fold these say nothing of the final forecast, so they stay on `cv` and `backtest` alone. */
const ABOUT_ONE_FIT = new Set([
  "BEYOND_CALIBRATION",
  "COLLAPSED_INTERVAL",
  "FEW_ROWS",
  "NEGATIVE_FORECAST",
  "NO_DEGREES_OF_FREEDOM",
  "SIMPLER_MODEL",
  "TOO_FEW_ERRORS",
]);

/** The warnings of an evaluation that bear on the final forecast too. */
export function ofLastingInterest(warnings: readonly Warning[] = []): Warning[] {
  return warnings.filter(({ code }) => !ABOUT_ONE_FIT.has(code));
}

/** A series can be long enough to forecast and still too short to hold any of it back. */
export function skipIfTooShort(error: unknown, stage: string, warnings: Warning[]): null {
  if (!(error instanceof ForesailError && error.code === "NOT_ENOUGH_DATA")) throw error;
  const message = `${stage} was skipped, since it leaves too few rows to train on. ${error.reason}`;
  warnings.push({ code: "EVALUATION_SKIPPED", message });
  return null;
}

/** Every fit tends to raise the same warnings with other figures, so a stage adds only new kinds. */
export function mergeWarnings(stages: readonly (readonly Warning[])[]): Warning[] {
  const merged: Warning[] = [];
  for (const warnings of stages) {
    const known = new Set(merged.map(({ code }) => code));
    merged.push(...warnings.filter(({ code }) => !known.has(code)));
  }
  return merged;
}
