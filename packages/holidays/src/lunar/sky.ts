// Instants here are Julian days. Terrestrial time is taken for universal time: the two differ by
// about a minute in our era.

import { base, moonphase, moonposition, solar } from "astronomia";

const DEGREES_PER_RADIAN = 180 / Math.PI;
const JULIAN_DAY_OF_1970 = 2_440_587.5;
const INDIA_HOURS_AHEAD = 5.5;
const MEAN_NEW_MOON_OF_JANUARY_2000 = 2_451_550.1;

/** The instant at which India's clocks show an hour of a day, counted from 1970-01-01. */
export function instantInIndia(day: number, hour: number): number {
  return JULIAN_DAY_OF_1970 + day + (hour - INDIA_HOURS_AHEAD) / 24;
}

/** The first day on which India's clocks reach an hour at or after an instant. */
export function firstDayAfter(instant: number, hour: number): number {
  return Math.ceil(instant - instantInIndia(0, hour));
}

/** The number of the new moon nearest an instant. That of January 2000 is 0. */
export function nearestLunation(instant: number): number {
  return Math.round((instant - MEAN_NEW_MOON_OF_JANUARY_2000) / moonphase.meanLunarMonth);
}

export function newMoon(lunation: number): number {
  const mean = MEAN_NEW_MOON_OF_JANUARY_2000 + lunation * moonphase.meanLunarMonth;
  return moonphase.newMoon(base.JDEToJulianYear(mean));
}

/** In degrees from the spring equinox. */
export function sunLongitude(instant: number): number {
  return solar.apparentLongitude(base.J2000Century(instant)) * DEGREES_PER_RADIAN;
}

/** How many degrees the moon is ahead of the sun. */
export function elongation(instant: number): number {
  return moonposition.position(instant).lon * DEGREES_PER_RADIAN - sunLongitude(instant);
}

/** Whether an angle is less than half a turn past a mark. */
export function hasPassed(degrees: number, mark: number): boolean {
  return base.pmod(degrees - mark, 360) < 180;
}
