import { ForesailError } from "../errors.js";
import { suggest } from "../nearest-names.js";
import { quote, quoteNames } from "../wording.js";
import { type Column, isNumeric } from "./column.js";
import { startsWithTime } from "./read-times.js";
import { isDecimal } from "./read-values.js";
import type { RawColumns } from "./table.js";

const USUAL_TIME_NAMES = ["ts", "ds", "timestamp", "datetime", "date", "time", "month", "year"];

export function unknownColumn(
  name: string,
  names: readonly string[],
  option?: string,
): ForesailError {
  const reason = `There is no column ${quote(name)}. ${suggest(name, names)}`;
  return new ForesailError("UNKNOWN_COLUMN", reason, { option });
}

/** The one header that is `name`, if need be in another case, spacing or Unicode form. */
export function matchColumn(name: string, headers: readonly string[]): string | undefined {
  if (headers.includes(name)) return name;
  const matches = headersLike(name, headers);
  return matches.length === 1 ? matches[0] : undefined;
}

/** The header that the value of an option means. */
export function requireColumn(name: string, headers: readonly string[], option: string): string {
  const match = matchColumn(name, headers);
  if (match !== undefined) return match;
  const matches = headersLike(name, headers);
  if (matches.length === 0) throw unknownColumn(name, headers, option);
  const reason = `${quote(name)} could be ${quoteNames(matches, "or")}. Write the name exactly.`;
  throw new ForesailError("UNKNOWN_COLUMN", reason, { option });
}

function headersLike(name: string, headers: readonly string[]): string[] {
  const wanted = plainForm(name);
  return headers.filter((header) => plainForm(header) === wanted);
}

/** Upper case comes first, so that ß meets SS. Format characters, such as a BOM, are invisible. */
function plainForm(name: string): string {
  return name
    .normalize("NFKD")
    .toUpperCase()
    .toLowerCase()
    .replaceAll(/[\s\p{Cf}]/gu, "");
}

/** The time column: the one stated, the only one with times in it, or one with a usual name. */
export function findTimeColumn(columns: RawColumns, stated: string | undefined): string {
  const names = [...columns.keys()];
  if (stated !== undefined) return requireColumn(stated, names, "time");
  if (columns.has("ts")) return "ts";
  const timed = [...columns].filter(([, values]) => startsWithTime(values)).map(([name]) => name);
  if (timed.length === 1) return timed[0];

  const candidates = timed.length > 1 ? timed : names;
  const usual = candidates.filter((name) => USUAL_TIME_NAMES.includes(plainForm(name)));
  if (usual.length === 1) return usual[0];
  const finding =
    timed.length > 1
      ? `The columns ${quoteNames(timed)} all hold times.`
      : `Found no times like 2024-01-31 in the columns ${quoteNames(names)}.`;
  throw new ForesailError("UNKNOWN_COLUMN", `${finding} Say which column is the time.`, {
    option: "time",
  });
}

/** The column to forecast, where the choice is plain: `y`, or the only one with numbers. */
export function findTarget(columns: ReadonlyMap<string, Column>): string | null {
  const usual = matchColumn("y", [...columns.keys()]);
  if (usual !== undefined) return usual;
  const numeric = [...columns].filter(([, column]) => isNumeric(column));
  if (numeric.length === 1) return numeric[0][0];
  if (columns.size !== 1) return null;
  // A lone column with some numbers in it is the target, so that its other values are reported.
  const [[name, column]] = columns;
  return !isNumeric(column) && column.levels.some(isDecimal) ? name : null;
}
