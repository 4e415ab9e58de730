import type { Frame } from "@foresail/core";
import { isMissingAt } from "@foresail/core/internal";
import { inputOf, type Part, type PartReader, PartValues } from "@foresail/features/internal";

/**
 * For each column that may be used, the fewest rows before the forecast one at which it is known.
 * It is negative for a holiday column that is known a day further.
 */
export type Offsets = ReadonlyMap<string, number>;

/** The parts of one series, as they could have been computed at a forecast's origin. */
export class KnownValues {
  /** The series, with its short gaps filled. */
  readonly frame: Frame;
  readonly #observed: Frame;
  readonly #values: PartValues;
  readonly #latestObserved = new Map<string, Int32Array>();

  /** `observed` has the same rows and columns as `filled`, before any gap was filled. */
  constructor(filled: Frame, observed: Frame) {
    this.frame = filled;
    this.#observed = observed;
    this.#values = new PartValues(filled);
  }

  /**
   * Gives NaN for what was not known. That includes a filled value whose gap was still open, since
   * filling it took a later one.
   */
  reader(part: Part, offsets: Offsets): PartReader {
    const input = inputOf(part);
    if (input === null) return this.#values.reader(part);
    const { column, nearest } = input;
    const closest = offsets.get(column) ?? Infinity;
    if (nearest < closest || !this.frame.has(column)) return () => NaN;
    const read = this.#values.reader(part);
    const latest = this.#latestObservedIn(column);
    return (row) =>
      row - nearest <= latest[Math.min(row - closest, latest.length - 1)] ? read(row) : NaN;
  }

  /** For each row, the last one up to it that has a value, or −1. */
  #latestObservedIn(name: string): Int32Array {
    const known = this.#latestObserved.get(name);
    if (known) return known;
    const column = this.#observed.column(name);
    const latest = new Int32Array(this.#observed.length);
    for (let row = 0; row < latest.length; row++) {
      latest[row] = isMissingAt(column, row) ? (latest[row - 1] ?? -1) : row;
    }
    this.#latestObserved.set(name, latest);
    return latest;
  }
}
