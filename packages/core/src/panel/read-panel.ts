import { commonest } from "../commonest.js";
import { withZerosUpTo } from "../frame/combine.js";
import { findTimeColumn } from "../frame/find-columns.js";
import { CONTENTS, Frame } from "../frame/frame.js";
import type { FrameOptions } from "../frame/frame-options.js";
import { arrangeRows, readValues } from "../frame/read-table.js";
import { readTimes } from "../frame/read-times.js";
import { Frequency } from "../time/frequency.js";
import type { Group, GroupedTable, SeriesId } from "./groups.js";
import { SeriesLog } from "./outcomes.js";

/** One series of a panel. */
export interface PanelSeries extends SeriesId {
  readonly frame: Frame;
}

/** A series with the last time that may be learned from, if that is not its last known value. */
export interface TrainingSeries extends PanelSeries {
  readonly origin?: string | number;
}

/** How many of the longest series are asked for the frequency that the others are likely to have. */
const SERIES_CONSULTED = 15;

/** Values are read for the whole table, so that a column is of one kind in every series. */
export function readPanel(
  table: GroupedTable,
  options: FrameOptions,
  log: SeriesLog,
): PanelSeries[] {
  const timeName = findTimeColumn(table.columns, options.time);
  const values = readValues(table.columns, timeName, options);
  const read = ({ rows }: Group, likely?: Frequency): Frame => {
    const times = readTimes(table.columns, timeName, { zone: options.timeZone, rows });
    return Frame[CONTENTS](arrangeRows(times, values, { ...options, likely }));
  };

  const longest = table.groups.toSorted((a, b) => b.rows.length - a.rows.length);
  const aliases = longest
    .slice(0, SERIES_CONSULTED)
    .flatMap(
      (group) => new SeriesLog().attempt(group.name, () => read(group).frequency.alias) ?? [],
    );
  const usual = commonest(aliases);
  const likely = usual && new Frequency(usual.value);

  const series = table.groups.flatMap((group) => {
    const { name, keys } = group;
    return log.attempt(name, () => ({ name, keys, frame: read(group, likely) })) ?? [];
  });
  return options.absent === "zero" ? toLastValue(series) : series;
}

/** A series whose rows stop early has been 0 since, up to the last value of any. */
function toLastValue(series: readonly PanelSeries[]): PanelSeries[] {
  const end = series.reduce((latest, { frame }) => {
    const row = frame.targetValues().findLastIndex(Number.isFinite);
    return Math.max(latest, frame.time[row] ?? -Infinity);
  }, -Infinity);
  return series.map(({ frame, ...id }) => {
    const steps = frame.frequency.stepsBetween(frame.time[0], end, frame.timeZone) ?? 0;
    return { ...id, frame: withZerosUpTo(frame, steps + 1) };
  });
}
