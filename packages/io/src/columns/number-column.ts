import { isDecimal } from "@foresail/core/internal";
import { type DecimalMark, numberValue, parseNumber } from "../cells/written-number.js";
import { commonest } from "../commonest.js";
import { isInDoubt, type Numbers, provenMark } from "./decimal-mark.js";
import type { Cells } from "./text-column.js";

/** A column that is mostly numbers. */
export interface NumberColumn {
  /** The decimal mark that its cells prove, if they do. */
  readonly mark: DecimalMark | undefined;
  /** Whether its values depend on a decimal mark that its cells do not prove. */
  readonly needsMark: boolean;
  /** Its numbers, or text with the numbers as plain decimals if some cell is no number. */
  read(mark: DecimalMark): Float64Array | Cells;
}

const INFINITY = /^[+-]?(?:inf|infinity|∞)$/i;
const SIGN = /[\p{Sc}%]/u;
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;
/** Fewer cells with a unit, as in 900, 950, 1k, suggest that it changes their scale. */
const LEAST_WITH_UNIT = 0.9;

/** Returns null if most cells are not numbers. */
export function asNumberColumn(cells: Cells): NumberColumn | null {
  return asPlainDecimals(cells) ?? asWrittenNumbers(cells);
}

/** The cells taken apart, with null for those that are no numbers or have an unusual unit. */
export function writtenNumbers(cells: Cells): Numbers {
  const parsed = cells.map((cell) => (cell === null ? null : parseNumber(cell)));
  const unit = sharedUnit(parsed);
  return parsed.map((number) => (number?.unit === "" || number?.unit === unit ? number : null));
}

/** The quick way, for a column as programs write it. */
function asPlainDecimals(cells: Cells): NumberColumn | null {
  const values = new Float64Array(cells.length).fill(NaN);
  let mark: DecimalMark | undefined;
  let hasPoint = false;
  for (let position = 0; position < cells.length; position++) {
    const cell = cells[position];
    if (cell === null) continue;
    if (!isDecimal(cell)) return null;
    values[position] = Number(cell);
    if (mark === undefined && cell.includes(".")) {
      hasPoint = true;
      if (!MAYBE_THOUSANDS.test(cell)) mark = ".";
    }
  }
  return hasPoint && mark === undefined ? null : { mark, needsMark: false, read: () => values };
}

function asWrittenNumbers(cells: Cells): NumberColumn | null {
  const numbers = writtenNumbers(cells);
  const present = cells.filter((cell) => cell !== null).length;
  if (numbers.filter(Boolean).length < present / 2) return null;

  const read = (decimal: DecimalMark): Float64Array | Cells => {
    const values = numbers.map((number, position) =>
      number ? numberValue(number, decimal) : specialValue(cells[position]),
    );
    if (values.every((value) => value !== null)) return Float64Array.from(values);
    return values.map((value, position) =>
      Number.isFinite(value) ? String(value) : cells[position],
    );
  };
  const mark = provenMark(numbers);
  return { mark, needsMark: mark === undefined && numbers.some(isInDoubt), read };
}

function specialValue(cell: string | null): number | null {
  if (cell === null) return NaN;
  if (!INFINITY.test(cell)) return null;
  return cell.startsWith("-") ? -Infinity : Infinity;
}

/** The unit that can be dropped: one that nearly all cells have, or the column's only sign. */
function sharedUnit(numbers: Numbers): string {
  const units = numbers.filter((number) => number !== null).map(({ unit }) => unit);
  const written = units.filter((unit) => unit !== "");
  const usual = commonest(written);
  if (!usual) return "";
  const isOnlySign = usual.count === written.length && SIGN.test(usual.value);
  return isOnlySign || usual.count >= units.length * LEAST_WITH_UNIT ? usual.value : "";
}
