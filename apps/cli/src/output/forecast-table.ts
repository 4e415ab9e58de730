import type { FlatRow } from "./rows.js";
import { numberFormat, percent, table } from "./text.js";

const MOST_ROWS = 31;
const ROWS_AT_EACH_END = 10;

/** The forecast's rows for a person, or both ends of them if there are many. */
export function forecastTable(
  rows: readonly FlatRow[],
  { subject, coverage }: { readonly subject: string; readonly coverage: number | null },
): string {
  // Among many series, some may have components that the first has not.
  const header = [...new Set(rows.flatMap(Object.keys))];
  const textColumns = [...header.keys()].filter(
    (column) => typeof rows[0][header[column]] === "string",
  );
  const isCut = rows.length > MOST_ROWS;
  const shown = isCut
    ? [...rows.slice(0, ROWS_AT_EACH_END), ...rows.slice(-ROWS_AT_EACH_END)]
    : rows;
  const format = numberFormat(
    shown.flatMap(Object.values).filter((cell) => typeof cell === "number"),
  );
  const cellOf = (cell: FlatRow[string]): string =>
    typeof cell === "string" ? cell : format(cell ?? null);
  const cells = shown.map((row) => header.map((name) => cellOf(row[name])));
  const ellipses = header.map(() => "…");
  if (isCut) cells.splice(ROWS_AT_EACH_END, 0, ellipses);

  const interval = coverage === null ? "" : `, with ${percent(coverage)} intervals`;
  const rest = isCut ? "\nEvery row is in the result of --output forecast.csv, or of --json." : "";
  return `Forecast of ${subject}${interval}\n${table([header, ...cells], textColumns)}${rest}`;
}
