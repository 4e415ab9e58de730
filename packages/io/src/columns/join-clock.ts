import { parseClock } from "../cells/clock.js";
import { parseDate } from "../cells/written-date.js";
import type { Cells, TextColumn } from "./text-column.js";

const CLOCK_HEADING = /^(?:(?:time|hour|zeit|uhrzeit|heure|hora|ora|tijd)(?: ?\(.*\))?)?$/i;

/** Makes one column of a date column and the column of clock times that follows it. */
export function joinClockColumn(columns: readonly TextColumn[]): readonly TextColumn[] {
  const index = columns.findIndex(
    (column, at) => at > 0 && holdsClocks(column) && holdsBareDates(columns[at - 1]),
  );
  if (index < 0) return columns;

  const [date, clock] = [columns[index - 1], columns[index]];
  const cells = (): Cells => {
    const clocks = clock.cells();
    return date.cells().map((day, position) => day && `${day} ${clocks[position]}`);
  };
  return columns.toSpliced(index - 1, 2, { ...date, cells });
}

function holdsClocks(column: TextColumn): boolean {
  if (!CLOCK_HEADING.test(column.heading)) return false;
  return column.cells().every((cell) => cell !== null && parseClock(cell) !== null);
}

function holdsBareDates(column: TextColumn): boolean {
  return parseDate(column.cells()[0] ?? "")?.clock === null;
}
