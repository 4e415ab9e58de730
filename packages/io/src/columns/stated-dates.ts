import { ForesailError } from "@foresail/core";
import { DateFormat, quote } from "@foresail/core/internal";
import { describeCell, mapCells, sampleCells, type TextColumn } from "./text-column.js";

/** Rewrites as ISO text the first column that mostly fits a strftime pattern. */
export function withStatedDates(columns: readonly TextColumn[], pattern: string): TextColumn[] {
  const format = new DateFormat(pattern);
  const dated = columns.find((column) => {
    if (column.isLabel) return false;
    const sample = sampleCells(column);
    return sample.filter((cell) => format.toIso(cell) !== null).length > sample.length / 2;
  });
  if (!dated) throw misfit("No column fits", pattern);

  const times = mapCells(dated, (cell, position) => {
    const iso = format.toIso(cell);
    if (iso === null) throw misfit(`${describeCell(dated, position)} does not fit`, pattern);
    return iso;
  });
  const rewritten: TextColumn = { ...dated, at: (position) => times[position] };
  return columns.map((column) => (column === dated ? rewritten : column));
}

function misfit(finding: string, pattern: string): ForesailError {
  const reason = `${finding} the format ${quote(pattern)}. Correct one of them.`;
  return new ForesailError("INVALID_DATA", reason, { option: "dateFormat" });
}
