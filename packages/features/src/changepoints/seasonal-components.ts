import { type ParamValues, param, type ValueOf } from "@foresail/core";
import { numericTimeFeature } from "../calendar/time-feature.js";
import { waves } from "../waves.js";
import { numericFeatureParam } from "./hinge-params.js";

const fields = {
  /** The time feature that gives the position in the cycle. */
  name: numericFeatureParam,
  /** The length of the cycle, in that feature's units. */
  period: param.number({ above: 0 }),
  /** The number of harmonics. */
  order: param.integer({ min: 0, max: 1000 }),
  /** What the cycle is called, in column names and among the dates found. */
  seasNames: param.string(),
};

export type SeasonalComponent = ParamValues<typeof fields>;

const byRows = param.list(param.object(fields));
const byColumns = param
  .object({
    name: param.list(fields.name),
    period: param.list(fields.period),
    order: param.list(fields.order),
    seasNames: param.list(fields.seasNames),
  })
  .check("have lists of one length", (table) =>
    Object.values(table).every((column) => column.length === table.name.length),
  );

/** A table of cycles, as a list of rows or as an object of columns. */
export const componentsParam = byRows
  .or(byColumns)
  .check("have another seasNames for each cycle", (table) => {
    const names = componentsOf(table).map(({ seasNames }) => seasNames);
    return new Set(names).size === names.length;
  })
  .default([
    { name: "tod", period: 24, order: 3, seasNames: "daily" },
    { name: "tow", period: 7, order: 3, seasNames: "weekly" },
    { name: "conti_year", period: 1, order: 5, seasNames: "yearly" },
  ]);

export function componentsOf(
  table: ValueOf<typeof byRows> | ValueOf<typeof byColumns>,
): readonly SeasonalComponent[] {
  if (!("seasNames" in table)) return table;
  return table.name.map((name, row) => ({
    name,
    period: table.period[row],
    order: table.order[row],
    seasNames: table.seasNames[row],
  }));
}

export function componentWaves(
  { name, period, order }: SeasonalComponent,
  wallTimes: Float64Array,
  origin: number,
): Float64Array[] {
  return waves(numericTimeFeature(name, wallTimes, origin), period, order);
}
