import { ForesailError } from "@foresail/core";
import type { FieldOrder } from "../cells/calendar-date.js";
import { type WrittenDate, wallTimeOf } from "../cells/written-date.js";
import { gridCoverage } from "./spacing.js";
import { describeCell, type TextColumn } from "./text-column.js";

export type DateOrder = "dmy" | "mdy";

type Dates = readonly (WrittenDate | null)[];

const ORDERS: readonly FieldOrder[] = ["dmy", "mdy", "ymd"];
const IN_WORDS = { dmy: "day first", mdy: "month first", ymd: "year first" };

/** Swapping days with months leaves gaps that cut the coverage by far more than this. */
const CLEAR_LEAD = 3;

/** The order that reads the most cells, or else spaces them regularly, or else is customary. */
export function chooseOrder(column: TextColumn, dates: Dates, stated?: DateOrder): FieldOrder {
  const readable = ORDERS.map((order) => dates.filter((date) => isRead(date, order)).length);
  const possible = ORDERS.filter((_, index) => readable[index] === Math.max(...readable));
  if (stated !== undefined) {
    if (possible.includes(stated)) return stated;
    const position = dates.findIndex((date) => date && !isRead(date, stated));
    const reason = `${describeCell(column, position)} is no date when read ${IN_WORDS[stated]}.`;
    throw orderError(`${reason} Correct it, or give another order.`);
  }

  const position = dates.findIndex((date) => date && isInDoubt(date, possible));
  if (position < 0) return possible[0];
  const order =
    mostRegular(dates, possible) ?? customary(column.cells()[position] ?? "", possible, dates);
  if (order !== undefined) return order;

  const readings = possible.map((candidate) => IN_WORDS[candidate]).join(" or ");
  const remedy = possible.includes("ymd") ? ", or write years in four digits" : "";
  throw orderError(
    `${describeCell(column, position)} can be read ${readings}, and the other dates do not ` +
      `settle it. Give the order as dmy or mdy${remedy}.`,
  );
}

function isRead(date: WrittenDate | null, order: FieldOrder): boolean {
  return date !== null && !Number.isNaN(date.days[order]);
}

function isInDoubt({ days }: WrittenDate, orders: readonly FieldOrder[]): boolean {
  return orders.some((order) => !Object.is(days[order], days[orders[0]]));
}

function mostRegular(dates: Dates, orders: readonly FieldOrder[]): FieldOrder | undefined {
  const coverage = orders.map((order) =>
    gridCoverage(dates.map((date) => (date ? wallTimeOf(date, order) : NaN))),
  );
  const best = Math.max(...coverage);
  const leaders = orders.filter((_, index) => coverage[index] * CLEAR_LEAD >= best);
  return leaders.length === 1 ? leaders[0] : undefined;
}

/** Dates with points start with the day. Those with slashes seldom start with a short year. */
function customary(
  cell: string,
  possible: readonly FieldOrder[],
  dates: Dates,
): FieldOrder | undefined {
  if (/^\d+\./.test(cell) && possible.includes("dmy")) return "dmy";
  if (!/^\d+\//.test(cell)) return undefined;
  const yearLast = possible.filter((order) => order !== "ymd");
  return yearLast.length === 1 ? yearLast[0] : mostRegular(dates, yearLast);
}

function orderError(reason: string): ForesailError {
  return new ForesailError("INVALID_DATA", reason, { option: "dateOrder" });
}
