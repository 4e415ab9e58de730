import type { TimeZone } from "../time/zone.js";
import { type Column, columnLength, sliceColumn, takeRows } from "./column.js";

/** The times of a table's rows. */
export interface TimeColumn {
  readonly time: Float64Array;
  readonly timeZone: TimeZone;
  /** Where each row stood in the table, from 0, for messages. */
  readonly tableRows: Int32Array;
}

/** Rows in time order, on their way from a table to a regular grid. */
export interface TimedRows extends TimeColumn {
  readonly columns: ReadonlyMap<string, Column>;
}

/** Puts a table's columns in time order. Rows with one timestamp keep their own order. */
export function sortRows(times: TimeColumn, columns: ReadonlyMap<string, Column>): TimedRows {
  const { time, tableRows } = times;
  const isEveryRow = [...columns.values()].every((column) => columnLength(column) === time.length);
  const rows = { ...times, columns: isEveryRow ? columns : takeAll(columns, tableRows) };
  if (time.every((value, row) => row === 0 || value >= time[row - 1])) return rows;
  const order = tableRows.map((_, row) => row).sort((a, b) => time[a] - time[b] || a - b);
  return pickRows(rows, order);
}

export function pickRows(rows: TimedRows, picked: Int32Array): TimedRows {
  return {
    time: new Float64Array(picked.length).map((_, i) => rows.time[picked[i]]),
    timeZone: rows.timeZone,
    tableRows: picked.map((row) => rows.tableRows[row]),
    columns: takeAll(rows.columns, picked),
  };
}

export function takeAll(
  columns: ReadonlyMap<string, Column>,
  rows: Int32Array,
): Map<string, Column> {
  return new Map([...columns].map(([name, column]) => [name, takeRows(column, rows)]));
}

export function sliceAll(
  columns: ReadonlyMap<string, Column>,
  start: number,
  end: number,
): Map<string, Column> {
  return new Map([...columns].map(([name, column]) => [name, sliceColumn(column, start, end)]));
}

/** The row at which each run of equal keys starts. */
export function runStarts(keys: Float64Array): Int32Array {
  const starts = new Int32Array(keys.length);
  let count = 0;
  for (let row = 0; row < keys.length; row++) {
    if (row === 0 || keys[row] !== keys[row - 1]) starts[count++] = row;
  }
  return starts.subarray(0, count);
}
