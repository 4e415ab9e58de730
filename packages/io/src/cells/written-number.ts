export type DecimalMark = "." | ",";

/** A number taken apart, before it is known what its points and commas mean. */
export interface WrittenNumber {
  readonly isNegative: boolean;
  /** Digits with their separators. */
  readonly digits: string;
  /** Such as `e-3`, or empty. */
  readonly exponent: string;
  /** A currency, a percent sign or a unit, or empty. */
  readonly unit: string;
  /** The decimal mark with which the digits make a number. Whole numbers and `1,234` take either. */
  readonly mark: DecimalMark | "either";
}

const CURRENCY_CODES = "USD|EUR|GBP|JPY|CHF|CAD|AUD|NZD|CNY|INR|BRL|MXN|SEK|NOK|DKK|PLN|ZAR";
const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|${CURRENCY_CODES}|kr\.?|Rs\.?`;
const DIGITS = String.raw`[.,]?\d(?:[\d.,' ]*\d)?\.?`;
const UNIT = String.raw`[\p{Sc}%‰]|°?\p{L}[\p{L}/]{0,9}[23]?|°`;
const NUMBER = new RegExp(
  `^([+-]?) ?(?:(${CURRENCY}) *)?([+(-]?)(${DIGITS})([eE][+-]?\\d+)?([)-]?) ?(${UNIT})?([)-]?)$`,
  "u",
);

/** Thousands come in threes, or in the twos of lakhs and crores, and never after a leading zero. */
const WITH_POINT = /^(?:\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/;
const WITH_COMMA = /^(?:\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,\d+)?$/;

const NEGATIVE_SIGNS = ["-", "()"];
const POSITIVE_SIGNS = ["", "+"];
const LONGEST_NUMBER = 400;

export function parseNumber(cell: string): WrittenNumber | null {
  if (cell.length > LONGEST_NUMBER) return null;
  const text = inPlainCharacters(cell);
  const isBracketed = text.startsWith("(");
  const match = NUMBER.exec(isBracketed ? text.slice(1) : text);
  if (!match) return null;

  const [, first, currency = "", second, digits, exponent = "", third, unit = "", last] = match;
  const sign = (isBracketed ? "(" : "") + first + second + third + last;
  const isNegative = NEGATIVE_SIGNS.includes(sign);
  const mark = markOf(digits);
  if (mark === null || !(isNegative || POSITIVE_SIGNS.includes(sign))) return null;
  return { isNegative, digits, exponent, unit: currency + unit, mark };
}

/** The value of a number under a decimal mark, or null if it cannot be read with that mark. */
export function numberValue(number: WrittenNumber, mark: DecimalMark): number | null {
  if (number.mark !== "either" && number.mark !== mark) return null;
  const bare = number.digits.replaceAll(mark === "." ? /[,' ]/g : /[.' ]/g, "");
  const size = Number(bare.replace(",", ".") + number.exponent);
  return number.isNegative ? -size : size;
}

/** Replaces full-width digits, no-break spaces, and typographic minus signs and apostrophes. */
function inPlainCharacters(cell: string): string {
  if (/^[ -~]*$/.test(cell)) return cell;
  return cell.normalize("NFKC").replaceAll(/[−–]/g, "-").replaceAll("’", "'");
}

function markOf(digits: string): WrittenNumber["mark"] | null {
  const takesComma = WITH_COMMA.test(digits);
  if (WITH_POINT.test(digits)) return takesComma ? "either" : ".";
  return takesComma ? "," : null;
}
