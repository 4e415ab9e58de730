import type { Frame } from "@foresail/core";
import { DAY } from "@foresail/core/internal";
import { binValues } from "../bins.js";
import { continuousYears } from "../calendar/continuous-time.js";
import { waves, wavesFrom } from "../waves.js";
import { adaptiveLasso } from "./adaptive-lasso.js";
import { Candidates, checkEnoughValues } from "./candidates.js";
import { binWidth, type DetectionSettings, milliseconds } from "./detection-params.js";
import { hinge } from "./hinge.js";
import { thin } from "./thinning.js";

const PENALTY_DECADES = 6;
/** A yearly pattern cannot be told from the trend on less than half a year. */
const SHORTEST_SEASONAL_REGIME = 183 * DAY;

/** The wall-clock times at which the target's slope changes. */
export function detectChangepoints(frame: Frame, settings: DetectionSettings): number[] {
  const wallTimes = frame.wallTime();
  const bins = binValues(wallTimes, frame.targetValues(), binWidth(settings));
  const candidates = new Candidates(wallTimes, settings);
  // The first position is the base slope. It takes part in the thinning but is no changepoint.
  const positions = [0, ...candidates.among(bins.times.length)];
  if (positions.length === 1) return [];
  checkEnoughValues(frame);
  if (bins.times.length < 2) return [];

  const years = continuousYears(bins.times);
  const columns = [
    ...positions.map((bin) => hinge(years, years[bin])),
    ...yearlyColumns(bins.times, wallTimes, settings),
  ];
  const coefficients = adaptiveLasso(columns, bins.means, {
    initialEstimator: settings.adaptiveLassoInitialEstimator,
    strength: settings.regularizationStrength,
    penaltyDecades: PENALTY_DECADES,
  });

  const sizes = coefficients.subarray(0, positions.length).map(Math.abs);
  return thin(sizes, candidates.spacingIn(bins))
    .map((position) => bins.times[positions[position]])
    .filter((time) => time > wallTimes[0]);
}

/** The yearly waves, and a copy of them from each date at which the pattern may change. */
function yearlyColumns(
  binTimes: Float64Array,
  wallTimes: Float64Array,
  settings: DetectionSettings,
): Float64Array[] {
  const yearly = waves(continuousYears(binTimes), 1, settings.yearlySeasonalityOrder);
  if (settings.yearlySeasonalityChangeFreq === null) return yearly;

  const columns = [...yearly];
  const step = milliseconds(settings.yearlySeasonalityChangeFreq);
  const latest = wallTimes[wallTimes.length - 1] - SHORTEST_SEASONAL_REGIME;
  for (let date = wallTimes[0] + step; date <= latest; date += step) {
    columns.push(...wavesFrom(date, yearly, binTimes));
  }
  return columns;
}
