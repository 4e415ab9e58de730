import { HOUR, MINUTE, SECOND } from "@foresail/core/internal";
import { offsetNamed } from "./zone-names.js";

export interface Clock {
  /** Milliseconds since midnight. `24:00` is a whole day. */
  readonly time: number;
  /** `Z`, an offset such as `+02:00`, or empty. */
  readonly offset: string;
  /** Whether it names a zone, such as CST, that gives no one offset. */
  readonly hasVagueZone: boolean;
}

const TIME = String.raw`(\d{1,2})(?:[:h](\d\d)(?::(\d\d(?:[.,]\d+)?))?)?`;
const HALF_DAY = String.raw`(?: ?([ap])\.?m\.?)?`;
const ZONE = String.raw` ?([a-z]{1,4})?(?:([+-])(2[0-3]|[01]?\d):?([0-5]\d)?(?: [a-z]{3,4})?)?`;
/** JavaScript writes the zone's name in brackets after its offset. */
const ZONE_IN_WORDS = String.raw`(?:(?<=[+-]\d{4}) \(.*\))?`;
const CLOCK = new RegExp(`^${TIME}${HALF_DAY}${ZONE}${ZONE_IN_WORDS}$`, "i");

/** Reads `13:00`, `1:00:30.5 PM` or `1pm`, with an optional offset or zone abbreviation. */
export function parseClock(text: string): Clock | null {
  const match = CLOCK.exec(text);
  if (!match) return null;
  const [, hours, minutes, seconds = "0", half, zone, sign, offsetHours, offsetMinutes] = match;
  if (minutes === undefined && half === undefined) return null;

  const hour = half === undefined ? Number(hours) : hourOfDay(Number(hours), half);
  const minute = Number(minutes ?? 0);
  const second = Number(seconds.replace(",", "."));
  const time = hour * HOUR + minute * MINUTE + Math.round(second * SECOND);
  if (!(time <= 24 * HOUR && minute < 60 && second < 60)) return null;

  const named = zone === undefined ? "" : offsetNamed(zone.toLowerCase());
  if (named === null) return null;
  if (sign === undefined) return { time, offset: named, hasVagueZone: !!zone && named === "" };
  if (zone !== undefined && named !== "Z") return null;
  const offset = `${sign}${offsetHours.padStart(2, "0")}:${offsetMinutes ?? "00"}`;
  return { time, offset, hasVagueZone: false };
}

function hourOfDay(hour: number, half: string): number {
  if (hour > 12) return NaN;
  return (hour % 12) + (half.toLowerCase() === "p" ? 12 : 0);
}
