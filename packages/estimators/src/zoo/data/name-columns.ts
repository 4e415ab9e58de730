import { ForesailError } from "@foresail/core";
import { findTimeColumn, quote, type RawColumns, requireColumn } from "@foresail/core/internal";
import { conflict } from "../settings/conflicts.js";
import type { ColumnReference, DataSettings } from "../settings/data-settings.js";

/** A job's own settings, with each column by the name that it has in the job's table. */
export function withColumnNames(data: DataSettings, table: RawColumns): DataSettings {
  const headers = [...table.keys()];
  const nameOf = (column: ColumnReference, setting: string): string => {
    if (typeof column === "string") return requireColumn(column, headers, `data.${setting}`);
    if (column <= headers.length) return headers[column - 1];
    const reason = `${setting} names column ${column}, but the table has ${headers.length}. They count from 1.`;
    throw new ForesailError("UNKNOWN_COLUMN", reason);
  };
  const one = (setting: "timeColumn" | "targetColumn" | "holidayColumn"): string | null => {
    const column = data[setting];
    return column === null ? null : nameOf(column, setting);
  };
  const each = (setting: "columns" | "groupKeys"): string[] | null =>
    data[setting]?.map((column) => nameOf(column, setting)) ?? null;

  const { alignment, preprocessors } = data;
  return {
    ...data,
    timeColumn: one("timeColumn"),
    targetColumn: one("targetColumn"),
    holidayColumn: one("holidayColumn"),
    columns: each("columns"),
    groupKeys: each("groupKeys"),
    alignment: alignment && {
      ...alignment,
      dataUntil: alignment.dataUntil.map((until) => ({
        ...until,
        column: nameOf(until.column, "alignment"),
      })),
    },
    preprocessors:
      preprocessors?.map(({ type, value }) => ({
        type,
        value: { ...value, column: nameOf(value.column, "preprocessors") },
      })) ?? null,
  };
}

/** What the columns of a first table are for. */
export interface Roles {
  readonly time: string;
  readonly target: string;
  readonly holiday: string | null;
  readonly groupKeys: readonly string[];
}

/** `data` has its columns by name. */
export function rolesOf(data: DataSettings, table: RawColumns): Roles {
  const groupKeys = (data.groupKeys ?? []).map(String);
  const others = new Map([...table].filter(([name]) => !groupKeys.includes(name)));
  const time = findTimeColumn(others, data.timeColumn?.toString());
  const holiday = data.holidayColumn?.toString() ?? null;
  const filtered = (data.preprocessors ?? []).map(({ value }) => value.column);
  const free = [...others.keys()].filter((name) => ![time, holiday, ...filtered].includes(name));
  const chosen = free.filter((name) => data.columns?.includes(name));
  const target = data.targetColumn?.toString() ?? chosen[0] ?? free[0];
  if (target === undefined) {
    throw new ForesailError("UNKNOWN_COLUMN", "The table has no column to forecast. Add one.");
  }
  const taken = { timeColumn: [time], holidayColumn: [holiday], groupKeys };
  for (const [setting, names] of Object.entries(taken)) {
    if (!names.includes(target)) continue;
    throw conflict(
      `targetColumn ${quote(target)}`,
      `the same column in ${setting}`,
      "Change one of them.",
    );
  }
  return { time, target, holiday, groupKeys };
}
