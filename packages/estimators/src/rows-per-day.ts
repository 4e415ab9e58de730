import type { Frequency } from "@foresail/core";
import { DAY } from "@foresail/core/internal";

/** 1 for daily or slower rows. */
export function rowsPerDay({ typicalStep }: Frequency): number {
  return Math.max(1, Math.round(DAY / typicalStep));
}
