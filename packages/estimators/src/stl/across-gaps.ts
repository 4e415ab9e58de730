import { interpolate } from "@foresail/transformers/internal";
import { addTo, type Decomposition, multipleStl } from "./multiple-stl.js";
import type { StlSettings } from "./stl.js";

/** Each round shrinks the error of a filled value to about the share of its phase that is missing. */
const FILLING_ROUNDS = 4;

/** MSTL for values with gaps. The trend and the seasonal parts span them; `adjusted` keeps them. */
export function decomposeAcrossGaps(
  values: Float64Array,
  seasons: readonly StlSettings[],
): Decomposition {
  if (!values.some(Number.isNaN)) return multipleStl(values, seasons);
  const parts = multipleStl(fillSeasonally(values, seasons), seasons);
  return { ...parts, adjusted: withGapsOf(values, parts.adjusted) };
}

/**
 * A straight line through a gap would flatten the seasons around it. So the line is drawn through
 * the adjusted series, and fixed seasonal patterns, which no gap is too long for, are added back.
 */
function fillSeasonally(values: Float64Array, seasons: readonly StlSettings[]): Float64Array {
  const fixed = seasons.map((each) => ({ ...each, seasonalWindow: "periodic" as const }));
  let filled = interpolate(values);
  for (let round = 0; round < FILLING_ROUNDS; round++) {
    const { adjusted, seasonals } = multipleStl(filled, fixed);
    filled = interpolate(withGapsOf(values, adjusted));
    for (const seasonal of seasonals) addTo(filled, seasonal);
  }
  return filled;
}

function withGapsOf(original: Float64Array, values: Float64Array): Float64Array {
  return values.map((value, row) => (Number.isNaN(original[row]) ? NaN : value));
}
