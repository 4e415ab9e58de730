import { DAY } from "@foresail/core/internal";
import { FIELD_ORDERS } from "../cells/calendar-date.js";
import { isoText, parseDate } from "../cells/written-date.js";
import type { DateOrder } from "./conventions.js";
import { chooseOrder } from "./date-order.js";
import { type Cells, everyCell, mapCells, type TextColumn } from "./text-column.js";

const ISO_TIME =
  /^\d{4}-(?:0\d|1[0-2])-\d\d(?:[T ](?!24)\d\d:\d\d:\d\d(?:\.(?!000)\d{3})?(?:Z|[+-]\d\d:\d\d)?)?$/;

/** Rewrites dates as ISO text. A cell that is no date stays as it is, to be quoted if it is used. */
export function readDates(column: TextColumn, stated: DateOrder | undefined): Cells {
  if (everyCell(column, (cell) => ISO_TIME.test(cell))) return mapCells(column, withLetterT);

  const unknown = (): Float64Array => new Float64Array(column.length).fill(NaN);
  const times = { dmy: unknown(), mdy: unknown(), ymd: unknown() };
  // A cell with no clock has no offset, not even an empty one.
  const offsets = mapCells(column, (cell, position) => {
    const date = parseDate(cell);
    if (date === null) return undefined;
    for (const order of FIELD_ORDERS) {
      times[order][position] = date.days[order] * DAY + (date.clock?.time ?? 0);
    }
    return date.clock?.offset;
  });
  const chosen = times[chooseOrder(column, times, stated)];
  return mapCells(column, (cell, position) => {
    const offset = offsets[position];
    if (Number.isNaN(chosen[position])) return cell;
    return isoText(chosen[position], offset !== undefined) + (offset ?? "");
  });
}

function withLetterT(cell: string): string {
  // Joining makes one flat string, where replacing would keep a tree of its parts.
  return cell[10] === " " ? [cell.slice(0, 10), cell.slice(11)].join("T") : cell;
}
