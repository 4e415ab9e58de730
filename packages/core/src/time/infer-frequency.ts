import { DAY, dateOfDay, dayNumber, isoWeekday } from "./civil.js";
import { Frequency } from "./frequency.js";
import { type FrequencyRule, fixedRule, formatAlias } from "./frequency-alias.js";
import { MONTH_END, type MonthAnchor } from "./lattice.js";
import { type TimeZone, toWallTime } from "./zone.js";

/** A grid: a frequency and one of its points. */
export interface Grid {
  readonly frequency: Frequency;
  readonly anchor: number;
  /** The share of the timestamps that lie on it. */
  readonly share: number;
}

const ENOUGH_ON_GRID = 0.9;
const GAPS_TRIED = 5;
const SHORTEST_MONTH_GAP = 26 * DAY;
const SPARSEST_FILL = 0.1;

/**
 * The grid that sorted, distinct timestamps lie on, or null if they are irregular. The commonest
 * gaps are tried first, so that neither missing rows nor a few stray ones mislead it.
 */
export function inferGrid(times: Float64Array, zone: TimeZone): Grid | null {
  const gaps = gapsByCount(times, zone);
  for (const { gap, row } of gaps.slice(0, GAPS_TRIED)) {
    const rules = rulesFor(gap, times.subarray(row, row + 2), zone);
    if (gap === DAY && skipsWeekends(times, zone)) rules.unshift({ unit: "businessDay", count: 1 });
    const grids = rules.map((rule) => measure(frequencyOf(rule), times[row], times, zone));
    const best = grids.reduce((a, b) => (b.share > a.share ? b : a));
    if (best.share >= ENOUGH_ON_GRID) return best;
  }
  return gaps.length > 0 ? finestCommonGrid(gaps, times, zone) : null;
}

/** The grid of a stated frequency that holds the most timestamps, of those near the start. */
export function alignGrid(frequency: Frequency, times: Float64Array, zone: TimeZone): Grid {
  const anchors = times.filter((time) => frequency.advance(time, 0, zone) === time);
  let best: Grid = { frequency, anchor: times[0], share: 0 };
  for (const anchor of anchors.subarray(0, GAPS_TRIED)) {
    const grid = measure(frequency, anchor, times, zone);
    if (grid.share > best.share) best = grid;
    if (best.share > 0.5) break;
  }
  return best;
}

interface GapCount {
  readonly gap: number;
  /** The row before its first occurrence. */
  readonly row: number;
  count: number;
}

function gapsByCount(times: Float64Array, zone: TimeZone): GapCount[] {
  const counts = new Map<number, GapCount>();
  for (let row = 0; row + 1 < times.length; row++) {
    // Whole days are measured on the clock, so that a 23-hour day is a day.
    const onClock = toWallTime(times[row + 1], zone) - toWallTime(times[row], zone);
    const gap = onClock > 0 && onClock % DAY === 0 ? onClock : times[row + 1] - times[row];
    const known = counts.get(gap);
    if (known) known.count++;
    else counts.set(gap, { gap, row, count: 1 });
  }
  return [...counts.values()].sort((a, b) => b.count - a.count || a.gap - b.gap);
}

/** The rules that could put two neighbouring timestamps `gap` apart, the likeliest first. */
function rulesFor(gap: number, pair: Float64Array, zone: TimeZone): FrequencyRule[] {
  if (gap % DAY !== 0) return [fixedRule(gap)];
  const [day, nextDay] = Array.from(pair, (time) => dayNumber(toWallTime(time, zone)));
  const fixed: FrequencyRule =
    gap % (7 * DAY) === 0
      ? { unit: "week", count: gap / (7 * DAY), weekday: isoWeekday(day) }
      : fixedRule(gap);
  return gap < SHORTEST_MONTH_GAP ? [fixed] : [...monthRules(day, nextDay), fixed];
}

function monthRules(day: number, nextDay: number): FrequencyRule[] {
  const [from, to] = [dateOfDay(day), dateOfDay(nextDay)];
  const apart = 12 * (to.year - from.year) + to.month - from.month;
  if (apart === 0) return [];
  const months = ([12, 3, 1] as const).filter((length) => apart % length === 0)[0];
  const anchors: MonthAnchor[] = [
    MONTH_END,
    Math.max(from.day, to.day),
    "firstBusinessDay",
    "lastBusinessDay",
  ];
  const count = apart / months;
  return anchors.map((anchor) => ({ unit: "month", count, months, phase: from.month, anchor }));
}

/** One absent weekend could be a gap in daily data, but is far likelier to be a business week. */
function skipsWeekends(times: Float64Array, zone: TimeZone): boolean {
  const days = times.map((time) => dayNumber(toWallTime(time, zone)));
  const passesWeekend = isoWeekday(days[0]) + days[days.length - 1] - days[0] > 7;
  return passesWeekend && days.every((day) => isoWeekday(day) <= 5);
}

/** For rows so sparse that no gap between neighbours is a single step. */
function finestCommonGrid(gaps: GapCount[], times: Float64Array, zone: TimeZone): Grid | null {
  const step = gaps.map(({ gap }) => gap).reduce(greatestCommonDivisor);
  const points = (times[times.length - 1] - times[0]) / step + 1;
  if (times.length / points < SPARSEST_FILL) return null;
  return measure(frequencyOf(fixedRule(step)), times[0], times, zone);
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

function frequencyOf(rule: FrequencyRule): Frequency {
  return new Frequency(formatAlias(rule));
}

function measure(frequency: Frequency, anchor: number, times: Float64Array, zone: TimeZone): Grid {
  let onGrid = 0;
  if (frequency.advance(anchor, 0, zone) === anchor) {
    for (const time of times) if (frequency.stepsBetween(anchor, time, zone) !== null) onGrid++;
  }
  return { frequency, anchor, share: onGrid / times.length };
}
