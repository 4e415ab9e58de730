import { ForesailError } from "@foresail/core";
import {
  concatRows,
  exceedsLimit,
  lastKnownRow,
  parseTime,
  quote,
  resize,
  startingRow,
} from "@foresail/core/internal";
import type { DataSettings } from "../settings/data-settings.js";
import type { NamedSeries } from "./read-series.js";
import { TimeAxis } from "./time-axis.js";

const BEFORE_FIRST_ROW = -1;

/** Series on one axis, and how far each column is known. */
export interface Aligned {
  readonly axis: TimeAxis;
  /** All start at row 0 of the axis. */
  readonly series: readonly NamedSeries[];
  readonly target: string;
  /** The rows of the first and the last target value in the table, of any series. */
  readonly targetSpan: { readonly first: number; readonly last: number };
  /** The origin of the production forecast. */
  readonly origin: number;
  /** For each column that has values, the rows after an origin up to which it is known. */
  readonly availability: ReadonlyMap<string, number>;
}

interface Aligning {
  readonly target: string;
  readonly alignment: DataSettings["alignment"];
  /** The origin to use if the table has no target value and the settings name none. */
  readonly lastKnownTime?: number;
}

export function align(given: readonly NamedSeries[], aligning: Aligning): Aligned {
  const { target } = aligning;
  const series = fromOneStart(given);
  const axis = new TimeAxis(series[0].frame);
  const ends = lastKnownRows(series);
  const origin =
    statedOrigin(axis, series, aligning) ?? ends.get(target) ?? originWithoutTarget(axis, aligning);

  const last = ends.get(target) ?? origin;
  const availability = new Map([...ends].map(([name, end]) => [name, end - last]));
  for (const [column, rows] of statedAvailability(axis, origin, aligning)) {
    if (availability.has(column)) availability.set(column, rows);
  }
  const first = series
    .map(({ frame }) => frame.targetValues().findIndex(Number.isFinite))
    .reduce((earliest, row) => (row < 0 ? earliest : Math.min(earliest, row)), last);
  return { axis, series, target, targetSpan: { first, last }, origin, availability };
}

function statedAvailability(
  axis: TimeAxis,
  origin: number,
  { target, alignment }: Aligning,
): [column: string, rows: number][] {
  return (alignment?.dataUntil ?? []).map(({ column, baseUnit, offset }) => {
    const rows = axis.lastRowUpTo(axis.timeAfter(origin, { baseUnit, value: offset })) - origin;
    if (column !== target || rows <= 0) return [String(column), rows];
    const reason = `The alignment has the target ${quote(target)} known after its own last timestamp.`;
    throw new ForesailError("INVALID_PARAMETER", `${reason} Give it an offset of 0 or less.`);
  });
}

function fromOneStart(series: readonly NamedSeries[]): NamedSeries[] {
  const earliest = series.reduce((a, b) => (b.frame.time[0] < a.frame.time[0] ? b : a));
  const start = earliest.frame.slice(0, 1).select([]);
  return series.map((each) => {
    const rows = startingRow(start, each.frame);
    return rows === 0 ? each : { ...each, frame: concatRows(resize(start, rows), each.frame) };
  });
}

function lastKnownRows(series: readonly NamedSeries[]): Map<string, number> {
  const ends = new Map<string, number>();
  for (const { frame } of series) {
    for (const name of frame.names) {
      const end = lastKnownRow(frame, name);
      if (end > (ends.get(name) ?? -1)) ends.set(name, end);
    }
  }
  return ends;
}

function statedOrigin(
  axis: TimeAxis,
  series: readonly NamedSeries[],
  { alignment }: Aligning,
): number | undefined {
  const stated = alignment?.lastTargetTimestamp ?? null;
  if (stated === null) return undefined;
  const origin = axis.lastRowUpTo(parseTime(stated, axis.timeZone));
  const end = series.reduce((latest, { frame }) => Math.max(latest, frame.length - 1), 0);
  if (origin >= BEFORE_FIRST_ROW && !exceedsLimit("gapRows", origin - end)) return origin;
  throw new ForesailError(
    "INVALID_PARAMETER",
    `The lastTargetTimestamp ${quote(stated)} lies outside the table, which runs from ` +
      `${axis.timestamp(0)} to ${axis.timestamp(end)}. Choose a time between the two.`,
  );
}

/** A soft sensor goes on from its last target, or from the table's first row if that is later. */
function originWithoutTarget(axis: TimeAxis, { target, lastKnownTime }: Aligning): number {
  if (lastKnownTime !== undefined) {
    return Math.max(BEFORE_FIRST_ROW, axis.lastRowUpTo(lastKnownTime));
  }
  const reason = `Column ${quote(target)} has no values. Give some to learn from.`;
  throw new ForesailError("NOT_ENOUGH_DATA", reason);
}
