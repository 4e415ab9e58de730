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
import { chooseGrid, placeOnGrid } from "./regular-grid.js";
import { resample, resampleLike } from "./resample.js";
import { rawColumnsOf, type Table } from "./table.js";
import { sortRows, type TimedRows } from "./timed-rows.js";

/** Reads a table with options that have been parsed. */
export function readTable(table: Table, options: FrameOptions): FrameContents {
  const raw = new Map(rawColumnsOf(table));
  const timeName = findTimeColumn(raw, options.time);
  const statedTarget = findStatedTarget(options.target, [...raw.keys()], timeName);
  const times = readTimes(raw, timeName, options.timeZone);
  raw.delete(timeName);

  const columns = new Map([...raw].map(([name, values]) => [name, readColumn(name, values)]));
  const target = statedTarget ?? findTarget(columns);
  for (const [name, column] of columns) {
    if (name !== target || isNumeric(column)) continue;
    columns.set(name, readNumbers(name, raw.get(name) ?? []));
  }

  const merging = mergingOf(options, target);
  const rows = withoutDuplicates(sortRows(times, columns), merging);
  const known = { timeName, target, timeZone: times.timeZone, merging };
  if (options.timeScale !== undefined) {
    return resample(rows, { ...known, frequency: new Frequency(options.timeScale) });
  }
  const stated = options.frequency === undefined ? undefined : new Frequency(options.frequency);
  const { frequency, anchor } = chooseGrid(rows, stated);
  return placeOnGrid(rows, { ...known, frequency, anchor });
}

/** Reads more rows of a known series, with its layout and its kinds of column. */
export function readTableLike(table: Table, like: FrameContents): FrameContents {
  const { layout } = like;
  const raw = new Map(rawColumnsOf(table));
  const timeName = findTimeColumn(raw, matchColumn(layout.timeName, [...raw.keys()]));
  const times = readTimes(raw, timeName, layout.timeZone);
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
  const duplicates = options.duplicates ?? null;
  const aggregation = options.timeScale === undefined ? null : (options.aggregation ?? "mean");
  const ofTarget = duplicates === "sum" ? duplicates : (aggregation ?? "mean");
  if (target === null && ofTarget !== "mean") {
    const reason = `Only the column to forecast takes the ${ofTarget}. Say which column that is.`;
    throw new ForesailError("UNKNOWN_COLUMN", reason, { option: "target" });
  }
  return { column: target, duplicates, aggregation, sampling: null };
}

/** To a time scale, rows with one timestamp are ordinary rows, unless a choice was stated. */
function withoutDuplicates(rows: TimedRows, merging: Merging): TimedRows {
  const areOrdinary = merging.aggregation !== null && merging.duplicates === null;
  return areOrdinary ? rows : mergeDuplicates(rows, merging);
}
