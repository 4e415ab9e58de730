import type { Frame } from "@foresail/core";
import { findTimeColumn, isBlank, matchColumn, type RawColumns } from "@foresail/core/internal";
import type { DataSettings } from "../settings/data-settings.js";
import { filterRows } from "./filter-rows.js";
import type { Roles } from "./name-columns.js";

/** A later table may spell its headers otherwise, and a soft sensor's may have no target. */
export function underKnownNames(
  table: RawColumns,
  data: DataSettings,
  { schema, roles }: { readonly schema: Frame; readonly roles: Roles },
): RawColumns {
  const known = [roles.time, ...roles.groupKeys, ...schema.names];
  const time = findTime(table, data, roles);
  const nameOf = (header: string): string =>
    header === time ? roles.time : (matchColumn(header, known) ?? header);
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

export function holdsFlags(cells: ArrayLike<unknown>): boolean {
  return Array.prototype.every.call(cells, (cell) => cell === 0 || cell === 1 || isBlank(cell));
}
