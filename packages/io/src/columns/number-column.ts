import { commonest } from "@foresail/core/internal";
import { type DecimalMark, parseNumber, type WrittenNumber } from "../cells/written-number.js";
import { sampleCells, type TextColumn } from "./text-column.js";

/** A column that is mostly numbers, before its decimal mark is known. */
export interface NumberColumn {
  readonly source: TextColumn;
  /** The currency, percent sign or unit that its numbers share, or empty. */
  readonly unit: string;
  /** How many more cells are numbers with a decimal point than with a decimal comma. */
  readonly pointLead: number;
  /** The position of the first cell whose value depends on the mark, or -1. */
  readonly firstDoubtful: number;
  /** Its values, with NaN where a cell gives no number. */
  valuesWith(mark: DecimalMark): Float64Array;
}

const SIGN = /[\p{Sc}%]/u;
/** Fewer cells with a unit, as in 900, 950, 1k, suggest that it changes their scale. */
const LEAST_WITH_UNIT = 0.9;

/** Returns null if most cells are not numbers. One with another unit than the rest is no number. */
export function asNumberColumn(source: TextColumn): NumberColumn | null {
  const sample = sampleCells(source).flatMap((cell) => parseNumber(cell) ?? []);
  // A sample nearly always shows the mark, so the values under the other are seldom needed.
  const likelyMark = sample.some(({ values }) => Number.isNaN(values["."])) ? "," : ".";
  const { values, isMostlyNumbers, ...found } = scan(source, likelyMark, usualUnit(sample));
  const valuesWith = (mark: DecimalMark): Float64Array =>
    mark === likelyMark || found.firstDoubtful < 0 ? values : scan(source, mark, found.unit).values;
  return isMostlyNumbers ? { source, ...found, valuesWith } : null;
}

interface Scan extends Pick<NumberColumn, "unit" | "pointLead" | "firstDoubtful"> {
  readonly values: Float64Array;
  readonly isMostlyNumbers: boolean;
}

function scan(source: TextColumn, mark: DecimalMark, expectedUnit: string): Scan {
  const values = new Float64Array(source.length).fill(NaN);
  let unit = expectedUnit;
  let present = 0;
  let readable = 0;
  let pointLead = 0;
  let firstDoubtful = -1;
  for (let position = 0; position < source.length; position++) {
    const cell = source.at(position);
    if (cell === null) continue;
    present++;
    const number = parseNumber(cell);
    if (number === null) continue;
    if (number.unit !== "") {
      // Accountants often write the sign on the first row only.
      if (unit === "" && SIGN.test(number.unit)) unit = number.unit;
      if (number.unit !== unit) continue;
    }
    readable++;
    const { ".": withPoint, ",": withComma } = number.values;
    values[position] = mark === "." ? withPoint : withComma;
    pointLead += Number(Number.isNaN(withComma)) - Number(Number.isNaN(withPoint));
    if (firstDoubtful < 0 && withPoint !== withComma) firstDoubtful = position;
  }
  return { values, unit, pointLead, firstDoubtful, isMostlyNumbers: readable >= present / 2 };
}

function usualUnit(sample: readonly WrittenNumber[]): string {
  const usual = commonest(sample.map(({ unit }) => unit));
  return usual && usual.count >= sample.length * LEAST_WITH_UNIT ? usual.value : "";
}
