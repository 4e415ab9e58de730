import type { Table } from "@foresail/core";
import Papa from "papaparse";
import { flattened, rowsOf } from "../rows-to-write.js";

/** What starts a formula in a spreadsheet, in ordinary and full-width characters. */
const FORMULA_START = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
/** Where a spreadsheet set to another delimiter would start a new cell with a formula. */
const INNER_FORMULA_START = /(?<=[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g;

/**
 * Writes a table as comma-separated text, with a column for every key that some row has. Null,
 * undefined and NaN are empty. Text that a spreadsheet would run gets an apostrophe before it.
 */
export function writeCsv(table: Table): string {
  const rows = rowsOf(table).map(flattened);
  const names = new Set<string>();
  for (const row of rows) {
    for (const name of Object.keys(row)) names.add(name);
  }
  if (names.size === 0) return "";

  const header = [...names];
  const body = rows.map((row) =>
    header.map((name) => (Object.hasOwn(row, name) ? cellText(Reflect.get(row, name)) : "")),
  );
  return `${Papa.unparse([header.map(defuse), ...body], { newline: "\n" })}\n`;
}

function cellText(value: unknown): string {
  if (value === null || value === undefined || Number.isNaN(value)) return "";
  if (typeof value === "number" || typeof value === "bigint") return String(value);
  if (value instanceof Date) return defuse(value.toJSON() ?? "");
  return defuse(typeof value === "object" ? JSON.stringify(value) : String(value));
}

function defuse(text: string): string {
  const inner = text.replaceAll(INNER_FORMULA_START, "'");
  return FORMULA_START.test(text) ? `'${inner}` : inner;
}
