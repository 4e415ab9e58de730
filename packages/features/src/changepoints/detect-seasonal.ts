import { ForesailError, type Frame, floatRange, type ParamValues } from "@foresail/core";
import { DAY } from "@foresail/core/internal";
import { type Bins, binValues } from "../bins.js";
import { wavesFrom } from "../waves.js";
import { adaptiveLasso } from "./adaptive-lasso.js";
import { Candidates } from "./candidates.js";
import { binWidth, detectionParams } from "./detection-params.js";
import {
  componentsOf,
  componentsParam,
  componentWaves,
  type SeasonalComponent,
} from "./seasonal-components.js";
import { thin } from "./thinning.js";

/** Fewer than for the trend, which makes the same strength a stronger penalty. */
const PENALTY_DECADES = 4;
const MOST_COLUMNS = 10_000;
const MOST_CELLS = 100_000_000;

export const seasonalDetectionParams = {
  /** The cycles that may change: the `name`, `period`, `order` and `seasNames` of each. */
  seasonalityComponentsDf: componentsParam,
  /** The width of the bins that the target is averaged in first. Null uses the rows as they are. */
  resampleFreq: detectionParams.resampleFreq.default("H"),
  /** From 0, which keeps every candidate, to 1, which keeps none. Null cross-validates. */
  regularizationStrength: detectionParams.regularizationStrength
    .default(0.6)
    .tune(floatRange(0.4, 0.9)),
  /** How many evenly spaced candidates to try. */
  potentialChangepointN: detectionParams.potentialChangepointN.default(50),
  /** The distance between candidates. It replaces `potentialChangepointN`. */
  potentialChangepointDistance: detectionParams.potentialChangepointDistance,
  /** The least distance between the changepoints of one cycle. Null means 30 days. */
  actualChangepointMinDistance: detectionParams.actualChangepointMinDistance,
  /** No changepoint lies this close to the end. It replaces the proportion. */
  noChangepointDistanceFromEnd: detectionParams.noChangepointDistanceFromEnd,
  /** The share of the series, at its end, that has no changepoint. */
  noChangepointProportionFromEnd: detectionParams.noChangepointProportionFromEnd,
};

type Settings = ParamValues<typeof seasonalDetectionParams> & { readonly origin: number };

/** A cycle, and the wall-clock times at which its pattern changes. */
export interface ChangingCycle {
  readonly component: SeasonalComponent;
  readonly dates: readonly number[];
}

/** Finds where each cycle's pattern changes in the target, once `trend` is taken off it. */
export function detectSeasonalChanges(
  frame: Frame,
  trend: Float64Array,
  settings: Settings,
): ChangingCycle[] {
  const wallTimes = frame.wallTime();
  const detrended = frame.targetValues().map((value, row) => value - trend[row]);
  const bins = binValues(wallTimes, detrended, binWidth(settings));
  const components = componentsOf(settings.seasonalityComponentsDf).filter(
    ({ name, order }) => order > 0 && (name !== "tod" || isSubDaily(bins)),
  );
  const candidates = new Candidates(wallTimes, settings);
  // The first position is the pattern from the start, and no changepoint.
  const positions = [0, ...candidates.among(bins.times.length)];
  if (components.length === 0 || positions.length === 1 || bins.times.length < 2) {
    return components.map((component) => ({ component, dates: [] }));
  }

  const base = components.flatMap((each) => componentWaves(each, bins.times, settings.origin));
  checkSize(bins.times.length, positions.length * base.length);
  const columns = positions.flatMap((bin) => wavesFrom(bins.times[bin], base, bins.times));
  const coefficients = adaptiveLasso(columns, bins.means, {
    initialEstimator: "lasso",
    strength: settings.regularizationStrength,
    penaltyDecades: PENALTY_DECADES,
  });

  const rows = [0, ...candidates.among(frame.length)];
  return sizesOfChanges(coefficients, components).map((sizes, index) => {
    const kept = thin(sizes, candidates.spacingIn(bins)).map((position) => rows[position]);
    const dates = kept.filter((row) => row > 0).map((row) => wallTimes[row]);
    return { component: components[index], dates: [...new Set(dates)] };
  });
}

function isSubDaily({ times }: Bins): boolean {
  return times.some((time, bin) => bin > 0 && time - times[bin - 1] < DAY);
}

function checkSize(rows: number, columns: number): void {
  if (columns <= MOST_COLUMNS && rows * columns <= MOST_CELLS) return;
  throw new ForesailError(
    "LIMIT_EXCEEDED",
    `Detecting seasonality changepoints needs ${columns} columns of ${rows} bins; the limits are ` +
      `${MOST_COLUMNS} columns and ${MOST_CELLS} cells. Use fewer candidates or a wider resampleFreq.`,
  );
}

/** For each component, the length of its coefficients in each copy of the waves. */
function sizesOfChanges(
  coefficients: Float64Array,
  components: readonly SeasonalComponent[],
): Float64Array[] {
  const width = components.reduce((sum, { order }) => sum + 2 * order, 0);
  let end = 0;
  return components.map(({ order }) => {
    const start = end;
    end += 2 * order;
    return Float64Array.from({ length: coefficients.length / width }, (_, copy) =>
      Math.hypot(...coefficients.subarray(copy * width + start, copy * width + end)),
    );
  });
}
