import { ForesailError } from "../errors.js";
import { nearestNames } from "../nearest-names.js";
import { quote, quoteNames } from "../wording.js";
import { DAY, dayNumber, HOUR, MINUTE, SECOND, timeOfDay } from "./civil.js";

/** An IANA name or a fixed offset such as `+02:00`. Null means wall-clock times with no zone. */
export type TimeZone = string | null;

type OffsetLookup = (time: number) => number;

const OFFSET = /([+-])(\d{2}):?(\d{2})?(?::(\d{2}))?$/;
const FIXED_ZONE = /^[+-]([01]\d|2[0-3])(:[0-5]\d){1,2}$/;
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

/** Like `toWallTime`, but a day that starts at 01:00, for a clock change, starts at midnight. */
export function toCalendarTime(time: number, zone: TimeZone): number {
  const wallTime = toWallTime(time, zone);
  if (zone === null || timeOfDay(wallTime) === 0) return wallTime;
  const day = dayNumber(wallTime);
  return dayNumber(toWallTime(time - 1, zone)) < day ? day * DAY : wallTime;
}

/** Throws unless `zone` is an IANA name or an offset. */
export function checkZone(zone: string): void {
  lookupFor(zone);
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
  if (byEarlierOffset === byLaterOffset) return byEarlierOffset;
  const valid = [byEarlierOffset, byLaterOffset].filter((t) => t + offsetAt(t) === wallTime);
  return (repeated === "first" ? valid.at(0) : valid.at(-1)) ?? byEarlierOffset;
}

function lookupFor(zone: string): OffsetLookup {
  let lookup = lookups.get(zone);
  if (!lookup) {
    const fixedOffset = FIXED_ZONE.test(zone) ? parseOffset(zone) : undefined;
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
    const nearest = nearestNames(timeZone, Intl.supportedValuesOf("timeZone"));
    const remedy =
      nearest.length > 0
        ? `Did you mean ${quoteNames(nearest, "or")}?`
        : 'Use an IANA name such as "Europe/Paris", or an offset such as "+02:00".';
    const reason = `${quote(timeZone)} is not a time zone. ${remedy}`;
    throw new ForesailError("INVALID_PARAMETER", reason, { option: "timeZone", cause });
  }
}

/** Intl is slow, so ask it about single instants only on days whose offset changes. */
function cachedByDay(lookup: OffsetLookup): OffsetLookup {
  const steadyOffsets = new Map<number, number | null>();
  return (time) => {
    const day = dayNumber(time);
    let steady = steadyOffsets.get(day);
    if (steady === undefined) {
      const atStart = steadyOffsets.get(day - 1) ?? lookup(day * DAY);
      steady = atStart === lookup((day + 1) * DAY) ? atStart : null;
      steadyOffsets.set(day, steady);
    }
    return steady ?? lookup(time);
  };
}
