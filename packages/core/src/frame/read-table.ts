import { ForesailError } from "../errors.js";
import { checkOptionNames } from "../option-names.js";
import { string } from "../params/scalar-params.js";
import { Frequency } from "../time/frequency.js";
import { checkZone, type TimeZone } from "../time/zone.js";
import { quote } from "../wording.js";
import { type Column, isNumeric, takeRows } from "./column.js";
import { findTarget, findTimeColumn, unknownColumn } from "./find-columns.js";
import { readTimes } from "./read-times.js";
import { readColumn, readColumnLike, readNumbers } from "./read-values.js";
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

export const FRAME_OPTIONS = ["time", "target", "frequency", "timeZone"] as const;

/** Refuses unknown options and wrong values. `method` names the caller in an error. */
export function checkFrameOptions(method: string, options: FrameOptions): void {
  checkOptionNames(method, options, FRAME_OPTIONS);
  for (const name of FRAME_OPTIONS) {
    const value = options[name] ?? undefined;
    if (value !== undefined) string().parse(value, `The option ${name}`);
  }
  if (typeof options.timeZone === "string") checkZone(options.timeZone);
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
  const stated =
    typeof options.frequency === "string" ? new Frequency(options.frequency) : undefined;
  const raw = new Map(rawColumnsOf(table));
  const timeName = findTimeColumn(raw, options.time ?? undefined);
  const times = readTimes(timeName, raw.get(timeName) ?? [], options.timeZone ?? undefined);
  raw.delete(timeName);

  const columns = new Map([...raw].map(([name, values]) => [name, readColumn(name, values)]));
  const target = options.target ?? findTarget(columns);
  if (target === timeName) {
    const reason = `Column ${quote(target)} is the time. Choose another column to forecast.`;
    throw new ForesailError("INVALID_PARAMETER", reason, { option: "target" });
  }
  if (target !== null) columns.set(target, readTarget(raw, target, columns.get(target)));

  const { frequency, time, rows } = placeOnGrid(times, stated);
  const layout = { timeName, target, frequency, timeZone: times.timeZone };
  return { layout, time, columns: takeAll(columns, rows) };
}

/** Reads more rows of a known series: with its time column, zone, frequency and column kinds. */
export function readTableLike(table: Table, like: FrameContents): FrameContents {
  const { layout } = like;
  const raw = new Map(rawColumnsOf(table));
  const timeName = findTimeColumn(raw, raw.has(layout.timeName) ? layout.timeName : undefined);
  const times = readTimes(timeName, raw.get(timeName) ?? [], layout.timeZone);
  raw.delete(timeName);

  const columns = new Map<string, Column>();
  for (const [name, values] of raw) {
    const known = like.columns.get(name);
    columns.set(name, known ? readColumnLike(name, values, known) : readColumn(name, values));
  }
  const { time, rows } = placeOnGrid(times, layout.frequency);
  return { layout, time, columns: takeAll(columns, rows) };
}

function readTarget(raw: RawColumns, target: string, read: Column | undefined): Float64Array {
  if (read && isNumeric(read)) return read;
  const values = raw.get(target);
  if (!values) throw unknownColumn(target, [...raw.keys()], "target");
  return readNumbers(target, values);
}

function takeAll(columns: ReadonlyMap<string, Column>, rows: Int32Array): Map<string, Column> {
  return new Map([...columns].map(([name, column]) => [name, takeRows(column, rows)]));
}
