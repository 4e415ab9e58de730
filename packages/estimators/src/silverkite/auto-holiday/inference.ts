import { type Frame, warn } from "@foresail/core";
import { windowSuffix } from "@foresail/features/internal";
import { mean, sum } from "simple-statistics";
import { type Holiday, lookUpHolidays } from "../../holiday-calendar.js";
import { type HolidaySettings, holidayKey, OBSERVED } from "../holidays.js";
import { dayOf, eventOn, type LabelledDates, offsetsAround } from "./days.js";
import { type DailyValues, dailyValues, scoresOf, WEEK_EITHER_SIDE } from "./scores.js";

const SEARCH_DAYS = 2;
/** The effects that make up this share of all the scores get an event each. */
const INDEPENDENT_SHARE = 0.8;
/** Further effects, up to this share, are pooled by sign. */
const TOGETHER_SHARE = 0.99;
/** How far a day off can be from the holiday that it stands in for. */
const OBSERVED_WITHIN_DAYS = 3;

/** One holiday of one country, or one of the days around it. */
interface Effect {
  readonly key: string;
  readonly days: readonly number[];
  readonly score: number;
}

/** Events for the holidays, and the days around them, that move the series most. */
export function inferHolidays(
  history: Frame,
  settings: HolidaySettings,
): Map<string, LabelledDates> {
  const daily = dailyValues(history);
  const effects = effectsOf(daysByHoliday(lookUpHolidays(settings)), daily);
  if (effects.length === 0) {
    warn(
      "NO_HOLIDAY_EFFECTS",
      "autoHoliday found no holiday to score in the training rows. " +
        "Check holidayCalendar and holidayLookupCountries, or fit on more days.",
    );
  }
  effects.sort((a, b) => Math.abs(b.score) - Math.abs(a.score));
  const total = sum(effects.map(({ score }) => Math.abs(score)));
  const daysByKey = new Map<string, number[]>();
  let before = 0;
  for (const { key, days, score } of effects) {
    if (before >= TOGETHER_SHARE * total) break;
    const pool = score > 0 ? "Holiday_positive_group" : "Holiday_negative_group";
    const chosen = before < INDEPENDENT_SHARE * total ? key : pool;
    daysByKey.set(chosen, [...(daysByKey.get(chosen) ?? []), ...days]);
    before += Math.abs(score);
  }
  const independent = new Set(effects.map(({ key }) => key));
  return new Map(
    [...daysByKey].map(([key, days]) => [key, eventOn(days, independent.has(key) ? key : "event")]),
  );
}

/** One holiday a date, the first country's, and each on the day when it is observed. */
function daysByHoliday(holidays: readonly Holiday[]): Map<string, number[]> {
  const byDay = new Map<number, { key: string; isObserved: boolean }>();
  for (const { country, name, date } of holidays) {
    const day = dayOf(date);
    const key = holidayKey(`${country}_${name.replaceAll(OBSERVED, "")}`);
    if (!byDay.has(day)) byDay.set(day, { key, isObserved: name.includes(OBSERVED) });
  }
  const nearby = offsetsAround(OBSERVED_WITHIN_DAYS, OBSERVED_WITHIN_DAYS);
  const byKey = new Map<string, number[]>();
  for (const [day, { key, isObserved }] of byDay) {
    const hasStandIn = nearby
      .map((offset) => byDay.get(day + offset))
      .some((other) => other?.isObserved && other.key === key);
    if (isObserved || !hasStandIn) byKey.set(key, [...(byKey.get(key) ?? []), day]);
  }
  return byKey;
}

function effectsOf(byHoliday: ReadonlyMap<string, number[]>, daily: DailyValues): Effect[] {
  const holidays = new Set([...byHoliday.values()].flat());
  const baseline = { baselineOffsets: WEEK_EITHER_SIDE, useRelativeScore: false, holidays };
  return [...byHoliday].flatMap(([holiday, ownDays]) =>
    offsetsAround(SEARCH_DAYS, SEARCH_DAYS).flatMap((offset) => {
      const days = ownDays.map((day) => day + offset);
      const scores = scoresOf(days, daily, baseline);
      if (scores.length === 0) return [];
      return { key: holiday + windowSuffix(offset), days, score: mean(scores) };
    }),
  );
}
