import { warn } from "@foresail/core";
import { DAY, quote } from "@foresail/core/internal";
import { UNNAMED_INDEX } from "../stored/read-columns.js";
import type { StoredColumn } from "../stored/records.js";
import { timesAsText } from "../stored/stored-times.js";

/** In milliseconds, about 300 years and 3 years from 1970. */
const FURTHEST = 1e13;
const BEYOND_ROW_NUMBERS = 1e11;

/**
 * pandas writes times as epoch milliseconds. Those of an index, and those that are all midnights,
 * can be nothing else, whatever their column is called and however early they are.
 */
export function withEpochDates(column: StoredColumn): StoredColumn {
  const isIndex = column.name === UNNAMED_INDEX;
  const isWhole = (value: unknown): boolean =>
    Number.isInteger(value) || (isIndex && typeof value === "string" && /^-?\d+$/.test(value));
  if (!column.values.every((value) => value === null || isWhole(value))) return column;

  const times = column.values.filter(isWhole).map(Number);
  if (times.some((time) => Math.abs(time) > FURTHEST)) return column;
  const areDays = times.every((time) => time % DAY === 0) && times.some((t) => t !== times[0]);
  const areFar = isIndex && times.some((time) => Math.abs(time) > BEYOND_ROW_NUMBERS);
  if (!areDays && !areFar) return column;

  const values = timesAsText(column.values, areDays ? undefined : "UTC");
  const subject = isIndex ? "the index" : `column ${quote(column.name)}`;
  const example = `${times[0]} is ${values.find((value) => value !== null)}`;
  warn("NUMBERS_AS_DATES", `Read ${subject} as epoch milliseconds: ${example}.`);
  return { name: column.name, values };
}
