import { ForesailError, Frame } from "@foresail/core";
import {
  collectWarnings,
  everySeriesFailed,
  groupRows,
  quote,
  type RawColumns,
  readLike,
  type SeriesId,
  SeriesLog,
  schemaOf,
  tableOf,
  warnOfFailures,
} from "@foresail/core/internal";
import type { DataSettings } from "../settings/data-settings.js";
import type { Roles } from "./name-columns.js";
import { checkCanScale, scaleOptions, warnOfRepeats } from "./time-scale.js";
import { holdsFlags, underKnownNames, usedColumns } from "./used-columns.js";

/** How a zoo reads its tables. It is settled by the first build, and saved. */
export interface Reading {
  /** A frame with no rows: the grid, the zone, the time scale and the kinds of column. */
  readonly schema: Frame;
  readonly roles: Roles;
  /** The columns of 0 and 1, which a time scale sums up by their maximum. */
  readonly flags: readonly string[];
}

/** One series on its grid. The only series of a table has no keys and an empty name. */
export interface NamedSeries extends SeriesId {
  readonly frame: Frame;
}

interface NamedTable extends SeriesId {
  readonly table: Readonly<Record<string, ArrayLike<unknown>>>;
}

export function learnReading(table: RawColumns, data: DataSettings, roles: Roles): Reading {
  const columns = usedColumns(table, data, roles);
  const flags = [...columns.keys()].filter((name) => holdsFlags(columns.get(name) ?? []));
  if (roles.holiday !== null && !flags.includes(roles.holiday)) {
    const reason = `The holidayColumn ${quote(roles.holiday)} must hold only 0 and 1, or true and false.`;
    throw new ForesailError("INVALID_DATA", `${reason} Mark holidays by 1 and other days by 0.`);
  }
  const lengthOf = (each: NamedTable): number => each.table[roles.time].length;
  const longest = split(columns, roles).reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
  const options = {
    ...scaleOptions(data, flags.includes(roles.target)),
    timeZone: data.timeZone ?? undefined,
  };
  // The rows are read again with the others, and raise their warnings then.
  const { value: frame } = collectWarnings(() =>
    Frame.from(longest.table, { time: roles.time, target: roles.target, ...options }),
  );
  checkCanScale(frame, data);
  return { schema: schemaOf(frame), roles, flags: flags.filter((name) => name !== roles.target) };
}

export function readSeries(table: RawColumns, data: DataSettings, reading: Reading): NamedSeries[] {
  const { schema, roles, flags } = reading;
  const read = ({ name, keys, table: own }: NamedTable): NamedSeries => {
    const frame = readLike(own, schema);
    if (schema.merging.aggregation === null) return { name, keys, frame };
    warnOfRepeats(own[roles.time]);
    // The mean of zeros and ones is above 0 just where their maximum is 1.
    const highest = frame.mapNumbers((values, column) =>
      flags.includes(column) ? values.map(Math.ceil) : values,
    );
    return { name, keys, frame: highest };
  };
  const tables = split(usedColumns(underKnownNames(table, data, reading), data, roles), roles);
  if (roles.groupKeys.length === 0) return tables.map(read);

  const log = new SeriesLog();
  const series = tables.flatMap((each) => log.attempt(each.name, () => read(each)) ?? []);
  if (series.length === 0) throw everySeriesFailed(log.failures);
  log.raiseWarnings();
  warnOfFailures("SERIES_FAILED", "There is no forecast for", log.failures);
  return series;
}

function split(columns: RawColumns, { groupKeys }: Roles): NamedTable[] {
  const table = Object.fromEntries(columns);
  if (groupKeys.length === 0) return [{ name: "", keys: {}, table }];
  const grouped = groupRows(table, groupKeys);
  return grouped.groups.map((group) => ({
    name: group.name,
    keys: group.keys,
    table: tableOf(grouped, group),
  }));
}
