import { type Categories, ForesailError, Frame, type FrameOptions } from "@foresail/core";
import {
  collectWarnings,
  everySeriesFailed,
  groupRows,
  isBlank,
  lastKnownRow,
  layoutOf,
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
import { checkHolidays, flagColumns, underKnownNames, usedColumns } from "./used-columns.js";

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
  if (roles.holiday !== null) checkHolidays(roles.holiday, columns.get(roles.holiday) ?? []);
  const flags = flagColumns(columns);
  const example = readLongest(split(columns, roles), roles, {
    ...scaleOptions(data, flags.includes(roles.target)),
    timeZone: data.timeZone ?? undefined,
  });
  checkCanScale(example, data);
  const schema = schemaOf(example).with(textElsewhere(example, columns));
  return { schema, roles, flags: flags.filter((name) => name !== roles.target) };
}

/** The longest series that can be read, which shows the grid best. */
function readLongest(
  tables: readonly NamedTable[],
  { time, target }: Roles,
  options: FrameOptions,
): Frame {
  const errors: ForesailError[] = [];
  for (const { table } of tables.toSorted((a, b) => b.table[time].length - a.table[time].length)) {
    try {
      // The rows are read again with the others, and raise their warnings then.
      return collectWarnings(() => Frame.from(table, { time, target, ...options })).value;
    } catch (error) {
      if (!(error instanceof ForesailError)) throw error;
      errors.push(error);
    }
  }
  throw errors[0];
}

/** A column that is empty in one series passes for numbers there, though others have text in it. */
function textElsewhere(example: Frame, columns: RawColumns): [string, Categories][] {
  const isText = (cell: unknown): boolean => typeof cell === "string" && !isBlank(cell);
  return example.names
    .filter((name) => name !== example.target && lastKnownRow(example, name) < 0)
    .filter((name) => Array.from(columns.get(name) ?? []).some(isText))
    .map((name) => [name, { kind: "observed", codes: new Int32Array(0), levels: [] }]);
}

export function readSeries(table: RawColumns, data: DataSettings, reading: Reading): NamedSeries[] {
  const { schema, roles } = reading;
  const columns = usedColumns(underKnownNames(table, data, reading), data, roles);
  if (roles.holiday !== null) checkHolidays(roles.holiday, columns.get(roles.holiday) ?? []);
  // A column of numbers that has only 0 and 1 in this table is still one of numbers.
  const flags = flagColumns(columns).filter(
    (name) => reading.flags.includes(name) || !schema.has(name),
  );
  const read = ({ name, keys, table: own }: NamedTable): NamedSeries => {
    const frame = readLike(own, schema);
    if (layoutOf(schema).merging.aggregation === null) return { name, keys, frame };
    warnOfRepeats(own[roles.time]);
    // The mean of zeros and ones is above 0 just where their maximum is 1.
    const highest = frame.mapNumbers((values, column) =>
      flags.includes(column) ? values.map(Math.ceil) : values,
    );
    return { name, keys, frame: highest };
  };
  const tables = split(columns, roles);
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
