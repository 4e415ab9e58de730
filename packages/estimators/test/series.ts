import { readFileSync } from "node:fs";
import { Frame, Frequency } from "@foresail/core";
import { Silverkite } from "@foresail/estimators";
import { readCsv } from "@foresail/io";
import { expect } from "vitest";

const file = new URL(
  "../../../node_modules/vega-datasets/data/seattle-weather.csv",
  import.meta.url,
);

/** Daily weather from 2012 to 2015, with `temp_max` as the target. */
export const seattle = Frame.from(readCsv(readFileSync(file)).columns, { target: "temp_max" });

/** A series from Monday 1 January 2018 whose values are a function of the row. */
export function generated(
  frequency: string,
  length: number,
  y = (row) => 10 + Math.sin(row * row),
) {
  const rows = Array.from({ length }, (_, row) => ({
    ts: new Date(new Frequency(frequency).advance(Date.parse("2018-01-01"), row)),
    y: y(row),
  }));
  return Frame.from(rows, { frequency });
}

export function expectClose(actual: Iterable<number>, expected: Iterable<number>, digits = 8) {
  expect([...actual]).toEqual([...expected].map((value) => expect.closeTo(value, digits)));
}

/** Nothing but an intercept, fitted all but exactly, so that a test sees only what it turns on. */
export function bareSilverkite(params) {
  return new Silverkite({
    growthTerm: null,
    changepointsDict: null,
    autoregDict: null,
    featureSetsEnabled: false,
    yearlySeasonality: 0,
    quarterlySeasonality: 0,
    monthlySeasonality: 0,
    weeklySeasonality: 0,
    dailySeasonality: 0,
    fitAlgorithmDict: { fitAlgorithmParams: { alpha: 1e-9 } },
    ...params,
  });
}
