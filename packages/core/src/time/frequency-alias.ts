import { DAY } from "./civil.js";
import { FIXED_UNITS, parseDuration } from "./duration.js";
import { MONTH_END, type MonthAnchor } from "./lattice.js";

/** What a frequency alias means. `count` is the number of units in one step. */
export type FrequencyRule =
  | { readonly unit: "millisecond" | "day" | "businessDay"; readonly count: number }
  | { readonly unit: "week"; readonly count: number; readonly weekday: number }
  | MonthRule;

export interface MonthRule {
  readonly unit: "month";
  readonly count: number;
  /** The months in one unit: a month, a quarter or a year. */
  readonly months: 1 | 3 | 12;
  /** A month that holds a point, from 1. */
  readonly phase: number;
  readonly anchor: MonthAnchor;
}

const WEEKDAYS = ["MON", "TUE", "WED", "THU", "FRI", "SAT", "SUN"];
const MONTHS = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];
const MONTHS_IN = { M: 1, Q: 3, A: 12, Y: 12 } as const;
const LETTER_OF = { 1: "M", 3: "Q", 12: "A" } as const;

/** Reads a pandas alias, or returns null. `M-15`, for the 15th of each month, is an addition. */
export function parseAlias(alias: string): FrequencyRule | null {
  const [, multiple, name = ""] = /^([1-9]\d{0,14})?([A-Za-z][\w-]*)$/.exec(alias) ?? [];
  const count = Number(multiple ?? 1);
  const length = parseDuration(name);
  if (length !== null) return fixedRule(count * length);
  if (name === "B") return { unit: "businessDay", count };

  const week = /^W(?:-(\w+))?$/.exec(name);
  if (!week) return parseMonthly(name, count);
  const weekday = WEEKDAYS.indexOf(week[1] ?? "SUN") + 1;
  return weekday > 0 ? { unit: "week", count, weekday } : null;
}

export function fixedRule(length: number): FrequencyRule {
  if (length % DAY === 0) return { unit: "day", count: length / DAY };
  return { unit: "millisecond", count: length };
}

function parseMonthly(name: string, count: number): MonthRule | null {
  const match = /^(B)?([MQAY])([SE])?(?:-([A-Z]{3}))?(?:-([1-9]|[12]\d|3[01]))?$/.exec(name);
  if (!match) return null;
  const [, business, letter, edge, monthName, day] = match;
  const atStart = edge === "S";
  const phase = MONTHS.indexOf(monthName ?? (atStart ? "JAN" : "DEC")) + 1;
  if (phase === 0 || (day && (business || edge))) return null;

  let anchor: MonthAnchor = atStart ? 1 : Number(day ?? MONTH_END);
  if (business) anchor = atStart ? "firstBusinessDay" : "lastBusinessDay";
  const months = MONTHS_IN[letter as keyof typeof MONTHS_IN];
  return { unit: "month", count, months, phase, anchor };
}

/** The one alias that Foresail writes for a rule. */
export function formatAlias(rule: FrequencyRule): string {
  switch (rule.unit) {
    case "millisecond": {
      const [length, aliases] = FIXED_UNITS.filter(([size]) => rule.count % size === 0)[0];
      return multipleOf(rule.count / length, aliases[0]);
    }
    case "day":
      return multipleOf(rule.count, "D");
    case "businessDay":
      return multipleOf(rule.count, "B");
    case "week":
      return multipleOf(rule.count, `W-${WEEKDAYS[rule.weekday - 1]}`);
    case "month":
      return multipleOf(rule.count, formatMonthly(rule));
  }
}

function formatMonthly({ months, phase, anchor }: MonthRule): string {
  const atStart = anchor === 1 || anchor === "firstBusinessDay";
  const business = typeof anchor === "string";
  const name = (business ? "B" : "") + LETTER_OF[months] + (atStart ? "S" : "");
  const isUsualPhase = (phase - (atStart ? 1 : 12)) % months === 0;
  const month = isUsualPhase ? "" : `-${MONTHS[(phase - 1) % months]}`;
  const day = business || atStart || anchor === MONTH_END ? "" : `-${anchor}`;
  return name + month + day;
}

function multipleOf(count: number, name: string): string {
  return count === 1 ? name : `${count}${name}`;
}
