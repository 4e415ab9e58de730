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
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const [MINUS, POINT, COMMA, ZERO, NINE] = Array.from("-.,09", (sign) => sign.charCodeAt(0));

export function parseNumber(cell: string): WrittenNumber | null {
  if (cell.length > LONGEST_NUMBER) return null;
  return (
    parsePlain(cell) ??
    parseLong(cell) ??
    parseFormatted(inPlainCharacters(cell)) ??
    parseInfinity(cell)
  );
}

/** The quick way, for up to 15 digits with at most a minus sign and one point or comma. */
function parsePlain(cell: string): WrittenNumber | null {
  const start = cell.charCodeAt(0) === MINUS ? 1 : 0;
  if (cell.length === start || cell.length - start >= POWERS_OF_TEN.length) return null;
  let digits = 0;
  let mark = -1;
  for (let place = start; place < cell.length; place++) {
    const code = cell.charCodeAt(place);
    if (code >= ZERO && code <= NINE) digits = 10 * digits + (code - ZERO);
    else if (mark < 0 && (code === POINT || code === COMMA)) mark = place;
    else return null;
  }
  const whole = start === 0 ? digits : -digits;
  if (mark < 0) return { values: { ".": whole, ",": whole }, unit: "" };
  const decimals = cell.length - 1 - mark;
  if (decimals === 0 || mark === start) return null;

  // Both terms are exact, so their quotient is the nearest double, as `Number` would give.
  const fraction = whole / POWERS_OF_TEN[decimals];
  const mayBeThousands = decimals === 3 && mark - start <= 3 && cell.charCodeAt(start) !== ZERO;
  const grouped = mayBeThousands ? whole : NaN;
  const isPoint = cell.charCodeAt(mark) === POINT;
  return {
    values: { ".": isPoint ? fraction : grouped, ",": isPoint ? grouped : fraction },
    unit: "",
  };
}

/** For the longer numbers that programs write, whose point cannot separate thousands. */
function parseLong(cell: string): WrittenNumber | null {
  if (cell.length < POWERS_OF_TEN.length || !isDecimal(cell)) return null;
  const value = Number(cell);
  return { values: { ".": value, ",": cell.includes(".") ? NaN : value }, unit: "" };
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
