import type { Frame } from "@foresail/core";
import { DAY } from "@foresail/core/internal";
import { waves } from "@foresail/features/internal";
import { rowsPerDay } from "../rows-per-day.js";

/** One column of the regression that finds the effects. */
export interface Term {
  readonly values: Float64Array;
  /** The inverse of its coefficient's prior variance. */
  readonly penalty: number;
  /** Whether the coefficient is usually small but can be huge, as that of Christmas can. */
  readonly mayBeLarge?: boolean;
}

/** Terms that let an effect differ by the time of day. Rows of a day or longer have none. */
export function byTimeOfDay({ values, penalty }: Term, dayWaves: readonly Float64Array[]): Term[] {
  return dayWaves.map((wave) => {
    const products = new Float64Array(values.length);
    for (let row = 0; row < values.length; row++) products[row] = wave[row] * values[row];
    return { values: products, penalty };
  });
}

export function dayWavesOf(rows: Frame, harmonics: number): Float64Array[] {
  const order = Math.min(harmonics, Math.floor(rowsPerDay(rows.frequency) / 2));
  if (order === 0) return [];
  const timesOfDay = rows.wallTime().map((time) => time % DAY);
  return waves(timesOfDay, DAY, order);
}
