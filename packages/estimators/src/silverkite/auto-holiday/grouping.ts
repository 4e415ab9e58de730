import { type Frame, warn } from "@foresail/core";
import { isoWeekday, quote, suggest } from "@foresail/core/internal";
import { mean } from "simple-statistics";
import { type DatesByName, datesByName, lookUpHolidays } from "../../holiday-calendar.js";
import {
  type HolidayEvent,
  type HolidaySettings,
  holidayKey,
  OBSERVED,
  setApart,
  withWindows,
} from "../holidays.js";
import { clusterScores } from "./clustering.js";
import { dayOf, eventOn, type LabelledDates, offsetsAround } from "./days.js";
import type { Grouping } from "./grouping-params.js";
import { dailyValues, scoresOf } from "./scores.js";

interface GroupingSettings extends HolidaySettings {
  readonly grouping: Grouping;
}

type OwnEvents = ReadonlyMap<string, LabelledDates>;

/**
 * An event for each group of days that move the series alike, and the events that are not grouped:
 * the holidays to model separately, and those of the user's own that are no candidates.
 */
export function groupHolidays(
  history: Frame,
  settings: GroupingSettings,
  own: OwnEvents,
): Map<string, HolidayEvent | LabelledDates> {
  const { grouping, holidaysToModelSeparately: choice } = settings;
  const candidates = candidatesOf(settings, own);
  warnOfUnknownWindows(settings, [...candidates.keys()]);
  const { separate, rest } = setApart(candidates, typeof choice === "string" ? null : choice);
  if (grouping.holidayDf === null) {
    for (const name of rest.keys()) {
      if (name.includes(OBSERVED) && !own.has(name)) rest.delete(name);
    }
  }
  const named = withWindows(separate, settings);
  const groups = groupsOf(history, grouping, { named, pooled: withWindows(rest, settings) });
  const ungrouped = [...own].filter(([key]) => grouping.holidayDf !== null || separate.has(key));
  for (const [key] of ungrouped) named.delete(holidayKey(key));
  return new Map<string, HolidayEvent | LabelledDates>([...groups, ...named, ...ungrouped]);
}

function candidatesOf(settings: GroupingSettings, own: OwnEvents): DatesByName {
  const table = settings.grouping.holidayDf;
  if (table) return datesByName(table.date.map((date, i) => ({ date, name: table.eventName[i] })));
  const holidays = lookUpHolidays(settings).filter(({ name }) => !own.has(holidayKey(name)));
  const byName = datesByName(holidays);
  for (const [key, { dates }] of own) byName.set(key, dates);
  return byName;
}

function warnOfUnknownWindows(settings: HolidaySettings, known: readonly string[]): void {
  for (const name of Object.keys(settings.holidayPrePostNumDict ?? {})) {
    if (known.includes(name)) continue;
    const message = `holidayPrePostNumDict has ${quote(name)}, which is not a holiday to group.`;
    warn("UNKNOWN_HOLIDAY", `${message} ${suggest(name, known)}`);
  }
}

/** Only the `pooled` holidays are grouped, but no baseline may rest on a `named` one either. */
function groupsOf(
  history: Frame,
  grouping: Grouping,
  { named, pooled }: Record<"named" | "pooled", ReadonlyMap<string, HolidayEvent>>,
): [string, LabelledDates][] {
  const daily = dailyValues(history);
  const effects = [...pooled.values()].flatMap(effectsOf);
  const holidays = new Set([...effects, ...[...named.values()].flatMap(effectsOf)].flat());
  const baseline = { ...grouping, holidays };
  const kept = effects.flatMap((days) => {
    const scores = scoresOf(days, daily, baseline);
    return isConvincing(scores, grouping) ? { days, score: mean(scores) } : [];
  });
  if (kept.length === 0) {
    warn(
      "NO_HOLIDAY_EFFECTS",
      "autoHoliday found no holiday with an effect to group. Check the holidays, or lower " +
        "minNDays, minSameSignRatio or minAbsAvgScore in autoHolidayParams.",
    );
  }
  const scores = kept.map(({ score }) => score);
  return clusterScores(scores, grouping).map((cluster, index) => {
    const key = `holiday_group_${index}`;
    const days = kept.filter(({ score }) => cluster.includes(score)).flatMap((each) => each.days);
    return [key, eventOn(days, key)];
  });
}

/** The days of each effect: an offset, parted by whether the holiday and the day are weekends. */
function effectsOf({ dates, daysBefore, daysAfter }: HolidayEvent): number[][] {
  const effects = new Map<string, number[]>();
  for (const day of new Set(dates.map(dayOf))) {
    for (const offset of offsetsAround(daysBefore, daysAfter)) {
      const kind = [offset, isWeekend(day), isWeekend(day + offset)].join();
      effects.set(kind, [...(effects.get(kind) ?? []), day + offset]);
    }
  }
  return [...effects.values()];
}

function isWeekend(day: number): boolean {
  return isoWeekday(day) >= 6;
}

function isConvincing(scores: number[], grouping: Grouping): boolean {
  if (scores.length < grouping.minNDays) return false;
  const positive = scores.filter((score) => score > 0).length;
  const negative = scores.filter((score) => score < 0).length;
  return (
    Math.max(positive, negative) / scores.length >= grouping.minSameSignRatio &&
    Math.abs(mean(scores)) >= grouping.minAbsAvgScore
  );
}
