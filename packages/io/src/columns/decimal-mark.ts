import { ForesailError } from "@foresail/core";
import type { DecimalMark } from "../cells/written-number.js";
import type { Conventions } from "./conventions.js";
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
  const { source, firstDoubtful } = column;
  const proven = provenMark(column);
  if (decimal && proven && decimal !== proven) {
    const stated = column.valuesWith(decimal);
    const position = column
      .valuesWith(proven)
      .findIndex((value, at) => !Number.isNaN(value) && Number.isNaN(stated[at]));
    throw markError(
      `${describeCell(source, position)} is a number only if the decimal mark is "${proven}". ` +
        "Correct it, or give that mark.",
    );
  }
  const known = decimal ?? proven ?? tableMark;
  if (known) return known;

  if (firstDoubtful < 0 || isPointCustomary(column, expectsPoint)) return ".";
  throw markError(
    `${describeCell(source, firstDoubtful)} may have decimals or a thousands separator, and the other ` +
      'numbers do not settle it. Give the decimal mark as "." or ",".',
  );
}

/** The mark under which more cells are numbers. */
function provenMark({ pointLead }: NumberColumn): DecimalMark | undefined {
  if (pointLead === 0) return undefined;
  return pointLead > 0 ? "." : ",";
}

/** For a column of numbers like `1.234` or `$1,234`. */
function isPointCustomary(column: NumberColumn, expectsPoint: boolean): boolean {
  const { source, unit } = column;
  const lacks = (mark: string): boolean => everyCell(source, (cell) => !cell.includes(mark));
  if (lacks(".")) return POINT_CURRENCY.test(unit);
  if (!expectsPoint || unit === "€" || !lacks(",")) return false;

  // In 987, 1.012, 995 the whole numbers dwarf the others, unless the point separates thousands.
  const sizes = column.valuesWith(".").map(Math.abs);
  const withComma = column.valuesWith(",");
  const pointed = sizes.filter((_, at) => Math.abs(withComma[at]) > sizes[at]);
  const largest = pointed.reduce((a, b) => Math.max(a, b), 99);
  return !sizes.some((size) => size > largest && size < 1000);
}

function markError(reason: string): ForesailError {
  return new ForesailError("INVALID_DATA", reason, { option: "decimal" });
}
