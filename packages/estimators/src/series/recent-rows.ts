// Which rows of a history are worth reading.

import type { Frame } from "@foresail/core";

/** Older rows add time and little accuracy. Of hourly rows this is over three years. */
export const RECENT_ROWS = 30_000;
const CYCLES_KEPT = 6;

/** The time of the first row worth learning from. It has a value. */
export function startOfRecent(history: Frame, seasons: readonly number[]): number {
  const target = history.targetValues();
  const kept = Math.max(RECENT_ROWS, CYCLES_KEPT * (seasons.at(-1) ?? 0));
  let row = Math.max(0, target.findLastIndex(Number.isFinite) + 1 - kept);
  while (Number.isNaN(target[row])) row++;
  return history.time[row];
}

/** The rows from a time on. */
export function rowsFrom(frame: Frame, start: number): Frame {
  const { time } = frame;
  let row = time.length;
  while (row > 0 && time[row - 1] >= start) row--;
  return row === 0 ? frame : frame.slice(row);
}

export function rowsFromFirstValue(history: Frame): number {
  return history.length - history.targetValues().findIndex(Number.isFinite);
}
