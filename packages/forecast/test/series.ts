import { readFileSync } from "node:fs";
import { readCsv } from "@foresail/io";

const file = new URL(
  "../../../node_modules/vega-datasets/data/seattle-weather.csv",
  import.meta.url,
);

/** Daily weather from 2012 to 2015, as plain columns. */
export const seattle = readCsv(readFileSync(file)).columns;

/** Daily rows from 1 January 2021, in which `y` follows the regressor `x`. */
export function dailyRows(length: number) {
  return Array.from({ length }, (_, day) => {
    const x = Math.sin(day * day);
    const ts = new Date(Date.UTC(2021, 0, 1 + day)).toJSON().slice(0, 10);
    return { ts, y: 20 + day / 10 + (day % 7) + 3 * x, x };
  });
}

export const NO_HOLIDAYS = { events: { holidayLookupCountries: [] } };
export const NO_EVALUATION = { testHorizon: 0, cvMaxSplits: 0 };
