import { isDecimal } from "@foresail/core/internal";

export type DecimalMark = "." | ",";

export const DECIMAL_MARKS: readonly DecimalMark[] = [".", ","];

/** A number before it is known what its points and commas mean. */
export interface WrittenNumber {
  /** Its value under each decimal mark, with NaN where that mark gives no number. */
  readonly values: Readonly<Record<DecimalMark, number>>;
  /** A currency, a percent sign or a unit, or empty. */
  readonly unit: string;
}

const CURRENCY_CODES = "USD|EUR|GBP|JPY|CHF|CAD|AUD|NZD|CNY|INR|BRL|MXN|SEK|NOK|DKK|PLN|ZAR";
const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|${CURRENCY_CODES}|kr\.?|Rs\.?`;
const DIGITS = String.raw`[.,]?\d(?:[\d.,' ]*\d)?\.?`;
const UNIT = String.raw`[\p{Sc}%‰]|°?\p{L}[\p{L}/]{0,9}|[ck]?m[23]|°`;
const NUMBER = new RegExp(
  `^([+(-]?) ?(?:(${CURRENCY}) *)?([+(-]?)(${DIGITS})([eE][+-]?\\d+)?([)-]?) ?(${UNIT})?([)-]?)$`,
  "u",
);
const INFINITY = /^([+-]?)(?:inf|infinity|∞)$/i;

/** Thousands come in threes, or in the twos of lakhs and crores, and never after a leading zero. */
const WITH_POINT = /^(?:\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/;
const WITH_COMMA = /^(?:\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,\d+)?$/;

const SIGNS = new Map([
  ["", 1],
  ["+", 1],
  ["-", -1],
  ["()", -1],
]);
const LONGEST_NUMBER = 400;

export function parseNumber(cell: string): WrittenNumber | null {
  if (cell.length > LONGEST_NUMBER) return null;
  return parsePlain(cell) ?? parseFormatted(inPlainCharacters(cell)) ?? parseInfinity(cell);
}

/** The quick way, for numbers as programs write them. */
function parsePlain(cell: string): WrittenNumber | null {
  if (!isDecimal(cell)) return null;
  const value = Number(cell);
  const point = cell.indexOf(".");
  const mayBeThousands = point >= 0 && point === cell.length - 4 && Math.abs(value) < 1000;
  const withComma = mayBeThousands ? thousandsValue(cell) : NaN;
  return { values: { ".": value, ",": point < 0 ? value : withComma }, unit: "" };
}

function thousandsValue(cell: string): number {
  return /^[+-]?[1-9]\d*\.\d{3}$/.test(cell) ? Number(cell.replace(".", "")) : NaN;
}

function parseFormatted(text: string): WrittenNumber | null {
  const match = NUMBER.exec(text);
  if (!match) return null;
  const [, first, currency = "", second, digits, exponent = "", third, unit = "", last] = match;
  const sign = SIGNS.get(first + second + third + last);
  const withPoint = WITH_POINT.test(digits) && digits.replaceAll(/[,' ]/g, "");
  const withComma = WITH_COMMA.test(digits) && digits.replaceAll(/[.' ]/g, "").replace(",", ".");
  if (sign === undefined || !(withPoint || withComma)) return null;

  const read = (plain: string | false): number => (plain ? sign * Number(plain + exponent) : NaN);
  return { values: { ".": read(withPoint), ",": read(withComma) }, unit: currency + unit };
}

function parseInfinity(cell: string): WrittenNumber | null {
  const match = INFINITY.exec(cell);
  if (!match) return null;
  const value = match[1] === "-" ? -Infinity : Infinity;
  return { values: { ".": value, ",": value }, unit: "" };
}

/** Replaces full-width digits, no-break spaces, and typographic minus signs and apostrophes. */
function inPlainCharacters(cell: string): string {
  if (/^[ -~]*$/.test(cell)) return cell;
  return cell.normalize("NFKC").replaceAll(/[−–]/g, "-").replaceAll("’", "'");
}
