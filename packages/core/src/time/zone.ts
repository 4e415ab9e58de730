import { ForesailError } from "../errors.js";
import { quote } from "../wording.js";
import { DAY, dayNumber, HOUR, MINUTE, SECOND } from "./civil.js";

/** An IANA name or a fixed offset such as `+02:00`. Null means wall-clock times with no zone. */
export type TimeZone = string | null;

type OffsetLookup = (time: number) => number;

const OFFSET = /([+-])(\d{2}):?(\d{2})?(?::(\d{2}))?$/;
const lookups = new Map<string, OffsetLookup>();

/** The milliseconds of an offset at the end of `text`, or 0 if there is none. */
export function parseOffset(text: string): number {
  const match = OFFSET.exec(text);
  if (!match) return 0;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return sign === "-" ? -size : size;
}

export function formatOffset(offset: number): string {
  const size = new Date(Math.abs(offset)).toISOString().slice(11, 19).replace(/:00$/, "");
  return (offset < 0 ? "-" : "+") + size;
}

/** What the clocks of `zone` show at an instant. */
export function toWallTime(time: number, zone: TimeZone): number {
  return zone === null ? time : time + lookupFor(zone)(time);
}

/**
 * The instant at which the clocks of `zone` show `wallTime`. Of a repeated hour it takes the
 * `repeated` occurrence; a skipped time moves forward by the length of the skip.
 */
export function fromWallTime(
  wallTime: number,
  zone: TimeZone,
  repeated: "first" | "second" = "first",
): number {
  if (zone === null) return wallTime;
  const offsetAt = lookupFor(zone);
  const byEarlierOffset = wallTime - offsetAt(wallTime - DAY);
  const byLaterOffset = wallTime - offsetAt(wallTime + DAY);
  const valid = [byEarlierOffset, byLaterOffset].filter((t) => t + offsetAt(t) === wallTime);
  return (repeated === "first" ? valid.at(0) : valid.at(-1)) ?? byEarlierOffset;
}

function lookupFor(zone: string): OffsetLookup {
  let lookup = lookups.get(zone);
  if (!lookup) {
    const fixedOffset = /^[+-]\d{2}:\d{2}$/.test(zone) ? parseOffset(zone) : undefined;
    lookup = fixedOffset === undefined ? cachedByDay(intlLookup(zone)) : () => fixedOffset;
    lookups.set(zone, lookup);
  }
  return lookup;
}

function intlLookup(timeZone: string): OffsetLookup {
  try {
    const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    return (time) => parseOffset(format.format(time).split("GMT")[1]);
  } catch (cause) {
    throw new ForesailError(
      "INVALID_PARAMETER",
      `${quote(timeZone)} is not a time zone. Use an IANA name such as "Europe/Paris".`,
      { option: "timeZone", cause },
    );
  }
}

/** Intl is slow, so ask it about single instants only on days whose offset changes. */
function cachedByDay(lookup: OffsetLookup): OffsetLookup {
  const atMidnight = new Map<number, number>();
  const offsetOfDay = (day: number): number => {
    const offset = atMidnight.get(day) ?? lookup(day * DAY);
    atMidnight.set(day, offset);
    return offset;
  };
  return (time) => {
    const day = dayNumber(time);
    const offset = offsetOfDay(day);
    return offset === offsetOfDay(day + 1) ? offset : lookup(time);
  };
}
