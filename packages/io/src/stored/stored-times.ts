import { formatOffset, timeOfDay, toWallTime } from "@foresail/core/internal";
import { isoText } from "../cells/written-date.js";

/**
 * Milliseconds since 1970 as ISO text. With no zone they are wall-clock times, and bare dates if
 * all fall at midnight. With one they are instants, shown as its clocks show them.
 */
export function timesAsText(times: readonly unknown[], zone?: string): (string | null)[] {
  const wholeTimes = Array.from(times, (time) => Math.round(Number(time ?? NaN)));
  const hasClock = wholeTimes.some((time) => timeOfDay(time) > 0);
  return wholeTimes.map((time) => {
    if (Number.isNaN(time)) return null;
    if (zone === undefined) return isoText(time, hasClock);
    if (zone === "UTC") return `${isoText(time, true)}Z`;
    const wallTime = toWallTime(time, zone);
    return isoText(wallTime, true) + formatOffset(wallTime - time);
  });
}

/** Times of day, in milliseconds, as `13:00:00`. */
export function clockText(time: number): string {
  return isoText(Math.round(time), true).slice("1970-01-01T".length);
}
