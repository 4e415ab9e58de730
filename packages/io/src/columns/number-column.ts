import { type DecimalMark, parseNumber } from "../cells/written-number.js";
import { commonest } from "../commonest.js";
import { sampleCells, type TextColumn } from "./text-column.js";

/** A column that is mostly numbers, before its decimal mark is known. */
export interface NumberColumn {
  readonly source: TextColumn;
  /** Its values under each decimal mark, with NaN where a cell gives no number. */
  readonly values: Readonly<Record<DecimalMark, Float64Array>>;
  /** The currency, percent sign or unit that its numbers share, or empty. */
  readonly unit: string;
}

const SIGN = /[\p{Sc}%]/u;
/** Fewer cells with a unit, as in 900, 950, 1k, suggest that it changes their scale. */
const LEAST_WITH_UNIT = 0.9;

/** Returns null if most cells are not numbers. One with another unit than the rest is no number. */
export function asNumberColumn(source: TextColumn): NumberColumn | null {
  const [withPoint, withComma] = [0, 1].map(() => new Float64Array(source.length).fill(NaN));
  let unit = usualUnit(source);
  let present = 0;
  let readable = 0;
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
    withPoint[position] = number.values["."];
    withComma[position] = number.values[","];
  }
  if (readable < present / 2) return null;
  return { source, values: { ".": withPoint, ",": withComma }, unit };
}

function usualUnit(source: TextColumn): string {
  const numbers = sampleCells(source).flatMap((cell) => parseNumber(cell) ?? []);
  const usual = commonest(numbers.map(({ unit }) => unit));
  return usual && usual.count >= numbers.length * LEAST_WITH_UNIT ? usual.value : "";
}
