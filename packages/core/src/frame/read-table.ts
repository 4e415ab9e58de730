import { ForesailError } from "../errors.js";
import { Frequency } from "../time/frequency.js";
import { quote } from "../wording.js";
import { type Column, isNumeric } from "./column.js";
import { findTarget, findTimeColumn, matchColumn, requireColumn } from "./find-columns.js";
import type { FrameOptions } from "./frame-options.js";
import type { FrameContents, Merging } from "./layout.js";
import { mergeDuplicates } from "./merge-rows.js";
import { readTimes } from "./read-times.js";
import { readColumn, readColumnLike, readNumbers } from "./read-values.js";
import { chooseGrid, gridIfPlausible, placeOnGrid } from "./regular-grid.js";
import { resample, resampleLike } from "./resample.js";
import { type RawColumns, rawColumnsOf, type Table } from "./table.js";
import { sortRows, type TimeColumn, type TimedRows } from "./timed-rows.js";

/** The columns of a table other than its time, with what is known of them. */
interface Values {
  readonly timeName: string;
  readonly target: string | null;
  readonly columns: ReadonlyMap<string, Column>;
  readonly merging: Merging;
}

/** Reads a table with options that have been parsed. */
export function readTable(table: Table, options: FrameOptions): FrameContents {
  const raw = rawColumnsOf(table);
  const timeName = findTimeColumn(raw, options.time);
  const times = readTimes(raw, timeName, { zone: options.timeZone });
  return arrangeRows(times, readValues(raw, timeName, options), options);
}

export function readValues(raw: RawColumns, timeName: string, options: FrameOptions): Values {
  const statedTarget = findStatedTarget(options.target, [...raw.keys()], timeName);
  const others = [...raw].filter(([name]) => name !== timeName);
  const columns = new Map(others.map(([name, values]) => [name, readColumn(name, values)]));
  const target = statedTarget ?? findTarget(columns);
  for (const [name, column] of columns) {
    if (name !== target || isNumeric(column)) continue;
    columns.set(name, readNumbers(name, raw.get(name) ?? []));
  }
  return { timeName, target, columns, merging: mergingOf(options, target) };
}

/** Puts the rows that `times` lists on a grid. `likely` is the frequency of other such series. */
export function arrangeRows(
  times: TimeColumn,
  { columns, ...settled }: Values,
  { timeScale, frequency, likely }: FrameOptions & { readonly likely?: Frequency },
): FrameContents {
  const rows = withoutDuplicates(sortRows(times, columns), settled.merging);
  const known = { ...settled, timeZone: times.timeZone };
  if (timeScale !== undefined) {
    return resample(rows, { ...known, frequency: new Frequency(timeScale) });
  }
  const grid =
    frequency === undefined
      ? ((likely && gridIfPlausible(rows, likely)) ?? chooseGrid(rows))
      : chooseGrid(rows, new Frequency(frequency));
  return placeOnGrid(rows, { ...known, frequency: grid.frequency, anchor: grid.anchor });
}

/** Reads more rows of a known series, with its layout and its kinds of column. */
export function readTableLike(table: Table, like: FrameContents): FrameContents {
  const { layout } = like;
  const raw = new Map(rawColumnsOf(table));
  const timeName = findTimeColumn(raw, matchColumn(layout.timeName, [...raw.keys()]));
  const times = readTimes(raw, timeName, { zone: layout.timeZone });
  raw.delete(timeName);

  const { target } = layout;
  const targetHeader = target === null ? undefined : matchColumn(target, [...raw.keys()]);
  const columns = new Map<string, Column>();
  for (const [header, values] of raw) {
    const name = header === targetHeader && !like.columns.has(header) ? (target ?? header) : header;
    const known = like.columns.get(name);
    columns.set(name, known ? readColumnLike(header, values, known) : readColumn(header, values));
  }

  const rows = withoutDuplicates(sortRows(times, columns), layout.merging);
  if (layout.merging.aggregation !== null) return resampleLike(rows, like);
  const { anchor } = chooseGrid(rows, layout.frequency, layout.anchor);
  return placeOnGrid(rows, { ...layout, anchor });
}

function findStatedTarget(
  stated: string | undefined,
  names: readonly string[],
  timeName: string,
): string | undefined {
  if (stated === undefined) return undefined;
  const others = names.filter((name) => name !== timeName);
  if (matchColumn(stated, names) !== timeName) return requireColumn(stated, others, "target");
  const reason = `Column ${quote(timeName)} is the time. Choose another column to forecast.`;
  throw new ForesailError("INVALID_PARAMETER", reason, { option: "target" });
}

function mergingOf(options: FrameOptions, target: string | null): Merging {
  const { duplicates = null, absent = "missing" } = options;
  const aggregation = options.timeScale === undefined ? null : (options.aggregation ?? "mean");
  const ofTarget = duplicates === "sum" ? duplicates : (aggregation ?? "mean");
  if (target === null && (ofTarget !== "mean" || absent === "zero")) {
    const taken = ofTarget === "mean" ? "zeros" : ofTarget;
    const reason = `Only the column to forecast takes the ${taken}. Say which column that is.`;
    throw new ForesailError("UNKNOWN_COLUMN", reason, { option: "target" });
  }
  return { column: target, duplicates, aggregation, sampling: null, absent };
}

/** To a time scale, rows with one timestamp are ordinary rows, unless a choice was stated. */
function withoutDuplicates(rows: TimedRows, merging: Merging): TimedRows {
  const areOrdinary = merging.aggregation !== null && merging.duplicates === null;
  return areOrdinary ? rows : mergeDuplicates(rows, merging);
}
