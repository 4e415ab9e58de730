import { dayOfDate } from "@foresail/core/internal";
import type { DayOff } from "../day-off.js";
import { HINDU_FESTIVALS, hinduDay } from "./hindu.js";
import { firstDayAfter, instantInIndia, nearestLunation, newMoon } from "./sky.js";

const ISLAMIC_FESTIVALS = [
  { name: "Ashura", month: 1, dayOfMonth: 10 },
  { name: "Mawlid", month: 3, dayOfMonth: 12 },
  { name: "Eid al-Fitr", month: 10, dayOfMonth: 1 },
  { name: "Eid al-Adha", month: 12, dayOfMonth: 10 },
];

/** The new moon of January 2000 began Shawwal. */
const MONTH_OF_LUNATION_0 = 10;
const DUSK = 18.5;
/** The age in days at which a crescent is taken to be seen. */
const VISIBLE_AGE = 1;

/** India's gazetted holidays that follow the moon. */
export function indianFestivals(year: number): DayOff[] {
  const hindu = Object.entries(HINDU_FESTIVALS).map(([name, festival]) => ({
    name,
    day: hinduDay(festival, year),
  }));
  return [...hindu, ...islamicFestivals(year)];
}

/**
 * A month begins on the day after its crescent is seen. The table of date-holidays is Saudi
 * Arabia's, which is usually a day ahead of India.
 */
function islamicFestivals(year: number): DayOff[] {
  const [start, end] = [dayOfDate(year, 1, 1), dayOfDate(year + 1, 1, 1)];
  const [first, last] = [start, end].map((day) => nearestLunation(instantInIndia(day, 0)));
  const days: DayOff[] = [];
  for (let lunation = first - 1; lunation <= last; lunation++) {
    for (const { name, month, dayOfMonth } of ISLAMIC_FESTIVALS) {
      if ((lunation + MONTH_OF_LUNATION_0 - month) % 12 !== 0) continue;
      const sighting = firstDayAfter(newMoon(lunation) + VISIBLE_AGE, DUSK);
      days.push({ name, day: sighting + dayOfMonth });
    }
  }
  return days.filter(({ day }) => day >= start && day < end);
}
