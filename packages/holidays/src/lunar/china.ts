import { dayOfDate } from "@foresail/core/internal";
import { CalendarChinese } from "date-chinese";
import type { DayOff } from "../day-off.js";

/** The Julian day of 1970-01-01 00:00 in Beijing. */
const JULIAN_DAY_OF_1970 = 2_440_587.5 - 8 / 24;

/**
 * China's holidays that follow the sun and moon. The rules of date-holidays use the same library,
 * but solve three years afresh for each day of each holiday.
 */
export function chineseFestivals(year: number): DayOff[] {
  const calendar = new CalendarChinese();
  const dayAt = (midnight: number): number => Math.round(midnight - JULIAN_DAY_OF_1970);
  const lunarDay = (month: number, day: number): number =>
    dayAt(calendar.set(undefined, undefined, month, false, day).toJDE(year));

  const newYear = lunarDay(1, 1);
  // The leap month of 2033 is the eleventh, but the library takes it for the seventh.
  const midAutumn = year === 2033 ? dayOfDate(2033, 9, 8) : lunarDay(8, 15);
  return [
    // Only the first day of the lunar year, so that a window around it means the same each year.
    { name: "Chinese New Year", day: newYear },
    ...[-1, 1, 2].map((offset) => ({ name: "Spring Festival", day: newYear + offset })),
    { name: "Qingming Festival", day: dayAt(calendar.qingming(year)) },
    { name: "Dragon Boat Festival", day: lunarDay(5, 5) },
    { name: "Mid-Autumn Festival", day: midAutumn },
  ];
}
