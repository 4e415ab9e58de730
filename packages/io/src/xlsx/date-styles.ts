import { DAY, SECOND, timeOfDay } from "@foresail/core/internal";
import { isoText } from "../cells/written-date.js";
import { type DateSystem, SERIAL_OF_1970 } from "../columns/conventions.js";
import { clockText } from "../stored/stored-times.js";

/** What a number format shows of a date. */
export interface DateStyle {
  readonly hasDate: boolean;
  readonly hasClock: boolean;
  readonly hasFractions: boolean;
}

/** Formats that files name by number alone (ECMA-376, 18.8.30), as ranges with one like them. */
const BUILT_IN: readonly [first: number, last: number, code: string][] = [
  [14, 17, "y"],
  [18, 21, "h"],
  [22, 22, "y h"],
  [27, 31, "y"],
  [32, 33, "h"],
  [34, 36, "y"],
  [45, 45, "h"],
  [47, 47, "s.0"],
  [50, 58, "y"],
];

/** Quoted and escaped text, padding, colours and locales, and words with letters of dates. */
const NOT_FIELDS = /"[^"]*"|[\\_*].|\[[^\]]*\]|general|am\/pm/g;
const ELAPSED = /\[(?:h+|m+|s+)\]/;

/** Excel counts a 29 February 1900, which never was. */
const PHANTOM_LEAP_DAY = 60;
const YEAR_10000 = 2_958_466;

export function builtInFormat(id: number): string {
  return BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? "";
}

/** Returns null for the format of a number or a duration. */
export function dateStyleOf(format: string): DateStyle | null {
  const code = format.toLowerCase();
  const fields = code.replaceAll(NOT_FIELDS, "");
  if (ELAPSED.test(code) || !/[ymdhs]/.test(fields) || /#|(?<!s\.0*)0/.test(fields)) return null;
  const hasClock = /[hs]/.test(fields);
  return { hasDate: /[yd]/.test(fields) || !hasClock, hasClock, hasFractions: /s\.0/.test(fields) };
}

/** A fraction of a day is seldom exact, so it is rounded to the second unless more is shown. */
export function serialText(serial: number, style: DateStyle, system: DateSystem): string | number {
  if (!(Math.abs(serial) < YEAR_10000)) return serial;
  const step = style.hasFractions ? 1 : SECOND;
  const time = Math.round((serial * DAY) / step) * step;
  if (!style.hasDate && time >= 0 && time <= DAY) return time === DAY ? "24:00" : clockText(time);

  const isEarly = system === 1900 && serial > 0 && serial < PHANTOM_LEAP_DAY;
  const wallTime = time - (SERIAL_OF_1970[system] - (isEarly ? 1 : 0)) * DAY;
  return isoText(wallTime, style.hasClock || timeOfDay(wallTime) > 0);
}
