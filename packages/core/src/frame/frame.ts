import { ForesailError } from "../errors.js";
import type { Frequency } from "../time/frequency.js";
import { type TimeZone, toWallTime } from "../time/zone.js";
import { observeWarnings, repeatWarnings, type Warning } from "../warnings.js";
import { countOf, quote, quoteNames } from "../wording.js";
import { type Cell, type Column, cellAt, columnLength, isNumeric } from "./column.js";
import { labelOf } from "./fill-gaps.js";
import { unknownColumn } from "./find-columns.js";
import { type FrameOptions, parseFrameOptions } from "./frame-options.js";
import type { FrameContents, Layout } from "./layout.js";
import { readTable } from "./read-table.js";
import { layoutFor, optionsToReread } from "./reread.js";
import type { Table } from "./table.js";
import { sliceAll } from "./timed-rows.js";

/** What every entry point takes: a Frame, or a plain table to make one from. */
export type Data = Frame | Table;

/** Columns with their names, as an object or as pairs. */
export type NamedColumns = Readonly<Record<string, Column>> | Iterable<readonly [string, Column]>;

/** Lets the rest of this package build and take apart frames; not part of the public API. */
export const CONTENTS: unique symbol = Symbol("contents");

/**
 * An immutable table on a regular time grid: one row is one period. Selecting rows or columns
 * shares the underlying arrays, so never write to an array that a frame gave you.
 */
export class Frame {
  /** The time of each row, in epoch milliseconds. */
  readonly time: Float64Array;
  /** The name that the time column had in the table. */
  readonly timeName: string;
  /** The name of the column to forecast, if that is known. A selection may lack the column. */
  readonly target: string | null;
  readonly frequency: Frequency;
  readonly timeZone: TimeZone;
  /** The warnings of the call that returned this frame: `Frame.from` or a `transform`. */
  readonly warnings: readonly Warning[];
  readonly #layout: Layout;
  readonly #columns: ReadonlyMap<string, Column>;

  private constructor({ layout, time, columns }: FrameContents, warnings: readonly Warning[] = []) {
    this.time = time;
    this.timeName = layout.timeName;
    this.target = layout.target;
    this.frequency = layout.frequency;
    this.timeZone = layout.timeZone;
    this.warnings = warnings;
    this.#layout = layout;
    this.#columns = columns;
  }

  /**
   * Sorts a table, leaves one row for each timestamp or period, and adds an empty row for each
   * absent one. A Frame is returned as it is, unless the options ask for something else.
   */
  static from(data: Data, options: FrameOptions = {}): Frame {
    const stated = parseFrameOptions("Frame.from", options);
    if (!(data instanceof Frame)) {
      const { value, warnings } = observeWarnings(() => readTable(data, stated));
      return new Frame(value, warnings);
    }
    repeatWarnings(data.warnings);
    return data.#reread(stated);
  }

  static [CONTENTS](contents: FrameContents, warnings?: readonly Warning[]): Frame {
    return new Frame(contents, warnings);
  }

  get [CONTENTS](): FrameContents {
    return { layout: this.#layout, time: this.time, columns: this.#columns };
  }

  get length(): number {
    return this.time.length;
  }

  /** The names of the columns, in order. The time is an index and not among them. */
  get names(): string[] {
    return [...this.#columns.keys()];
  }

  has(name: string): boolean {
    return this.#columns.has(name);
  }

  column(name: string): Column {
    const column = this.#columns.get(name);
    if (!column) throw unknownColumn(name, this.names);
    return column;
  }

  /** The columns with their names, in order. */
  entries(): [string, Column][] {
    return [...this.#columns];
  }

  /** A numeric column, with NaN for missing values. */
  numbers(name: string): Float64Array {
    const column = this.column(name);
    if (isNumeric(column)) return column;
    throw new ForesailError(
      "INVALID_DATA",
      `Column ${quote(name)} holds categories (${quoteNames(column.levels)}) where numbers are ` +
        "needed. Correct its values, or use another column.",
    );
  }

  /** The values of the column to forecast. */
  targetValues(): Float64Array {
    if (this.target !== null) return this.numbers(this.target);
    const numeric = this.names.filter((name) => isNumeric(this.column(name)));
    const finding =
      numeric.length > 0
        ? `The columns ${quoteNames(numeric)} all hold numbers.`
        : "No column holds only numbers.";
    throw new ForesailError("UNKNOWN_COLUMN", `${finding} Say which column to forecast.`, {
      option: "target",
    });
  }

  /** The times as the series' own clock shows them, for use with `Date`'s UTC methods. */
  wallTime(): Float64Array {
    const zone = this.timeZone;
    return zone === null ? this.time : this.time.map((time) => toWallTime(time, zone));
  }

  /** A row's time as text: `2024-01-31` for daily or slower data at midnight, else in full. */
  timestamp(row: number): string {
    if (this.time[row] === undefined) {
      const reason = `There is no row ${row}: the frame has ${countOf(this.length, "row")}, from 0.`;
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
    return labelOf(this.time[row], this.#layout);
  }

  /** Rows from `start` up to `end`, counted as by `Array.prototype.slice`. */
  slice(start = 0, end: number = this.length): Frame {
    const columns = sliceAll(this.#columns, start, end);
    return new Frame({ layout: this.#layout, time: this.time.subarray(start, end), columns });
  }

  /** The named columns, in the order given. */
  select(names: readonly string[]): Frame {
    return this.withOnly(names.map((name) => [name, this.column(name)] as const));
  }

  /** Adds columns, or replaces those of the same name in their place. */
  with(columns: NamedColumns): Frame {
    return this.#withAdded(new Map(this.#columns), columns);
  }

  /** The same rows with these columns and no others: what a feature block returns. */
  withOnly(columns: NamedColumns): Frame {
    return this.#withAdded(new Map(), columns);
  }

  /** Replaces each numeric column by a new array, and leaves the categories. */
  mapNumbers(change: (values: Float64Array, name: string) => Float64Array): Frame {
    return this.withOnly(
      this.entries().map(([name, column]): [string, Column] => [
        name,
        isNumeric(column) ? change(column, name) : column,
      ]),
    );
  }

  /** Plain rows, with the time as text and null for a missing value. */
  toRows(): Record<string, Cell>[] {
    const entries = this.entries();
    // A feature may be called `month`, as the time column was.
    let timeKey = this.timeName;
    while (this.has(timeKey)) timeKey += "_";
    return Array.from(this.time, (_, row) =>
      Object.fromEntries([
        [timeKey, this.timestamp(row)],
        ...entries.map(([name, column]) => [name, cellAt(column, row)]),
      ]),
    );
  }

  toJSON(): Record<string, Cell>[] {
    return this.toRows();
  }

  #withAdded(columns: Map<string, Column>, added: NamedColumns): Frame {
    for (const [name, column] of entriesOf(added)) {
      this.#checkFits(name, column);
      columns.set(name, column);
    }
    return new Frame({ layout: this.#layout, time: this.time, columns });
  }

  #checkFits(name: string, column: Column): void {
    const isColumn = isNumeric(column) || column?.codes instanceof Int32Array;
    if (isColumn && columnLength(column) === this.length) return;
    throw new ForesailError(
      "INVALID_DATA",
      `Column ${quote(name)} must be a Float64Array or categories, with one value for each of ` +
        `the frame's ${this.length} rows.`,
    );
  }

  #reread(options: FrameOptions): Frame {
    const contents = this[CONTENTS];
    const layout = layoutFor(contents, options);
    if (layout === null) return Frame.from(this.toRows(), optionsToReread(this.#layout, options));
    return layout === contents.layout ? this : new Frame({ ...contents, layout }, this.warnings);
  }
}

/** How a frame was read and put on its grid. */
export function layoutOf(frame: Frame): Layout {
  return frame[CONTENTS].layout;
}

function entriesOf(columns: NamedColumns): Iterable<readonly [string, Column]> {
  return Symbol.iterator in columns ? columns : Object.entries(columns);
}
