import { ForesailError } from "../errors.js";
import { hideTarget } from "../frame/combine.js";
import type { Frame } from "../frame/frame.js";
import { formatTime, parseTime, type TimeInput } from "../time/timestamp.js";
import { quote } from "../wording.js";

/** A table cut at a forecast's origin. */
export interface Timeline {
  /** The rows up to and including the origin. */
  readonly history: Frame;
  /** The rows after it, with their regressors but not their target. */
  readonly ahead: Frame;
}

/** Cuts at `origin` or, without one that the rows reach, after the last known value of the target. */
export function splitAtOrigin(frame: Frame, origin: TimeInput | undefined): Timeline {
  const length = rowsUpToOrigin(frame, origin);
  return { history: frame.slice(0, length), ahead: hideTarget(frame.slice(length)) };
}

export function rowsUpToOrigin(frame: Frame, origin: TimeInput | undefined): number {
  const end = origin === undefined ? Infinity : parseTime(origin, frame.timeZone);
  const length = frame.time.findLastIndex((time) => time <= end) + 1;
  const known = frame.targetValues().subarray(0, length);
  const lastKnown = known.findLastIndex((value) => !Number.isNaN(value));
  const isStated = end <= frame.time[frame.length - 1];
  if (lastKnown >= 0) return isStated ? length : lastKnown + 1;

  const finding = `Column ${quote(frame.target)} has no values`;
  const hasLaterValues = frame.targetValues().some((value) => !Number.isNaN(value));
  const reason = hasLaterValues
    ? `${finding} up to the origin, ${formatTime(end, frame.timeZone, true)}. Choose a later one.`
    : `${finding}. Give some to learn from.`;
  throw new ForesailError("NOT_ENOUGH_DATA", reason);
}
