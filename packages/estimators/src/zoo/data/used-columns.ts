import { ForesailError, type Frame } from "@foresail/core";
import {
  findTimeColumn,
  isBlank,
  matchColumn,
  quote,
  type RawColumns,
} from "@foresail/core/internal";
import type { DataSettings } from "../settings/data-settings.js";
import { filterRows } from "./filter-rows.js";
import type { Roles } from "./name-columns.js";

interface Known {
  readonly schema: Frame;
  readonly roles: Roles;
}

/** The name that a zoo knows a header by, since a later table may spell it otherwise. */
export function knownName(header: string, table: RawColumns, { schema, roles }: Known): string {
  const name = matchColumn(header, [roles.time, ...roles.groupKeys, ...schema.names]);
  return name === undefined || table.has(name) ? header : name;
}

/** A soft sensor's table may have no target, and gets an empty one. */
export function underKnownNames(table: RawColumns, data: DataSettings, known: Known): RawColumns {
  const { roles } = known;
  const time = findTime(table, data, roles);
  const nameOf = (header: string): string =>
    header === time ? roles.time : knownName(header, table, known);
  const renamed = new Map([...table].map(([header, cells]) => [nameOf(header), cells]));
  const [{ length }] = table.values();
  return renamed.has(roles.target)
    ? renamed
    : renamed.set(roles.target, new Float64Array(length).fill(NaN));
}

function findTime(table: RawColumns, { timeColumn }: DataSettings, roles: Roles): string {
  return findTimeColumn(table, matchColumn(String(timeColumn ?? roles.time), [...table.keys()]));
}

/** The rows that pass the filters, in the columns that are to be used, with booleans as numbers. */
export function usedColumns(table: RawColumns, data: DataSettings, roles: Roles): RawColumns {
  const { time, target, holiday, groupKeys } = roles;
  const wanted = [...(data.columns ?? table.keys()), time, target, holiday, ...groupKeys];
  const used = [...filterRows(table, data)].filter(([name]) => wanted.includes(name));
  return new Map(
    used.map(([name, cells]) => [name, groupKeys.includes(name) ? cells : asNumbers(cells)]),
  );
}

function asNumbers(cells: ArrayLike<unknown>): ArrayLike<unknown> {
  if (!Array.isArray(cells) || !cells.some((cell) => typeof cell === "boolean")) return cells;
  return cells.map((cell) => (typeof cell === "boolean" ? Number(cell) : cell));
}

export function checkHolidays(name: string, cells: ArrayLike<unknown>): void {
  if (holdsFlags(cells)) return;
  const reason = `The holidayColumn ${quote(name)} must hold only 0 and 1, or true and false.`;
  throw new ForesailError("INVALID_DATA", `${reason} Mark holidays by 1 and other days by 0.`);
}

export function flagColumns(table: RawColumns): string[] {
  return [...table].filter(([, cells]) => holdsFlags(cells)).map(([name]) => name);
}

function holdsFlags(cells: ArrayLike<unknown>): boolean {
  return Array.prototype.every.call(cells, (cell) => cell === 0 || cell === 1 || isBlank(cell));
}
