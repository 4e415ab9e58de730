import { parseClock } from "../cells/clock.js";
import { parseDate } from "../cells/written-date.js";
import { everyCell, type TextColumn } from "./text-column.js";

const CLOCK_HEADING = /^(?:(?:time|hour|zeit|uhrzeit|heure|hora|ora|tijd)(?: ?\(.*\))?)?$/i;

/** Makes one column of a date column and the column of clock times that follows it. */
export function joinClockColumn(columns: readonly TextColumn[]): readonly TextColumn[] {
  const index = columns.findIndex(
    (column, at) => at > 0 && holdsBareDates(columns[at - 1]) && holdsClocks(column),
  );
  if (index < 0) return columns;

  const [dates, clocks] = [columns[index - 1], columns[index]];
  const at = (position: number): string | null => {
    const [date, clock] = [dates.at(position), clocks.at(position)];
    return date && clock && `${date} ${clock}`;
  };
  return columns.toSpliced(index - 1, 2, { ...dates, at });
}

function holdsBareDates(column: TextColumn): boolean {
  return parseDate(column.at(0) ?? "")?.clock === null;
}

function holdsClocks(column: TextColumn): boolean {
  return CLOCK_HEADING.test(column.heading) && everyCell(column, (cell) => !!parseClock(cell));
}
