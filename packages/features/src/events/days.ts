import { ForesailError, type Frame } from "@foresail/core";
import { DAY, dayNumber, parseTime, quote, toWallTime } from "@foresail/core/internal";
import { levelsOf } from "./layout.js";
import type { Event, EventsSettings } from "./params.js";

/** An event's days in order, with the level of each. */
export interface EventDays {
  readonly days: Int32Array;
  readonly codes: Int32Array;
}

/** The first and last day that each row stands for. */
export interface RowDays {
  readonly first: Float64Array;
  readonly last: Float64Array;
}

type NeighborImpact = EventsSettings["neighborImpact"];

/** A day that several dates reach takes the label of the nearest, or of the earlier on a tie. */
export function eventDays(key: string, event: Event, impact: NeighborImpact): EventDays {
  const stated = statedDays(key, event);
  const codeOfDay = new Map(stated);
  const nearestFirst = offsetsOf(impact).sort((a, b) => Math.abs(a) - Math.abs(b) || b - a);
  for (const offset of nearestFirst) {
    for (const [day, code] of stated) {
      if (!codeOfDay.has(day + offset)) codeOfDay.set(day + offset, code);
    }
  }
  const days = Int32Array.from(codeOfDay.keys()).sort();
  return { days, codes: days.map((day) => codeOfDay.get(day) ?? 0) };
}

function offsetsOf(impact: NeighborImpact): number[] {
  if (typeof impact !== "number") return [...(impact ?? [])];
  return Array.from({ length: Math.abs(impact) }, (_, index) => Math.sign(impact) * (index + 1));
}

function statedDays(key: string, event: Event): Map<number, number> {
  const levels = levelsOf(event);
  const days = event.dates.map((date) => dayNumber(parseTime(date, null)));
  const codeOfDay = new Map<number, number>();
  days.forEach((day, row) => {
    const code = event.labels ? levels.indexOf(event.labels[row]) : 1;
    const earlier = codeOfDay.get(day) ?? code;
    if (earlier !== code) {
      throw new ForesailError(
        "INVALID_PARAMETER",
        `The event ${quote(key)} labels ${event.dates[row]} both ${quote(levels[earlier])} and ` +
          `${quote(levels[code])}, in rows ${days.indexOf(day)} and ${row} (from 0). ` +
          "Put labels that can share a date under different keys.",
      );
    }
    codeOfDay.set(day, code);
  });
  return codeOfDay;
}

export function rowDays(frame: Frame): RowDays {
  const { frequency, timeZone } = frame;
  const own = frame.wallTime().map(dayNumber);
  if (frequency.shortestStep <= DAY) return { first: own, last: own };
  const neighbours = (steps: number): Float64Array =>
    frame.time.map((time) =>
      dayNumber(toWallTime(frequency.advance(time, steps, timeZone), timeZone)),
    );
  return frequency.marksPeriodEnd
    ? { first: neighbours(-1).map((day) => day + 1), last: own }
    : { first: own, last: neighbours(1).map((day) => day - 1) };
}

/** For each row, the level of the first of the event's moved days that the row stands for. */
export function mark(rows: RowDays, { days, codes }: EventDays, shift: number): Int32Array {
  const marked = new Int32Array(rows.first.length);
  let next = 0;
  for (let row = 0; row < marked.length; row++) {
    while (next < days.length && days[next] + shift < rows.first[row]) next++;
    if (next < days.length && days[next] + shift <= rows.last[row]) marked[row] = codes[next];
  }
  return marked;
}
