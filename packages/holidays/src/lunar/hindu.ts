import {
  elongation,
  firstDayAfter,
  hasPassed,
  instantInIndia,
  nearestLunation,
  newMoon,
  sunLongitude,
} from "./sky.js";

/** A festival is kept on the first day on which its lunar day has begun by a certain hour. */
interface HinduFestival {
  /** From new moon to new moon. Chaitra is 0, and the two months before it are -2 and -1. */
  readonly month: number;
  /** The lunar day, from 1 to 30. In each, the moon gains 12 degrees on the sun. */
  readonly tithi: number;
  /** In Indian time. It stands for the time of the rite: dawn, midday, dusk or midnight. */
  readonly hour: number;
}

export const HINDU_FESTIVALS = {
  "Maha Shivaratri": { month: -2, tithi: 29, hour: 24 },
  Holi: { month: -1, tithi: 16, hour: 17 },
  "Ram Navami": { month: 0, tithi: 9, hour: 13 },
  "Mahavir Jayanti": { month: 0, tithi: 13, hour: 6 },
  "Buddha Purnima": { month: 1, tithi: 15, hour: 6 },
  Janmashtami: { month: 4, tithi: 23, hour: 5 },
  Dussehra: { month: 6, tithi: 10, hour: 14 },
  Diwali: { month: 6, tithi: 30, hour: 19 },
  "Guru Nanak Jayanti": { month: 7, tithi: 15, hour: 8 },
} as const satisfies Record<string, HinduFestival>;

const DEGREES_PER_TITHI = 12;
const DEGREES_PER_SIGN = 30;
/** No run of tithis is shorter than this many days for each. */
const SHORTEST_TITHI = 0.8;

const SIDEREAL_YEAR = 365.256_36;
/** The Julian day on which the sun entered the first sign, Mesha, in 2000. */
const MESHA_2000 = 2_451_648;
/** Lahiri's ayanamsa: how many degrees past the equinox the signs begin. */
const AYANAMSA_2000 = 23.857;
const PRECESSION_PER_YEAR = 0.013_97;

/** The day of a festival in a year, counted from 1970-01-01. */
export function hinduDay({ month, tithi, hour }: HinduFestival, year: number): number {
  const elapsed = tithi - 1;
  let day = firstDayAfter(monthStart(month, year) + elapsed * SHORTEST_TITHI, hour);
  while (!hasPassed(elongation(instantInIndia(day, hour)), elapsed * DEGREES_PER_TITHI)) day++;
  return day;
}

/**
 * The last new moon before the sun enters the month's sign. That passes over a leap month, in
 * which the sun enters no sign and these festivals are not kept.
 */
function monthStart(month: number, year: number): number {
  const years = year - 2000 + month / 12;
  const signStart = month * DEGREES_PER_SIGN + AYANAMSA_2000 + years * PRECESSION_PER_YEAR;
  const lunation = nearestLunation(MESHA_2000 + years * SIDEREAL_YEAR);
  const nearest = newMoon(lunation);
  return hasPassed(sunLongitude(nearest), signStart) ? newMoon(lunation - 1) : nearest;
}
