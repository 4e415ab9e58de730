import type { Frame } from "@foresail/core";
import { DAY } from "@foresail/core/internal";

/**
 * Gives each row a slot on the local clock, where every day has as many, so that a lag of a day
 * meets the same hour. An hour that the clocks skip is a gap, and one that they repeat has one slot.
 */
export class ClockGrid {
  readonly #slots: Int32Array;
  /** For each row, and for the end, how many slots the rows before it span. */
  readonly #spans: Int32Array;

  constructor(rows: Frame) {
    const step = rows.frequency.typicalStep;
    const wall = rows.timeZone !== null && step < DAY ? rows.wallTime() : null;
    this.#slots = new Int32Array(rows.length);
    this.#spans = new Int32Array(rows.length + 1);
    for (let row = 0; row < rows.length; row++) {
      this.#slots[row] = wall ? Math.max(0, Math.round((wall[row] - wall[0]) / step)) : row;
      this.#spans[row + 1] = Math.max(this.#spans[row], this.#slots[row] + 1);
    }
  }

  slotsBefore(row: number): number {
    return this.#spans[row];
  }

  /** The values by slot. Of two rows in one slot the first counts, so no slot is ever revised. */
  spread(values: Float64Array): Float64Array {
    const bySlot = new Float64Array(this.#spans[values.length]).fill(NaN);
    for (let row = 0; row < values.length; row++) {
      if (this.#slots[row] >= this.#spans[row]) bySlot[this.#slots[row]] = values[row];
    }
    return bySlot;
  }

  /** The values of the rows from `start` to before `end`, given those of the slots after the rows before. */
  gather(bySlot: Float64Array, start: number, end: number): Float64Array {
    const values = new Float64Array(end - start);
    for (let row = start; row < end; row++) {
      values[row - start] = bySlot[Math.max(0, this.#slots[row] - this.#spans[start])];
    }
    return values;
  }
}
