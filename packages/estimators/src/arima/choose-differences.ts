import { maxAbs } from "@foresail/linalg/internal";
import { interpolate } from "@foresail/transformers/internal";
import { seasonalStrength } from "../stl/seasonal-strength.js";
import { hasUnitRoot } from "./kpss.js";
import { applied } from "./lag-polynomial.js";
import { type Differences, differencingOf } from "./model.js";
import { type Observations, sampleOf } from "./sample.js";

/** The strength above which R's `nsdiffs` takes a seasonal difference. */
const STRONG_SEASON = 0.64;
const MOST_DIFFERENCES = 2;

/**
 * Adds differences to `least` as far as they are needed and `allows` them: a seasonal one if the
 * season is strong, then others while there is a unit root. The tests are of the regression's errors.
 */
export function chooseDifferences(
  { target, regressors }: Observations,
  least: Differences,
  allows: (differences: Differences) => boolean,
): Differences {
  const withMean = { target, regressors: [target.map(() => 1), ...regressors] };
  const { exact, leastVariance } = sampleOf(withMean, { ...least, d: 0, seasonalD: 0 });
  const [errors] = exact.columns;
  const varies = (values: Float64Array): boolean =>
    maxAbs(values.map((value) => value - values[0])) > Math.sqrt(leastVariance);

  let chosen = least;
  const seasonal = { ...least, seasonalD: 1 };
  if (least.seasonalD === 0 && allows(seasonal)) {
    const filled = interpolate(errors);
    // A straight line has no season, whatever pattern there is in its rounding errors.
    const isLine = !varies(applied(Float64Array.of(1, -1), filled));
    if (!isLine && seasonalStrength(filled, least.season) > STRONG_SEASON) chosen = seasonal;
  }
  while (chosen.d < MOST_DIFFERENCES && allows({ ...chosen, d: chosen.d + 1 })) {
    const known = applied(differencingOf(chosen), errors).filter((value) => !Number.isNaN(value));
    if (!varies(known) || !hasUnitRoot(known)) break;
    chosen = { ...chosen, d: chosen.d + 1 };
  }
  return chosen;
}
