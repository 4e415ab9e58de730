import { DAY, dateOfDay, dayNumber, isoWeekday } from "./civil.js";
import { Frequency } from "./frequency.js";
import { type FrequencyRule, fixedRule, formatAlias, type MonthRule } from "./frequency-alias.js";
import { MONTH_END, type MonthAnchor } from "./lattice.js";
import { type TimeZone, toCalendarTime } from "./zone.js";

/** A grid: a frequency and one of its points. */
export interface Grid {
  readonly frequency: Frequency;
  readonly anchor: number;
  /** The share of the timestamps that lie on it. */
  readonly share: number;
}

export const FEWEST_ROWS_TO_INFER = 3;

const ENOUGH_ON_GRID = 0.9;
const GAPS_TRIED = 5;
const SHORTEST_MONTH_GAP = 26 * DAY;
const SPARSEST_FILL = 0.1;
const MOST_WEEKEND_DAYS_FILLED = 0.05;

/**
 * The grid that sorted, distinct timestamps lie on, or null if they are irregular. The commonest
 * gaps are tried first, so that neither missing rows nor a few stray ones mislead it.
 */
export function inferGrid(times: Float64Array, zone: TimeZone): Grid | null {
  const gaps = gapsByCount(times, zone);
  for (const { gap, row, count } of gaps.slice(0, GAPS_TRIED)) {
    const rules: FrequencyRule[] =
      gap === DAY && skipsWeekends(times, zone)
        ? [{ unit: "businessDay", count: 1 }]
        : rulesFor(gap, times.subarray(row, row + 2), zone);
    const grid = bestGrid(rules, times[row], times, zone);
    // Any timestamps lie on a fine enough grid, so a rare gap must also fill its grid fairly well.
    const isUsualGap = count > (times.length - 1) / 2;
    if (grid && (isUsualGap || isWellFilled(grid, times))) return grid;
  }
  return gaps.length > 0 ? sparseGrid(gaps, times, zone) : null;
}

/** The grid of a stated frequency that holds the most timestamps, trying a `known` anchor first. */
export function alignGrid(
  frequency: Frequency,
  times: Float64Array,
  zone: TimeZone,
  known?: number,
): Grid {
  const anchors = known === undefined ? [] : [known];
  for (let row = 0; row < times.length && anchors.length < GAPS_TRIED; row++) {
    if (frequency.advance(times[row], 0, zone) === times[row]) anchors.push(times[row]);
  }
  let best: Grid = { frequency, anchor: times[0], share: 0 };
  for (const anchor of anchors) {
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
    const gap = gapBetween(times[row], times[row + 1], zone);
    const known = counts.get(gap);
    if (known) known.count++;
    else counts.set(gap, { gap, row, count: 1 });
  }
  return [...counts.values()].sort((a, b) => b.count - a.count || a.gap - b.gap);
}

/** Whole days are measured on the clock, so that a 23-hour day is a day. */
function gapBetween(time: number, next: number, zone: TimeZone): number {
  const elapsed = next - time;
  // Reading a zone's clock is the slow part of a long table, and short gaps have no need of it.
  if (elapsed < DAY / 2) return elapsed;
  const onClock = toCalendarTime(next, zone) - toCalendarTime(time, zone);
  return onClock > 0 && onClock % DAY === 0 ? onClock : elapsed;
}

/** The rules that could put two neighbouring timestamps `gap` apart, the likeliest first. */
function rulesFor(gap: number, pair: Float64Array, zone: TimeZone): FrequencyRule[] {
  if (gap % DAY !== 0) return [fixedRule(gap)];
  const [day, nextDay] = Array.from(pair, (time) => dayNumber(toCalendarTime(time, zone)));
  const fixed: FrequencyRule =
    gap % (7 * DAY) === 0
      ? { unit: "week", count: gap / (7 * DAY), weekday: isoWeekday(day) }
      : fixedRule(gap);
  return gap < SHORTEST_MONTH_GAP ? [fixed] : [...monthRules(day, nextDay), fixed];
}

function monthRules(day: number, nextDay: number): MonthRule[] {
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
  const days = times.map((time) => dayNumber(toCalendarTime(time, zone)));
  let weekends = 0;
  for (let row = 1; row < days.length; row++) {
    // A long gap, such as a mistyped year leaves, says nothing of the weekends within it.
    const gap = days[row] - days[row - 1];
    if (gap <= 7 && isoWeekday(days[row - 1]) + gap > 7) weekends++;
  }
  const onWeekends = days.reduce((count, day) => count + (isoWeekday(day) > 5 ? 1 : 0), 0);
  return weekends > 0 && onWeekends <= MOST_WEEKEND_DAYS_FILLED * 2 * weekends;
}

/** For rows so sparse that no common gap between neighbours is a single step. */
function sparseGrid(gaps: GapCount[], times: Float64Array, zone: TimeZone): Grid | null {
  const step = gaps.map(({ gap }) => gap).reduce(greatestCommonDivisor);
  const rules = rulesFor(step, Float64Array.of(times[0], times[0] + step), zone);
  if (gaps.every(({ gap }) => gap >= SHORTEST_MONTH_GAP)) {
    const [day, nextDay] = [0, 1].map((row) => dayNumber(toCalendarTime(times[row], zone)));
    const monthly = monthRules(day, nextDay);
    rules.unshift(...monthly.map((rule): MonthRule => ({ ...rule, count: 1, months: 1 })));
  }
  const grid = bestGrid(rules, times[0], times, zone);
  return grid && isWellFilled(grid, times) ? grid : null;
}

/** The first of the grids that hold the most timestamps, if it holds enough of them. */
function bestGrid(
  rules: readonly FrequencyRule[],
  anchor: number,
  times: Float64Array,
  zone: TimeZone,
): Grid | null {
  const grids = rules.map((rule) => measure(new Frequency(formatAlias(rule)), anchor, times, zone));
  const best = grids.reduce((a, b) => (b.share > a.share ? b : a));
  return best.share >= ENOUGH_ON_GRID ? best : null;
}

function isWellFilled({ frequency }: Grid, times: Float64Array): boolean {
  const points = (times[times.length - 1] - times[0]) / frequency.typicalStep + 1;
  return times.length / points >= SPARSEST_FILL;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

function measure(frequency: Frequency, anchor: number, times: Float64Array, zone: TimeZone): Grid {
  let onGrid = 0;
  if (frequency.advance(anchor, 0, zone) === anchor) {
    for (const time of times) if (frequency.stepsBetween(anchor, time, zone) !== null) onGrid++;
  }
  return { frequency, anchor, share: onGrid / times.length };
}
