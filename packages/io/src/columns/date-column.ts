import { isoText, parseDate, wallTimeOf } from "../cells/written-date.js";
import { chooseOrder, type DateOrder } from "./date-order.js";
import type { Cells, TextColumn } from "./text-column.js";

const ISO_TIME = /^\d{4}-\d\d-\d\d(?:[T ](?!24)\d\d:\d\d:\d\d(?:Z|[+-]\d\d:\d\d)?)?$/;

/** Rewrites dates as ISO text. A cell that is no date stays as it is, to be quoted if it is used. */
export function readDates(column: TextColumn, cells: Cells, stated?: DateOrder): Cells {
  if (cells.every((cell) => cell === null || ISO_TIME.test(cell))) {
    return cells.map((cell) => cell?.replace(" ", "T") ?? null);
  }
  const dates = cells.map((cell) => (cell === null ? null : parseDate(cell)));
  const order = chooseOrder(column, dates, stated);
  return dates.map((date, position) => {
    const wallTime = date ? wallTimeOf(date, order) : NaN;
    if (!date || Number.isNaN(wallTime)) return cells[position];
    return isoText(wallTime, date.clock !== null) + (date.clock?.offset ?? "");
  });
}
