import { ForesailError } from "../errors.js";
import { exceedsLimit, limitError } from "../limits.js";
import { END_OF_TIME } from "../time/civil.js";
import { toWallTime } from "../time/zone.js";
import { observeWarnings, repeatWarnings } from "../warnings.js";
import { countOf, quote } from "../wording.js";
import {
  type Column,
  isMissingAt,
  isNumeric,
  joinCategories,
  joinNumbers,
  missingColumn,
} from "./column.js";
import { isTooLongToFill } from "./fill-gaps.js";
import { CONTENTS, type Data, Frame, layoutOf } from "./frame.js";
import { type Layout, stepAt, timeAt } from "./layout.js";
import { readTableLike } from "./read-table.js";

/** Reads more rows of the series that `like` holds. */
export function readLike(data: Data, like: Frame): Frame {
  if (!(data instanceof Frame)) return Frame[CONTENTS](readTableLike(data, like[CONTENTS]));
  repeatWarnings(data.warnings);
  const isResampled = layoutOf(like).merging.aggregation !== null;
  const needsResampling = isResampled && data.frequency.alias !== like.frequency.alias;
  if (needsResampling && data.length > 0) return readLike(data.toRows(), like);
  const isSameZone = data.timeZone === like.timeZone;
  if (isSameZone && data.target === like.target) return data;
  if (!isSameZone && data.length > 0) return readLike(data.toRows(), like);
  const contents = data[CONTENTS];
  const layout = { ...contents.layout, target: like.target, timeZone: like.timeZone };
  return Frame[CONTENTS]({ ...contents, layout });
}

/** Throws if a frame is empty. `role` says which it is, as the start of a sentence. */
export function requireRows(frame: Frame, role: string): Frame {
  if (frame.length > 0) return frame;
  const reason = `${role} has no rows. Check the slice or filter that made it.`;
  throw new ForesailError("NOT_ENOUGH_DATA", reason);
}

/** Runs work that makes a frame, and gives the frame the warnings raised on the way. */
export function frameWithWarnings(work: () => Frame): Frame {
  const { value, warnings } = observeWarnings(work);
  if (warnings.length === 0 && value.warnings.length === 0) return value;
  return Frame[CONTENTS](value[CONTENTS], warnings);
}

/** A frame with no rows that remembers the layout and the kinds of column. */
export function schemaOf(frame: Frame): Frame {
  return emptyRows(frame, new Float64Array(0));
}

/** The `count` rows that follow a frame, with every value missing. */
function rowsAfter(frame: Frame, count: number): Frame {
  requireRows(frame, "The series to extend");
  const going = `Going ${countOf(count, "step")} past ${frame.timestamp(frame.length - 1)}`;
  const remedy = "Check the horizon and the timestamps.";
  if (exceedsLimit("horizon", count)) throw limitError("horizon", `${going} is too far`, remedy);
  if (exceedsLimit("rows", frame.length + count)) {
    throw limitError("rows", `${going} would make ${frame.length + count} rows`, remedy);
  }
  const { grid, step: last } = locate(frame, frame.length - 1);
  if (passesCalendar(grid, last + count)) {
    throw new ForesailError("LIMIT_EXCEEDED", `${going} would pass the year 9999. ${remedy}`);
  }
  const time = new Float64Array(count).map((_, row) => timeAt(grid, last + row + 1));
  return emptyRows(frame, time);
}

function passesCalendar(grid: Layout, step: number): boolean {
  // A Date cannot hold a time that is far out of range, so a rough answer comes first.
  if (grid.anchor + step * grid.frequency.shortestStep >= 2 * END_OF_TIME) return true;
  return toWallTime(timeAt(grid, step), grid.timeZone) >= END_OF_TIME;
}

/** Counts from the row itself if it has left the grid, as when a saved zone's rules are revised. */
function locate(frame: Frame, row: number): { grid: Layout; step: number } {
  const grid = layoutOf(frame);
  const step = stepAt(grid, frame.time[row]);
  if (step !== null) return { grid, step };
  return { grid: { ...grid, anchor: frame.time[row] }, step: 0 };
}

function emptyRows(like: Frame, time: Float64Array): Frame {
  const columns = new Map<string, Column>();
  for (const [name, column] of like.entries()) {
    columns.set(name, missingColumn(column, time.length));
  }
  return Frame[CONTENTS]({ layout: layoutOf(like), time, columns });
}

/** One frame after another. A column that either lacks is missing on its rows. */
export function concatRows(first: Frame, second: Frame): Frame {
  const columns = new Map<string, Column>();
  for (const name of new Set([...first.names, ...second.names])) {
    const like = (first.has(name) ? first : second).column(name);
    const [head, tail] = [first, second].map((frame) =>
      frame.has(name) ? frame.column(name) : missingColumn(like, frame.length),
    );
    columns.set(name, joinColumns(name, head, tail));
  }
  const time = joinNumbers(first.time, second.time);
  return Frame[CONTENTS]({ layout: layoutOf(first), time, columns });
}

function joinColumns(name: string, head: Column, tail: Column): Column {
  if (isNumeric(head) && isNumeric(tail)) return joinNumbers(head, tail);
  if (!isNumeric(head) && !isNumeric(tail)) return joinCategories(head, tail);
  throw new ForesailError(
    "INVALID_DATA",
    `Column ${quote(name)} holds numbers in some rows and categories in others. Use one kind.`,
  );
}

/** The row of `frame`'s grid at which `other` starts. It may be negative or past the end. */
export function startingRow(frame: Frame, other: Frame): number {
  const { frequency } = frame;
  const { grid, step: start } = locate(frame, 0);
  const first = stepAt(grid, other.time[0]);
  // Days and business days have one step, and part only at a weekend.
  const last = stepAt(grid, other.time[other.length - 1]);
  const isSameStep = other.frequency.typicalStep === frequency.typicalStep;
  if (first !== null && isSameStep && last === first + other.length - 1) {
    return first - start;
  }
  throw new ForesailError(
    "INVALID_DATA",
    `The rows from ${other.timestamp(0)}, at frequency ${other.frequency}, do not continue the ` +
      `series from ${frame.timestamp(0)} at frequency ${frequency}. Put them on its grid.`,
  );
}

/** `older` up to where `newer` starts, empty rows across any gap, and then `newer`. */
export function overlay(older: Frame, newer: Frame): Frame {
  const start = startingRow(older, newer);
  if (start <= 0) return newer;
  const gap = start - older.length;
  if (isTooLongToFill(gap, older.length + newer.length)) {
    const finding = `The rows from ${newer.timestamp(0)} leave ${gap} empty ones before them`;
    throw limitError("gapRows", finding, "Check their timestamps.");
  }
  return concatRows(resize(older, start), newer);
}

/** Cuts a frame to `length` rows, or extends it with empty ones. */
export function resize(frame: Frame, length: number): Frame {
  if (length <= frame.length) return frame.slice(0, length);
  return concatRows(frame, rowsAfter(frame, length - frame.length));
}

/** Extends a frame to `length` rows, on which its target is 0. */
export function withZerosUpTo(frame: Frame, length: number): Frame {
  if (length <= frame.length) return frame;
  const longer = resize(frame, length);
  return longer.with([[frame.target ?? "", longer.targetValues().fill(0, frame.length)]]);
}

/** Blanks the target, so that nothing downstream can see it. */
export function hideTarget(frame: Frame): Frame {
  if (frame.target === null || !frame.has(frame.target)) return frame;
  return frame.with([[frame.target, new Float64Array(frame.length).fill(NaN)]]);
}

/** The last row at which a column has a value, or −1. */
export function lastKnownRow(frame: Frame, name: string): number {
  const column = frame.column(name);
  return frame.time.findLastIndex((_, row) => !isMissingAt(column, row));
}
