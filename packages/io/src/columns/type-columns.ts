import { kindOf } from "../cells/cell-kind.js";
import { remembering } from "../remembering.js";
import type { Conventions } from "./conventions.js";
import { readDates } from "./date-column.js";
import { joinDateParts } from "./date-parts.js";
import { chooseMark, sharedMark } from "./decimal-mark.js";
import { joinClockColumn } from "./join-clock.js";
import { asNumberColumn, type NumberColumn } from "./number-column.js";
import { withNumericDates } from "./numeric-dates.js";
import { settleStrays } from "./strays.js";
import { type Cells, everyCell, mapCells, sampleCells, type TextColumn } from "./text-column.js";
import type { TypedColumn } from "./typed-column.js";

/** A column's type, and for numbers what the other columns need to know of them. */
type Draft = "dates" | "text" | NumberColumn;

/** Gives each column its type: numbers, times, booleans or text. */
export function typeColumns(
  textColumns: readonly TextColumn[],
  conventions: Conventions,
): Record<string, ArrayLike<unknown>> {
  const typed = readEach(
    textColumns.filter(({ isLabel }) => !isLabel),
    conventions,
  );
  const hasDates = typed.some(({ isTime }) => isTime);
  const { dateSystem = 1900 } = conventions;
  const dated = hasDates ? typed : (joinDateParts(typed) ?? withNumericDates(typed, dateSystem));
  const columns = settleStrays(joinClockColumn(dated), conventions);
  for (const [index, source] of textColumns.entries()) {
    if (source.isLabel) columns.splice(index, 0, { source, values: sharedTexts(source) });
  }
  return Object.fromEntries(columns.map(({ source, values }) => [source.name, values]));
}

function readEach(columns: readonly TextColumn[], conventions: Conventions): TypedColumn[] {
  const drafts = columns.map(draftOf);
  const tableMark = sharedMark(drafts.filter((draft) => typeof draft === "object"));
  return columns.map((source, index) => {
    const draft = drafts[index];
    if (draft === "text") return { source, values: readTexts(source) };
    if (draft === "dates") {
      return { source, values: readDates(source, conventions.dateOrder), isTime: true };
    }
    return { source, values: draft.valuesWith(chooseMark(draft, conventions, tableMark)) };
  });
}

function draftOf(column: TextColumn): Draft {
  const kinds = sampleCells(column).map(kindOf);
  if (kinds.filter((kind) => kind === "date").length >= kinds.length / 2) return "dates";
  return (kinds.includes("number") && asNumberColumn(column)) || "text";
}

function readTexts(column: TextColumn): TypedColumn["values"] {
  const isBoolean = everyCell(column, (cell) => /^(?:true|false)$/i.test(cell));
  if (isBoolean) return mapCells(column, (cell) => cell.toLowerCase() === "true");
  return sharedTexts(column);
}

/** The rows of a category share one string. */
function sharedTexts(column: TextColumn): Cells {
  const firstCopy = remembering((cell: string) => cell);
  return mapCells(column, firstCopy);
}
