import { SeasonalNaive } from "@foresail/estimators";
import { expect, test } from "vitest";
import { expectClose, generated } from "./series.js";

test.for([
  ["15min", 96],
  ["H", 24],
  ["D", 7],
  ["B", 5],
  ["W-MON", 52],
  ["MS", 12],
  ["QS", 4],
  ["AS", 1],
])("at frequency %s it repeats the value %i rows back", ([frequency, season]) => {
  const { values } = new SeasonalNaive().fit(generated(frequency, 100, (row) => row)).predict();
  expect(values[0]).toBe(100 - season);
});

test("repeats the last value if there is no whole cycle", () => {
  const model = new SeasonalNaive().fit(generated("MS", 5, (row) => row));
  expectClose(model.predict({ horizon: 2 }).values, [4, 4]);
});

test("goes a cycle further back for a missing value", () => {
  const model = new SeasonalNaive({ season: 2 }).fit(
    generated("D", 4, (row) => [1, 2, null, 4][row]),
  );
  expectClose(model.predict({ horizon: 4 }).values, [1, 4, 1, 4]);
});

test("intervals widen with the root of the cycles ahead", () => {
  // Each value is 2 above that of a cycle before, so σ is 2. The 97.5% normal point is 1.959964.
  const model = new SeasonalNaive({ season: 2 }).fit(generated("D", 6, (row) => row));
  const { upper } = model.predict({ horizon: 3, coverage: 0.95 });
  expectClose(upper, [4 + 3.919928, 5 + 3.919928, 4 + 3.919928 * Math.SQRT2], 5);
});
