import { kindOf } from "../cells/cell-kind.js";
import type { Conventions } from "./conventions.js";
import { readDates } from "./date-column.js";
import { chooseMark, sharedMark } from "./decimal-mark.js";
import { joinClockColumn } from "./join-clock.js";
import { asNumberColumn, type NumberColumn } from "./number-column.js";
import { withNumericDates } from "./numeric-dates.js";
import { settleStrays, type TypedColumn } from "./strays.js";
import { everyCell, mapCells, sampleCells, type TextColumn } from "./text-column.js";

/** A column's type, and for numbers what the other columns need to know of them. */
type Draft = "dates" | "text" | NumberColumn;

/** Gives each column its type: numbers, ISO dates, booleans or text. */
export function typeColumns(
  textColumns: readonly TextColumn[],
  conventions: Conventions,
): Record<string, ArrayLike<unknown>> {
  const columns = joinClockColumn(textColumns);
  const drafts = columns.map(draftOf);
  const tableMark = sharedMark(drafts.filter((draft) => typeof draft === "object"));
  const values = drafts.map((draft, index) => {
    if (draft === "dates") return readDates(columns[index], conventions.dateOrder);
    if (draft === "text") return readTexts(columns[index]);
    return draft.values[chooseMark(draft, conventions, tableMark)];
  });
  const typed = drafts.includes("dates") ? values : withNumericDates(columns, values);
  const settled = settleStrays(
    columns.map((source, index) => ({ source, values: typed[index] })),
    conventions,
  );
  return Object.fromEntries(settled.map(({ source, values }) => [source.name, values]));
}

function draftOf(column: TextColumn): Draft {
  const kinds = sampleCells(column).map(kindOf);
  if (kinds.filter((kind) => kind === "date").length >= kinds.length / 2) return "dates";
  return (kinds.includes("number") && asNumberColumn(column)) || "text";
}

function readTexts(column: TextColumn): TypedColumn["values"] {
  const isBoolean = everyCell(column, (cell) => /^(?:true|false)$/i.test(cell));
  if (isBoolean) return mapCells(column, (cell) => cell.toLowerCase() === "true");
  return mapCells(column, (cell) => cell);
}
