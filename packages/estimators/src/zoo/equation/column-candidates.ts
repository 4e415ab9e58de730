import type { Frequency } from "@foresail/core";
import { cellAt, usualSeason } from "@foresail/core/internal";
import type { AveragePart, Part, ValuePart } from "@foresail/features/internal";
import { rowsPerDay } from "../../rows-per-day.js";
import { range } from "./calendar-candidates.js";
import { hingesOf } from "./hinges.js";
import type { EquationSettings } from "./request.js";
import type { Sample } from "./sample.js";

const MOST_LEVELS = 20;
const MOST_RECENT_LAGS = 24;
const FEWEST_RECENT_LAGS = 4;
const SEASONAL_LAGS = 7;
/** Delayed hinges double the candidates of a column, which is too dear with more than these. */
const MOST_COLUMNS_WITH_DELAYS = 12;

/** The offsets at which a column may be read. */
interface Reach {
  readonly column: string;
  readonly closest: number;
  readonly furthest: number;
}

/** The candidates that read a column, the plainest first, since the first wins a tie. */
export function columnCandidates(sample: Sample, settings: EquationSettings): Part[] {
  return [...sample.offsets].flatMap(([column, offset]) => {
    if (column === settings.holidayColumn) return holidayCandidates(sample, column, settings);
    const closest = Math.max(0, offset);
    const reach = { column, closest, furthest: settings.furthestOffset(closest) };
    if (closest > reach.furthest) return [];
    if (sample.frame.column(column) instanceof Float64Array) {
      return numberCandidates(sample, reach, settings);
    }
    return settings.features.has("OneHotEncoding") ? levelCandidates(sample, reach) : [];
  });
}

function numberCandidates(sample: Sample, reach: Reach, settings: EquationSettings): Part[] {
  const { features, target } = settings;
  const { column, closest } = reach;
  const { frequency } = sample.frame;
  const valueAt = (offset: number): ValuePart => ({ kind: "value", column, offset });
  const averagesOf = (kind: AveragePart["kind"]): AveragePart[] =>
    windowsOf(reach, frequency).map((window) => ({ kind, column, offset: closest, window }));
  const hasDelays = column !== target && sample.offsets.size <= MOST_COLUMNS_WITH_DELAYS;
  const bent = [valueAt(closest), ...(hasDelays ? delayedParts(reach, frequency, settings) : [])];
  return [
    ...(features.has("Identity") && closest === 0 ? [valueAt(0)] : []),
    ...(features.has("TimeOffsets") ? lagsOf(reach, frequency).map(valueAt) : []),
    ...(features.has("SimpleMovingAverage") ? averagesOf("movingAverage") : []),
    ...(features.has("ExponentialMovingAverage") ? averagesOf("exponentialAverage") : []),
    ...(features.has("PiecewiseLinear") ? bent.flatMap((part) => hingesOf(part, sample)) : []),
  ];
}

/**
 * What else of a predictor is worth a hinge: its averages, since effects build up, and its values
 * a season before, which take its effect back out of the target's own lag.
 */
function delayedParts(
  { column, closest, furthest }: Reach,
  frequency: Frequency,
  { features }: EquationSettings,
): (ValuePart | AveragePart)[] {
  const season = usualSeason(frequency);
  const averageAt = (offset: number, windows: number[]): AveragePart[] =>
    [...new Set(features.has("ExponentialMovingAverage") ? windows : [])]
      .filter((window) => window > 1 && offset + window - 1 <= furthest)
      .map((window) => ({ kind: "exponentialAverage", column, offset, window }));
  const recent = averageAt(closest, [3, season, 3 * season]);
  const offset = closest + season;
  if (!features.has("TimeOffsets") || offset > furthest) return recent;
  return [...recent, { kind: "value", column, offset }, ...averageAt(offset, [6])];
}

function lagsOf({ closest, furthest }: Reach, frequency: Frequency): number[] {
  const season = usualSeason(frequency);
  const recent = Math.min(Math.max(season, FEWEST_RECENT_LAGS), MOST_RECENT_LAGS);
  const firstSeason = Math.max(1, Math.ceil(closest / season));
  const week = 7 * rowsPerDay(frequency);
  const lags = [
    ...range(closest, recent),
    ...range(firstSeason, SEASONAL_LAGS).map((count) => count * season),
    firstSeason * season + 1,
    closest + season,
    ...(week > 7 ? [week, week + 1, week + closest, 2 * week] : []),
  ];
  return [...new Set(lags)].filter((lag) => lag >= Math.max(closest, 1) && lag <= furthest);
}

function windowsOf({ closest, furthest }: Reach, frequency: Frequency): number[] {
  const season = usualSeason(frequency);
  const longest = furthest - closest + 1;
  const windows = [3, 6, season, 3 * season, 7 * season].map((rows) => Math.min(rows, longest));
  return [...new Set(windows)].filter((window) => window > 1);
}

function levelCandidates({ series }: Sample, { column, closest }: Reach): Part[] {
  const counts = new Map<string, number>();
  for (const { known, rows } of series) {
    const values = known.frame.column(column);
    for (const row of rows) {
      const cell = row < closest ? null : cellAt(values, row - closest);
      if (cell !== null) counts.set(String(cell), (counts.get(String(cell)) ?? 0) + 1);
    }
  }
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_LEVELS)
    .map(([level]) => ({ kind: "level", column, offset: closest, level }));
}

function holidayCandidates(sample: Sample, column: string, { features }: EquationSettings): Part[] {
  if (!features.has("PublicHolidays")) return [];
  const day = rowsPerDay(sample.frame.frequency);
  const closest = sample.offsets.get(column) ?? Infinity;
  return [0, day, -day]
    .filter((offset) => offset >= closest)
    .map((offset) => ({ kind: "value", column, offset }));
}
