import { ForesailError } from "@foresail/core";
import type { DecimalMark } from "../cells/written-number.js";
import type { Conventions } from "./conventions.js";
import { countKnown } from "./count-known.js";
import type { NumberColumn } from "./number-column.js";
import { describeCell, everyCell } from "./text-column.js";

/** The currencies of countries that write a decimal point. */
const POINT_CURRENCY = /^[$£¥₹]$/;

/** The decimal mark of the columns that prove theirs, if they agree. */
export function sharedMark(columns: readonly NumberColumn[]): DecimalMark | undefined {
  const marks = new Set(columns.flatMap((column) => provenMark(column) ?? []));
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** The mark that is stated, or that the column proves, or that the table does, or the custom. */
export function chooseMark(
  column: NumberColumn,
  { decimal, expectsPoint }: Conventions,
  tableMark: DecimalMark | undefined,
): DecimalMark {
  const { source, values } = column;
  const proven = provenMark(column);
  if (decimal && proven && decimal !== proven) {
    const position = values[proven].findIndex(
      (value, at) => !Number.isNaN(value) && Number.isNaN(values[decimal][at]),
    );
    throw markError(
      `${describeCell(source, position)} is a number only if the decimal mark is "${proven}". ` +
        "Correct it, or give that mark.",
    );
  }
  const known = decimal ?? proven ?? tableMark;
  if (known) return known;

  const doubtful = values["."].findIndex((value, at) => !Object.is(value, values[","][at]));
  if (doubtful < 0 || isPointCustomary(column, expectsPoint)) return ".";
  throw markError(
    `${describeCell(source, doubtful)} may have decimals or a thousands separator, and the other ` +
      'numbers do not settle it. Give the decimal mark as "." or ",".',
  );
}

/** The mark under which more cells are numbers. */
function provenMark({ values }: NumberColumn): DecimalMark | undefined {
  const lead = countKnown(values["."]) - countKnown(values[","]);
  if (lead === 0) return undefined;
  return lead > 0 ? "." : ",";
}

/** For a column of numbers like `1.234` or `$1,234`. */
function isPointCustomary({ source, values, unit }: NumberColumn, expectsPoint: boolean): boolean {
  const lacks = (mark: string): boolean => everyCell(source, (cell) => !cell.includes(mark));
  if (lacks(".")) return POINT_CURRENCY.test(unit);
  if (!expectsPoint || !lacks(",")) return false;

  // In 987, 1.012, 995 the whole numbers dwarf the others, unless the point separates thousands.
  const sizes = values["."].map(Math.abs);
  const pointed = sizes.filter((_, at) => Math.abs(values[","][at]) > sizes[at]);
  const largest = pointed.reduce((a, b) => Math.max(a, b), 99);
  return !sizes.some((size) => size > largest && size < 1000);
}

function markError(reason: string): ForesailError {
  return new ForesailError("INVALID_DATA", reason, { option: "decimal" });
}
