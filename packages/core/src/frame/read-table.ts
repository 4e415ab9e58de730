import { Frequency } from "../time/frequency.js";
import type { TimeZone } from "../time/zone.js";
import { type Column, takeRows } from "./column.js";
import { findTarget, findTimeColumn, unknownColumn } from "./find-columns.js";
import { readTimes } from "./read-times.js";
import { readCategories, readColumn, readNumbers } from "./read-values.js";
import { placeOnGrid } from "./regular-grid.js";
import { type RawColumns, rawColumnsOf, type Table } from "./table.js";

/** How to read a plain table. Whatever is left out is found from the data. */
export interface FrameOptions {
  /** The time column. */
  readonly time?: string;
  /** The column to forecast. */
  readonly target?: string;
  /** A pandas alias such as `D`, `15min` or `MS`. */
  readonly frequency?: string;
  /** An IANA zone. Without one, timestamps are wall-clock times and Dates are read in UTC. */
  readonly timeZone?: string;
}

/** What stays the same through every selection from a frame. */
export interface Layout {
  readonly timeName: string;
  readonly target: string | null;
  readonly frequency: Frequency;
  readonly timeZone: TimeZone;
}

export interface FrameContents {
  readonly layout: Layout;
  readonly time: Float64Array;
  readonly columns: ReadonlyMap<string, Column>;
}

export function readTable(table: Table, options: FrameOptions): FrameContents {
  const stated = options.frequency === undefined ? undefined : new Frequency(options.frequency);
  const raw = new Map(rawColumnsOf(table));
  const timeName = findTimeColumn(raw, options.time);
  const times = readTimes(timeName, raw.get(timeName) ?? [], options.timeZone);
  raw.delete(timeName);

  const columns = new Map([...raw].map(([name, values]) => [name, readColumn(name, values)]));
  const target = options.target ?? findTarget(columns);
  if (target !== null) columns.set(target, readTarget(raw, target));

  const { frequency, time, rows } = placeOnGrid(times, stated);
  const layout = { timeName, target, frequency, timeZone: times.timeZone };
  return { layout, time, columns: takeAll(columns, rows) };
}

/** Reads more rows of a known series: with its time column, zone, frequency and column kinds. */
export function readTableLike(table: Table, layout: Layout, kinds: ColumnKinds): FrameContents {
  const raw = new Map(rawColumnsOf(table));
  const timeName = findTimeColumn(raw, raw.has(layout.timeName) ? layout.timeName : undefined);
  const times = readTimes(timeName, raw.get(timeName) ?? [], layout.timeZone);
  raw.delete(timeName);

  const columns = new Map<string, Column>();
  for (const [name, values] of raw) {
    const isNumeric = kinds(name);
    if (isNumeric === undefined) columns.set(name, readColumn(name, values));
    else columns.set(name, isNumeric ? readNumbers(name, values) : readCategories(values));
  }
  const { time, rows } = placeOnGrid(times, layout.frequency);
  return { layout, time, columns: takeAll(columns, rows) };
}

/** Tells whether a column is numeric, or gives undefined for one that it does not know. */
export type ColumnKinds = (name: string) => boolean | undefined;

function readTarget(raw: RawColumns, target: string): Float64Array {
  const values = raw.get(target);
  if (!values) throw unknownColumn(target, [...raw.keys()], "target");
  return readNumbers(target, values);
}

function takeAll(columns: ReadonlyMap<string, Column>, rows: Int32Array): Map<string, Column> {
  return new Map([...columns].map(([name, column]) => [name, takeRows(column, rows)]));
}
