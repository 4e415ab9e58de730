import { dayNumber, toWallTime } from "@foresail/core/internal";
import { rowsPerDay } from "../../rows-per-day.js";
import type { TimeAxis } from "../data/time-axis.js";
import type { Slot } from "../schedule.js";

/** How far ahead a forecast was made. */
export interface Distance {
  /** The last time at which the target was known. */
  readonly origin: string;
  readonly samplesAhead: number;
  /** The calendar days from the origin, such as `D+1`. */
  readonly relativeDistance: string;
  /** The steps of its day of the horizon, such as `S+1:S+24`. */
  readonly bin: string;
}

/** The texts that say when a forecast is for and from. Many forecasts share each timestamp. */
export class SlotLabels {
  readonly #axis: TimeAxis;
  readonly #timestamps = new Map<number, string>();

  constructor(axis: TimeAxis) {
    this.#axis = axis;
  }

  timestamp(row: number): string {
    const text = this.#timestamps.get(row) ?? this.#axis.timestamp(row);
    this.#timestamps.set(row, text);
    return text;
  }

  distance({ origin, step, from, to }: Slot): Distance {
    const axis = this.#axis;
    const dayOf = (row: number): number => dayNumber(toWallTime(axis.timeAt(row), axis.timeZone));
    const perDay = rowsPerDay(axis.frequency);
    const end = Math.ceil(step / perDay) * perDay;
    return {
      origin: this.timestamp(origin),
      samplesAhead: step,
      relativeDistance: `D+${dayOf(origin + step) - dayOf(origin)}`,
      bin: `S+${Math.max(from, end - perDay + 1)}:S+${Math.min(to, end)}`,
    };
  }
}
