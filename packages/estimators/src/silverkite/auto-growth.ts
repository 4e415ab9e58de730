import type { Frame } from "@foresail/core";
import { DAY } from "@foresail/core/internal";
import type { DetectedChangepoints } from "@foresail/features";
import { inferFourierOrder } from "@foresail/features/internal";

const SHORTEST_SERIES = 90 * DAY;
const MOST_CANDIDATES = 100;
/** Bins are as wide as they can be while there are this many. */
const ENOUGH_BINS = 100;

/** The settings of changepoint detection that Greykite's `auto_growth` gives a series. */
export function automaticDetection(
  history: Frame,
  horizon: number,
): Partial<DetectedChangepoints["params"]> {
  const step = history.frequency.shortestStep;
  const wallTimes = history.wallTime();
  const span = wallTimes[history.length - 1] - wallTimes[0];
  const binDays = binDaysFor(step, history.length);
  const binWidth = binDays === null ? null : binDays * DAY;
  const order = inferFourierOrder(history, "year", binWidth);

  // No more unknowns than bins: the waves and the intercept count too.
  const bins = binWidth === null ? history.length : Math.floor(span / binWidth);
  const candidates = clamp(bins - 2 * order - 1, 0, MOST_CANDIDATES);
  const horizonDays = Math.max(1, Math.floor((horizon * step) / DAY));
  return {
    resampleFreq: binDays === null ? null : `${binDays}D`,
    yearlySeasonalityOrder: order,
    potentialChangepointN: span < SHORTEST_SERIES ? 0 : candidates,
    regularizationStrength: 0.6,
    actualChangepointMinDistance: `${daysApart(step)}D`,
    noChangepointDistanceFromEnd: `${daysFromEnd(Math.floor(step / DAY), horizonDays)}D`,
  };
}

function binDaysFor(step: number, rows: number): number | null {
  if (step >= 7 * DAY) return null;
  return [7, 3].find((days) => rows * step >= ENOUGH_BINS * days * DAY) ?? 1;
}

function daysApart(step: number): number {
  if (step < DAY) return 14;
  return step <= 7 * DAY ? 30 : 2 * Math.floor(step / DAY);
}

/** The last slope rests on a few horizons, and on four steps at least. */
function daysFromEnd(stepDays: number, horizonDays: number): number {
  if (stepDays === 0) return clamp(4 * horizonDays, 14, 365);
  if (stepDays === 1) return clamp(4 * horizonDays, 30, 365);
  if (stepDays === 7) return clamp(4 * horizonDays, 8 * 7, 104 * 7);
  const fourSteps = 4 * stepDays;
  if (stepDays < 28) return Math.max(fourSteps, 4 * horizonDays);
  if (stepDays < 365) return clamp(3 * horizonDays, fourSteps, 6 * 366);
  return clamp(2 * horizonDays, fourSteps, stepDays === 365 ? 20 * 366 : Infinity);
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
