import { ForesailError } from "../errors.js";
import { warn } from "../warnings.js";
import { countOf, quote } from "../wording.js";
import { BOOLEAN_LEVELS, type Categories, type Column } from "./column.js";
import { isBlank } from "./table.js";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Whether a text is a plain decimal number. */
export function isDecimal(text: string): boolean {
  return DECIMAL.test(text.trim());
}

/** Numbers if every value is one, and otherwise categories. */
export function readColumn(name: string, values: ArrayLike<unknown>): Column {
  const isNumber = (value: unknown): boolean => ["number", "bigint"].includes(typeof value);
  return allKnown(values, isNumber) ? readNumbers(name, values) : readCategories(values);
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
  throw new ForesailError(
    "INVALID_DATA",
    `Column ${quote(name)} must hold numbers, but row ${row + 1} has ${quote(value)}. ` +
      "Correct it, or leave it empty to mark it as missing.",
  );
}

export function readCategories(values: ArrayLike<unknown>): Categories {
  const codes = new Int32Array(values.length).fill(-1);
  const isBoolean = allKnown(values, (value) => typeof value === "boolean");
  const codeOf = new Map<string, number>(
    isBoolean
      ? [
          ["false", 0],
          ["true", 1],
        ]
      : [],
  );
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (isBlank(value)) continue;
    // A Date's own text depends on the computer's zone.
    const level = value instanceof Date ? String(value.toJSON()) : String(value);
    codes[row] = codeOf.get(level) ?? codeOf.size;
    codeOf.set(level, codes[row]);
  }
  if (isBoolean) return { kind: "boolean", codes, levels: BOOLEAN_LEVELS };
  return { kind: "observed", codes, levels: [...codeOf.keys()] };
}

function allKnown(values: ArrayLike<unknown>, test: (value: unknown) => boolean): boolean {
  for (let row = 0; row < values.length; row++) {
    if (!test(values[row]) && !isBlank(values[row])) return false;
  }
  return true;
}
