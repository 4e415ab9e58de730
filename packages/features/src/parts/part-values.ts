import type { Frame } from "@foresail/core";
import { cellAt } from "@foresail/core/internal";
import { numericTimeFeature } from "../calendar/time-feature.js";
import { wave } from "../waves.js";
import { exponentialAverages, movingAverages } from "./averages.js";
import type { CalendarPart, HingePart, Part } from "./part.js";

/** A part's value at a row, or NaN if it has none there. */
export type PartReader = (row: number) => number;

const CYCLES = {
  day: { position: "tod", length: 24 },
  week: { position: "tow", length: 7 },
  year: { position: "conti_year", length: 1 },
} as const;

/** Computes parts on the rows of one frame. An offset is only a shift, so each series is made once. */
export class PartValues {
  readonly #frame: Frame;
  readonly #made = new Map<string, Float64Array>();

  constructor(frame: Frame) {
    this.#frame = frame;
  }

  reader(part: Part): PartReader {
    if (part.kind === "hinge") return hinged(this.reader(part.of), part);
    const values = this.#unshifted(part);
    const offset = "offset" in part ? part.offset : 0;
    return (row) => values[row - offset] ?? NaN;
  }

  #unshifted(part: Exclude<Part, HingePart>): Float64Array {
    const key = JSON.stringify({ ...part, offset: 0 });
    const values = this.#made.get(key) ?? this.#make(part);
    this.#made.set(key, values);
    return values;
  }

  #make(part: Exclude<Part, HingePart>): Float64Array {
    const frame = this.#frame;
    switch (part.kind) {
      case "value":
        return frame.numbers(part.column);
      case "movingAverage":
        return movingAverages(frame.numbers(part.column), part.window);
      case "exponentialAverage":
        return exponentialAverages(frame.numbers(part.column), part.window);
      case "level": {
        const column = frame.column(part.column);
        return frame.time.map((_, row) => {
          const cell = cellAt(column, row);
          return cell === null ? NaN : Number(String(cell) === part.level);
        });
      }
      default:
        return calendarValues(part, frame.wallTime());
    }
  }
}

function hinged(read: PartReader, { knot, side }: HingePart): PartReader {
  const sign = side === "above" ? 1 : -1;
  return (row) => Math.max(0, sign * (read(row) - knot));
}

function calendarValues(part: CalendarPart, wallTimes: Float64Array): Float64Array {
  switch (part.kind) {
    case "trend":
      return numericTimeFeature("ct1", wallTimes, part.origin);
    case "weekday":
      return numericTimeFeature("dow", wallTimes, 0).map((day) => Number(day === part.value));
    case "weekdayUpTo":
      return numericTimeFeature("dow", wallTimes, 0).map((day) => Number(day <= part.value));
    case "monthUpTo":
      return numericTimeFeature("month", wallTimes, 0).map((month) => Number(month <= part.value));
    default: {
      const { position, length } = CYCLES[part.period];
      return wave(numericTimeFeature(position, wallTimes, 0), length, part);
    }
  }
}
