import { ForesailError } from "@foresail/core";
import { type DecimalMark, numberValue, type WrittenNumber } from "../cells/written-number.js";
import { describeCell, type TextColumn } from "./text-column.js";

export type Numbers = readonly (WrittenNumber | null)[];

/** The decimal mark of most of the numbers that can be read in only one way, if there are any. */
export function provenMark(numbers: Numbers): DecimalMark | undefined {
  const [points, commas] = [".", ","].map(
    (mark) => numbers.filter((number) => number?.mark === mark).length,
  );
  if (points + commas === 0) return undefined;
  return commas > points ? "," : ".";
}

export function isInDoubt(number: WrittenNumber | null): boolean {
  return number?.mark === "either" && /[.,]/.test(number.digits);
}

/** The mark of a column such as `1.234` or `$1,234`, where custom leaves little doubt. */
export function customaryMark(numbers: Numbers, expectsPoint: boolean): DecimalMark | undefined {
  const doubtful = numbers.filter(isInDoubt).filter((number) => number !== null);
  if (doubtful.every(({ digits, unit }) => digits.includes(",") && /^[$£¥₹]$/.test(unit))) {
    return ".";
  }
  if (!expectsPoint || doubtful.some(({ digits }) => digits.includes(","))) return undefined;

  // In 987, 1.012, 995 the point is likelier to separate thousands.
  const sizeOf = (number: WrittenNumber): number => Math.abs(numberValue(number, ".") ?? 0);
  const largest = doubtful.reduce((size, number) => Math.max(size, sizeOf(number)), 99);
  const isOutsized = (number: WrittenNumber | null): boolean =>
    number !== null && sizeOf(number) > largest && sizeOf(number) < 1000;
  return numbers.some(isOutsized) ? undefined : ".";
}

export function markInDoubt(column: TextColumn, numbers: Numbers): ForesailError {
  return markError(
    `${describeCell(column, numbers.findIndex(isInDoubt))} may have decimals or a thousands ` +
      'separator, and the other numbers do not settle it. Give the decimal mark as "." or ",".',
  );
}

export function wrongMark(column: TextColumn, numbers: Numbers, found: DecimalMark): ForesailError {
  const position = numbers.findIndex((number) => number?.mark === found);
  return markError(
    `${describeCell(column, position)} is a number only if the decimal mark is "${found}". ` +
      "Correct it, or give that mark.",
  );
}

function markError(reason: string): ForesailError {
  return new ForesailError("INVALID_DATA", reason, { option: "decimal" });
}
