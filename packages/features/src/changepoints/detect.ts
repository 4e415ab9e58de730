import { ForesailError, type Frame } from "@foresail/core";
import { countOf, DAY } from "@foresail/core/internal";
import { continuousYears } from "../calendar/continuous-time.js";
import { waves } from "../waves.js";
import { adaptiveLasso } from "./adaptive-lasso.js";
import { binTarget } from "./bins.js";
import { type DetectionSettings, milliseconds } from "./detection-params.js";
import { hinge, spreadEvenly } from "./hinge-block.js";
import { thin } from "./thinning.js";

const FEWEST_VALUES = 5;
const MOST_CANDIDATES = 10_000;
const USUAL_MIN_DISTANCE = "30D";
/** A yearly pattern cannot be told from the trend on less than half a year. */
const SHORTEST_SEASONAL_REGIME = 183 * DAY;

/** The first and last wall-clock times of the training rows. */
interface Span {
  readonly first: number;
  readonly last: number;
}

/** The wall-clock times at which the target's slope changes. */
export function detectChangepoints(frame: Frame, settings: DetectionSettings): number[] {
  const wallTimes = frame.wallTime();
  const span = { first: wallTimes[0], last: wallTimes[frame.length - 1] };
  const { resampleFreq } = settings;
  const bins = binTarget(frame, resampleFreq === null ? null : milliseconds(resampleFreq));
  const count = candidateCount(span, settings);
  const candidates = spreadEvenly(count, bins.times.length).slice(
    ...allowed(count, span, settings),
  );
  if (candidates.length === 0) return [];
  checkEnoughValues(frame);
  if (bins.times.length < 2) return [];

  // The first position is the base slope. It takes part in the thinning but is no changepoint.
  const positions = [0, ...candidates];
  const years = continuousYears(bins.times);
  const columns = [
    ...positions.map((bin) => hinge(years, years[bin])),
    ...yearlyColumns(bins.times, span, settings),
  ];
  const coefficients = adaptiveLasso(columns, bins.means, {
    initialEstimator: settings.adaptiveLassoInitialEstimator,
    strength: settings.regularizationStrength,
  });

  const minDistance = milliseconds(settings.actualChangepointMinDistance ?? USUAL_MIN_DISTANCE);
  const candidateDistance = (bins.times[bins.times.length - 1] - bins.times[0]) / count;
  const sizes = coefficients.subarray(0, positions.length).map(Math.abs);
  return thin(sizes, Math.ceil(minDistance / candidateDistance))
    .map((position) => bins.times[positions[position]])
    .filter((time) => time > span.first);
}

function checkEnoughValues(frame: Frame): void {
  const known = frame.targetValues().filter((value) => !Number.isNaN(value)).length;
  if (known >= FEWEST_VALUES) return;
  throw new ForesailError(
    "NOT_ENOUGH_DATA",
    `Detecting changepoints needs ${FEWEST_VALUES} values, but the training rows have ` +
      `${countOf(known, "value")}. Give more history, or turn detection off.`,
  );
}

function candidateCount({ first, last }: Span, settings: DetectionSettings): number {
  const distance = settings.potentialChangepointDistance;
  if (distance === null) return settings.potentialChangepointN;
  const fitting = Math.floor((last - first) / milliseconds(distance));
  const count = Math.min(fitting, settings.potentialChangepointNMax ?? Infinity);
  if (count <= MOST_CANDIDATES) return count;
  throw new ForesailError(
    "LIMIT_EXCEEDED",
    `A changepoint every ${distance} makes ${count} candidates; the limit is ${MOST_CANDIDATES}. ` +
      "Raise potentialChangepointDistance, or set potentialChangepointNMax.",
  );
}

/** The range of candidates that are not too near either end. */
function allowed(count: number, span: Span, settings: DetectionSettings): [number, number] {
  const shareOf = (distance: string | null, proportion: number): number =>
    distance === null ? proportion : Math.min(1, milliseconds(distance) / (span.last - span.first));
  const begin = shareOf(
    settings.noChangepointDistanceFromBegin,
    settings.noChangepointProportionFromBegin,
  );
  const end = shareOf(
    settings.noChangepointDistanceFromEnd,
    settings.noChangepointProportionFromEnd,
  );
  return [Math.floor(count * begin), Math.floor(count * (1 - end))];
}

/** The yearly waves, and a copy of them from each date at which the pattern may change. */
function yearlyColumns(
  times: Float64Array,
  span: Span,
  settings: DetectionSettings,
): Float64Array[] {
  const yearly = waves(continuousYears(times), 1, settings.yearlySeasonalityOrder);
  if (settings.yearlySeasonalityChangeFreq === null) return yearly;

  const columns = [...yearly];
  const step = milliseconds(settings.yearlySeasonalityChangeFreq);
  for (let date = span.first + step; date <= span.last - SHORTEST_SEASONAL_REGIME; date += step) {
    columns.push(...yearly.map((wave) => wave.map((value, i) => (times[i] < date ? 0 : value))));
  }
  return columns;
}
