import { type Column, ForesailError, type Frame, param, Transformer } from "@foresail/core";
import { DAY, parseTime, quote, rowsUpToOrigin } from "@foresail/core/internal";
import { keepRows } from "./keep-rows.js";

/** The calendar has 10,000 years, and a step far past it is no date. */
const LONGEST_OFFSET = 10_000 * 365 * DAY;

const params = {
  /** The time up to which the target is known. Null is that of its last value. */
  lastTargetTimestamp: param.time().orNull(),
  /** For each column, how many rows after that time it is known. Negative is before. */
  offsets: param.record(param.integer()).default({}),
};

/**
 * Blanks what would not yet be known when a forecast is made: the target after a time, and other
 * columns after their own distance from it. It learns that time for the training rows.
 */
export class AlignmentTransformer extends Transformer<typeof params, number> {
  static readonly id = "AlignmentTransformer";
  static readonly params = params;

  /** Future rows need their history to tell where the target ends. */
  override get lookback(): number {
    const { lastTargetTimestamp, offsets } = this.params;
    return lastTargetTimestamp === null && Object.keys(offsets).length > 0 ? Infinity : 0;
  }

  /** No forecast needs to be fed back to this step. */
  override get shortestLag(): number {
    return Infinity;
  }

  protected override learn(frame: Frame): number {
    const { lastTargetTimestamp, offsets } = this.params;
    for (const [name, offset] of Object.entries(offsets)) checkOffset(frame, name, offset);
    // This throws unless some of the target is left.
    const length = rowsUpToOrigin(frame, lastTargetTimestamp ?? undefined);
    if (lastTargetTimestamp === null) return frame.time[length - 1];
    return parseTime(lastTargetTimestamp, frame.timeZone);
  }

  protected apply(frame: Frame, trainingEnd: number): Frame {
    const { lastTargetTimestamp, offsets } = this.params;
    const end = lastTargetTimestamp === null ? (targetEnd(frame) ?? trainingEnd) : trainingEnd;
    const offsetOf = new Map(Object.entries(offsets));
    if (frame.target !== null) offsetOf.set(frame.target, 0);
    return frame.withOnly(
      frame.entries().map(([name, column]): [string, Column] => {
        const offset = offsetOf.get(name);
        if (offset === undefined) return [name, column];
        const last = lastKnownRow(frame, end, offset);
        return [name, keepRows(column, (row) => row <= last)];
      }),
    );
  }
}

function checkOffset(frame: Frame, name: string, offset: number): void {
  // This throws if the column is absent.
  frame.column(name);
  if (Math.abs(offset) * frame.frequency.typicalStep > LONGEST_OFFSET) {
    const reason = `The offset of ${quote(name)}, ${offset} rows, is longer than the calendar.`;
    throw new ForesailError("INVALID_PARAMETER", `${reason} To keep all of it, leave it out.`);
  }
  if (name !== frame.target || offset === 0) return;
  throw new ForesailError(
    "INVALID_PARAMETER",
    `offsets has the target, ${quote(name)}, from whose end the others are counted. ` +
      "Set lastTargetTimestamp to move it.",
  );
}

function targetEnd(frame: Frame): number | undefined {
  if (frame.target === null || !frame.has(frame.target)) return undefined;
  return frame.time[frame.targetValues().findLastIndex((value) => !Number.isNaN(value))];
}

/** Steps back from the rows, since `end` may lie outside them or between two of them. */
function lastKnownRow({ time, frequency, timeZone }: Frame, end: number, offset: number): number {
  return time.findLastIndex((each) => frequency.advance(each, -offset, timeZone) <= end);
}
