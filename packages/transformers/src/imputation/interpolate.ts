import { type ParamValues, param } from "@foresail/core";

export const interpolateFields = {
  /** A straight line across a gap, or the last value carried forward. */
  method: param.oneOf("linear", "pad").default("linear"),
  /** The most values to fill from each permitted side of a gap. Null is no limit. */
  limit: param.integer({ min: 1 }).orNull(),
  /** The way to fill from a known value. */
  limitDirection: param.oneOf("forward", "backward", "both").default("both"),
  /** Fill only the gaps between known values, or only those at the ends. Null fills both. */
  limitArea: param.oneOf("inside", "outside").orNull(),
  /** A gap of more rows than this is left wholly unfilled. Null is no limit. */
  maxGap: param.integer({ min: 0 }).orNull(),
};

type Settings = ParamValues<typeof interpolateFields>;

const LINES_EVERYWHERE: Settings = {
  method: "linear",
  limit: null,
  limitDirection: "both",
  limitArea: null,
  maxGap: null,
};

/** A run of missing values: the rows from `start` up to, but not including, `end`. */
interface Gap {
  readonly start: number;
  readonly end: number;
}

/** Fills gaps, by default with straight lines by row number. A gap at an end copies the nearest value. */
export function interpolate(
  values: Float64Array,
  settings: Settings = LINES_EVERYWHERE,
): Float64Array {
  const { method, limit, limitArea, maxGap } = settings;
  const direction = method === "pad" ? "forward" : settings.limitDirection;
  const reach = limit ?? Infinity;
  const filled = values.slice();
  for (const gap of gapsOf(values)) {
    const hasBefore = gap.start > 0;
    const hasAfter = gap.end < values.length;
    const area = hasBefore && hasAfter ? "inside" : "outside";
    if (limitArea !== null && limitArea !== area) continue;
    if (maxGap !== null && gap.end - gap.start > maxGap) continue;

    const forward = hasBefore && direction !== "backward" ? reach : 0;
    const backward = hasAfter && direction !== "forward" ? reach : 0;
    for (let row = gap.start; row < gap.end; row++) {
      const isReached = row < gap.start + forward || row >= gap.end - backward;
      if (!isReached) continue;
      filled[row] = method === "pad" ? values[gap.start - 1] : lineAcross(values, gap, row);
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
