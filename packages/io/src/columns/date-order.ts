import { ForesailError } from "@foresail/core";
import { countKnown } from "@foresail/core/internal";
import { FIELD_ORDERS, type FieldOrder } from "../cells/calendar-date.js";
import type { DateOrder } from "./conventions.js";
import { gridCoverage } from "./spacing.js";
import { describeCell, type TextColumn } from "./text-column.js";

/** A column's wall-clock times under each order, with NaN where a cell gives no date. */
type TimesByOrder = Readonly<Record<FieldOrder, Float64Array>>;

const IN_WORDS = { dmy: "day first", mdy: "month first", ymd: "year first" };

/** Swapping days with months leaves gaps that cut the coverage by more than this factor. */
const CLEAR_LEAD = 3;

/** The order that reads the most cells, or else spaces them regularly, or else is customary. */
export function chooseOrder(
  column: TextColumn,
  times: TimesByOrder,
  stated: DateOrder | undefined,
): FieldOrder {
  const readable = FIELD_ORDERS.map((order) => countKnown(times[order]));
  const possible = FIELD_ORDERS.filter((_, index) => readable[index] === Math.max(...readable));
  const first = times[possible[0]];
  if (stated !== undefined) {
    if (possible.includes(stated)) return stated;
    const unread = first.findIndex(
      (time, at) => !Number.isNaN(time) && Number.isNaN(times[stated][at]),
    );
    const reason = `${describeCell(column, unread)} is no date when read ${IN_WORDS[stated]}.`;
    throw orderError(`${reason} Correct it, or give another order.`);
  }

  const doubtful = first.findIndex((time, at) =>
    possible.some((order) => !Object.is(time, times[order][at])),
  );
  if (doubtful < 0) return possible[0];
  const chosen =
    mostRegular(times, possible) ?? customary(times, possible, column.at(doubtful) ?? "");
  if (chosen !== undefined) return chosen;

  const readings = possible.map((order) => IN_WORDS[order]).join(" or ");
  const remedy = possible.includes("ymd") ? ", or write years in four digits" : "";
  throw orderError(
    `${describeCell(column, doubtful)} can be read ${readings}, and the other dates do not ` +
      `settle it. Give the order as dmy or mdy${remedy}.`,
  );
}

function mostRegular(times: TimesByOrder, orders: readonly FieldOrder[]): FieldOrder | undefined {
  const coverage = orders.map((order) => gridCoverage(times[order]));
  const best = Math.max(...coverage);
  const leaders = orders.filter((_, index) => coverage[index] * CLEAR_LEAD >= best);
  return leaders.length === 1 ? leaders[0] : undefined;
}

/** Dates with points start with the day. Those with slashes seldom start with a short year. */
function customary(
  times: TimesByOrder,
  orders: readonly FieldOrder[],
  example: string,
): FieldOrder | undefined {
  if (/\d\. ?\d+\./.test(example) && orders.includes("dmy")) return "dmy";
  const yearLast = orders.filter((order) => order !== "ymd");
  return example.includes("/") ? mostRegular(times, yearLast) : undefined;
}

function orderError(reason: string): ForesailError {
  return new ForesailError("INVALID_DATA", reason, { option: "dateOrder" });
}
