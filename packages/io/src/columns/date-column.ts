import { warn } from "@foresail/core";
import { DAY } from "@foresail/core/internal";
import type { Clock } from "../cells/clock.js";
import { dateParser, isoWriter } from "../cells/written-date.js";
import type { DateOrder } from "./conventions.js";
import { chooseOrder } from "./date-order.js";
import { type Cells, describeCell, everyCell, mapCells, type TextColumn } from "./text-column.js";

const ISO_TIME =
  /^\d{4}-(?:0\d|1[0-2])-\d\d(?:[T ](?!24)\d\d:\d\d:\d\d(?:\.(?!000)\d{3})?(?:Z|[+-]\d\d:\d\d)?)?$/;

/** Rewrites dates as ISO text. A cell that is no date stays as it is, to be quoted if it is used. */
export function readDates(column: TextColumn, stated: DateOrder | undefined): Cells {
  if (everyCell(column, (cell) => ISO_TIME.test(cell))) return mapCells(column, withLetterT);

  const unknown = (): Float64Array => new Float64Array(column.length).fill(NaN);
  const times = { dmy: unknown(), mdy: unknown(), ymd: unknown() };
  const parseDate = dateParser();
  const clocks = mapCells(column, (cell, position) => {
    const date = parseDate(cell);
    if (date === null) return null;
    const time = date.clock?.time ?? 0;
    times.dmy[position] = date.days.dmy * DAY + time;
    times.mdy[position] = date.days.mdy * DAY + time;
    times.ymd[position] = date.days.ymd * DAY + time;
    return date.clock;
  });
  warnOfVagueZone(column, clocks);
  const chosen = times[chooseOrder(column, times, stated)];
  const writeIso = isoWriter();
  return clocks.map((clock, position) =>
    Number.isNaN(chosen[position])
      ? column.at(position)
      : writeIso(chosen[position], clock?.offset),
  );
}

export function warnOfVagueZone(column: TextColumn, clocks: readonly (Clock | null)[]): void {
  const position = clocks.findIndex((clock) => clock?.hasVagueZone);
  if (position < 0) return;
  warn(
    "AMBIGUOUS_ZONE",
    `The zone in ${describeCell(column, position)} has more than one meaning, so only the clock ` +
      "times were read. Give the time zone to follow its clock changes.",
  );
}

function withLetterT(cell: string): string {
  // Joining makes one flat string, where replacing would keep a tree of its parts.
  return cell[10] === " " ? [cell.slice(0, 10), cell.slice(11)].join("T") : cell;
}
