import { HOUR, MINUTE, SECOND } from "@foresail/core/internal";

export interface Clock {
  /** Milliseconds since midnight. `24:00` is a whole day. */
  readonly time: number;
  /** `Z`, an offset such as `+02:00`, or empty. */
  readonly offset: string;
}

const TIME = String.raw`(\d{1,2})(?::(\d\d)(?::(\d\d(?:[.,]\d+)?))?)?`;
const HALF_DAY = String.raw`(?: ?([ap])\.?m\.?)?`;
const ZONE = String.raw` ?(z|utc|gmt)?(?:([+-])(\d{1,2}):?(\d\d)?)?`;
const CLOCK = new RegExp(`^${TIME}${HALF_DAY}${ZONE}$`, "i");

/** Reads `13:00`, `1:00:30.5 PM` or `1pm`, with an optional offset. */
export function parseClock(text: string): Clock | null {
  const match = CLOCK.exec(text);
  if (!match) return null;
  const [, hours, minutes, seconds = "0", half, utc, sign, offsetHours, offsetMinutes] = match;
  if (minutes === undefined && half === undefined) return null;

  const hour = half === undefined ? Number(hours) : hourOfDay(Number(hours), half);
  const minute = Number(minutes ?? 0);
  const second = Number(seconds.replace(",", "."));
  const time = hour * HOUR + minute * MINUTE + Math.round(second * SECOND);
  if (!(time <= 24 * HOUR && minute < 60 && second < 60)) return null;

  if (sign === undefined) return { time, offset: utc === undefined ? "" : "Z" };
  return { time, offset: `${sign}${offsetHours.padStart(2, "0")}:${offsetMinutes ?? "00"}` };
}

function hourOfDay(hour: number, half: string): number {
  if (hour > 12) return NaN;
  return (hour % 12) + (half.toLowerCase() === "p" ? 12 : 0);
}
