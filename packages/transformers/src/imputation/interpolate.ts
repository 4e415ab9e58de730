import { type ParamValues, param } from "@foresail/core";

export const interpolateFields = {
  /** The shape of the fill. Of pandas' methods, only the straight line is offered. */
  method: param.oneOf("linear").default("linear"),
  /** The most values to fill from each permitted side of a gap. Null is no limit. */
  limit: param.integer({ min: 1 }).orNull(),
  /** The way to fill from a known value. */
  limitDirection: param.oneOf("forward", "backward", "both").default("both"),
  /** Fill only the gaps between known values, or only those at the ends. Null fills both. */
  limitArea: param.oneOf("inside", "outside").orNull(),
};

type Limits = Omit<ParamValues<typeof interpolateFields>, "method">;

const NO_LIMITS: Limits = { limit: null, limitDirection: "both", limitArea: null };

/** A run of missing values: the rows from `start` up to, but not including, `end`. */
interface Gap {
  readonly start: number;
  readonly end: number;
}

/** Fills gaps with straight lines, by row number. A gap at either end copies the nearest value. */
export function interpolate(values: Float64Array, limits: Limits = NO_LIMITS): Float64Array {
  const { limit, limitDirection, limitArea } = limits;
  const reach = limit ?? Infinity;
  const filled = values.slice();
  for (const gap of gapsOf(values)) {
    const hasBefore = gap.start > 0;
    const hasAfter = gap.end < values.length;
    const area = hasBefore && hasAfter ? "inside" : "outside";
    if (limitArea !== null && limitArea !== area) continue;

    const forward = hasBefore && limitDirection !== "backward" ? reach : 0;
    const backward = hasAfter && limitDirection !== "forward" ? reach : 0;
    for (let row = gap.start; row < gap.end; row++) {
      const isReached = row < gap.start + forward || row >= gap.end - backward;
      if (isReached) filled[row] = lineAcross(values, gap, row);
    }
  }
  return filled;
}

function* gapsOf(values: Float64Array): Generator<Gap> {
  for (let row = 0; row < values.length; row++) {
    const start = row;
    while (Number.isNaN(values[row])) row++;
    if (row > start) yield { start, end: row };
  }
}

function lineAcross(values: Float64Array, { start, end }: Gap, row: number): number {
  const before = start - 1;
  if (before < 0) return values[end];
  if (end === values.length) return values[before];
  const slope = (values[end] - values[before]) / (end - before);
  return values[before] + slope * (row - before);
}
