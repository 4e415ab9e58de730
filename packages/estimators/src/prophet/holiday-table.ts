import { ForesailError, param, type Table, type ValueOf } from "@foresail/core";
import { Param, quote, type StoredTable } from "@foresail/core/internal";
import { priorScaleParam } from "./priors.js";

const LONGEST_WINDOW = 366;

const table = param.table();
const rows = param.list(
  param.object({
    /** Dates with one name share their effects. */
    holiday: param.string().check("not be empty", (name) => name !== ""),
    ds: param.time(),
    /** The first day with an effect, counted from the date. */
    lowerWindow: param.integer({ min: -LONGEST_WINDOW, max: 0 }).default(0).nullAsDefault(),
    /** The last such day. */
    upperWindow: param.integer({ min: 0, max: LONGEST_WINDOW }).default(0).nullAsDefault(),
    /** By default, `holidaysPriorScale`. */
    priorScale: priorScaleParam.orNull(),
  }),
);

export type HolidayRow = ValueOf<typeof rows>[number];

/** Prophet's table of holidays, as rows or as columns. It is stored as rows. */
export const holidayTable: Param<readonly HolidayRow[], Table> = new Param({
  ...table.type,
  read(value, path) {
    const holidays = rows.parse(
      Array.isArray(value) ? value : toRows(table.parse(value, path)),
      path,
    );
    checkPriorScales(holidays, path);
    return holidays;
  },
});

function toRows(columns: StoredTable): object[] {
  const entries = Object.entries(columns);
  return Array.from(entries[0]?.[1] ?? [], (_, row) =>
    Object.fromEntries(entries.map(([name, cells]) => [name, cells[row]])),
  );
}

function checkPriorScales(holidays: readonly HolidayRow[], path: string): void {
  const scales = new Map<string, number>();
  for (const { holiday, priorScale } of holidays) {
    if (priorScale === null) continue;
    const earlier = scales.get(holiday) ?? priorScale;
    if (earlier !== priorScale) {
      const finding = `${path} gives ${quote(holiday)} the prior scales ${earlier} and ${priorScale}`;
      throw new ForesailError("INVALID_PARAMETER", `${finding}. Give one for each name.`);
    }
    scales.set(holiday, priorScale);
  }
}
