import type { Frequency } from "../time/frequency.js";
import type { TimeZone } from "../time/zone.js";
import type { Column } from "./column.js";
import type { Absent, Aggregation, Duplicates } from "./frame-options.js";

/**
 * What stays the same through every selection from a frame, and all that it takes to read newer
 * rows in the same way. It is saved with a model, so all but the frequency must be plain data.
 */
export interface Layout {
  readonly timeName: string;
  readonly target: string | null;
  readonly frequency: Frequency;
  readonly timeZone: TimeZone;
  /**
   * A point of the grid to count steps from. Not every row would do: a daily 02:30 is 03:30 on the
   * day when the clocks go forward.
   */
  readonly anchor: number;
  readonly merging: Merging;
}

/** How several rows of the table became one of the frame. */
export interface Merging {
  /** The column that `duplicates` and `aggregation` are for: the target, when it was read. */
  readonly column: string | null;
  readonly duplicates: Duplicates | null;
  /** If not null, rows were put into the periods of the frequency, which is the time scale. */
  readonly aggregation: Aggregation | null;
  /** The pattern of the rows that were aggregated, if they were regular. */
  readonly sampling: Sampling | null;
  /** What `column` is at a timestamp that has no row. */
  readonly absent: Absent;
}

/** The milliseconds from a period's start to its first row, and from its last row to its end. */
export interface Margins {
  readonly start: number;
  readonly end: number;
}

export interface Sampling {
  readonly frequency: string;
  /** What an ordinary period leaves uncovered, such as the hours when a shop is shut. */
  readonly margins: Margins;
}

export interface FrameContents {
  readonly layout: Layout;
  readonly time: Float64Array;
  readonly columns: ReadonlyMap<string, Column>;
}

/** The steps from the anchor to `time`, or null if it is off the grid. */
export function stepAt({ frequency, anchor, timeZone }: Layout, time: number): number | null {
  return frequency.stepsBetween(anchor, time, timeZone);
}

export function timeAt({ frequency, anchor, timeZone }: Layout, step: number): number {
  return frequency.advance(anchor, step, timeZone);
}
