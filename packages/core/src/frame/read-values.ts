import { ForesailError } from "../errors.js";
import { warn } from "../warnings.js";
import { countOf, quote } from "../wording.js";
import { BOOLEAN_LEVELS, type Categories, type Column, isNumeric } from "./column.js";
import { isBlank } from "./table.js";

const BOOLEAN_CODES = new Map([
  ["false", 0],
  ["true", 1],
  ["0", 0],
  ["1", 1],
]);
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Whether a text is a plain decimal number. */
export function isDecimal(text: string): boolean {
  return DECIMAL.test(text.trim());
}

/** Numbers if every value is one, and otherwise categories. */
export function readColumn(name: string, values: ArrayLike<unknown>): Column {
  const isNumber = (value: unknown): boolean =>
    typeof value === "number" || typeof value === "bigint";
  if (allKnown(values, isNumber)) return readNumbers(name, values);
  const isBoolean = allKnown(values, (value) => typeof value === "boolean");
  return isBoolean ? readBooleans(name, values) : readCategories(values);
}

/** Reads more values of a known column, as the same kind of column. */
export function readColumnLike(name: string, values: ArrayLike<unknown>, like: Column): Column {
  if (isNumeric(like)) return readNumbers(name, values);
  return like.kind === "boolean" ? readBooleans(name, values) : readCategories(values);
}

/** Reads a column that must be numeric, so numbers written as text are taken too. */
export function readNumbers(name: string, values: ArrayLike<unknown>): Float64Array {
  const numbers = new Float64Array(values.length);
  let infinite = 0;
  for (let row = 0; row < values.length; row++) {
    const number = readNumber(name, values[row], row);
    if (Math.abs(number) === Infinity) infinite++;
    numbers[row] = Number.isFinite(number) ? number : NaN;
  }
  if (infinite > 0) {
    const found = countOf(infinite, "infinite value");
    warn("INFINITE_VALUES", `Treated ${found} in column ${quote(name)} as missing.`);
  }
  return numbers;
}

function readNumber(name: string, value: unknown, row: number): number {
  if (typeof value === "number") return value;
  if (isBlank(value)) return NaN;
  if (typeof value === "bigint" || (typeof value === "string" && isDecimal(value))) {
    return Number(value);
  }
  throw wrongKind(name, "numbers", row, value);
}

function readBooleans(name: string, values: ArrayLike<unknown>): Categories {
  const codes = new Int32Array(values.length).map((_, row) => {
    if (isBlank(values[row])) return -1;
    const code = BOOLEAN_CODES.get(String(values[row]).trim().toLowerCase());
    if (code === undefined) throw wrongKind(name, "true or false", row, values[row]);
    return code;
  });
  return { kind: "boolean", codes, levels: BOOLEAN_LEVELS };
}

function wrongKind(name: string, kind: string, row: number, value: unknown): ForesailError {
  return new ForesailError(
    "INVALID_DATA",
    `Column ${quote(name)} must hold ${kind}, but row ${row + 1} has ${quote(value)}. ` +
      "Correct it, or leave it empty to mark it as missing.",
  );
}

function readCategories(values: ArrayLike<unknown>): Categories {
  const codes = new Int32Array(values.length).fill(-1);
  const codeOf = new Map<string, number>();
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (isBlank(value)) continue;
    // A Date's own text depends on the computer's zone.
    const level = value instanceof Date ? String(value.toJSON()) : String(value);
    codes[row] = codeOf.get(level) ?? codeOf.size;
    codeOf.set(level, codes[row]);
  }
  return { kind: "observed", codes, levels: [...codeOf.keys()] };
}

function allKnown(values: ArrayLike<unknown>, test: (value: unknown) => boolean): boolean {
  for (let row = 0; row < values.length; row++) {
    if (!test(values[row]) && !isBlank(values[row])) return false;
  }
  return true;
}
