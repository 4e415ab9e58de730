import { decompose } from "@foresail/estimators";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seasonalStrength } from "../src/stl/seasonal-strength.js";
import oracle from "./oracles/stl.json" with { type: "json" };
import robustOfEvenLength from "./oracles/stl_robust.json" with { type: "json" };
import { expectClose, generated } from "./series.js";

const daily = (values) => generated("D", values.length, (row) => values[row]);
const everyFifth = (values) => values.filter((_, row) => row % 5 === 0);

test.for([...oracle.decompositions, robustOfEvenLength])(
  "equals R or statsmodels on $series, with windows $seasonalWindow and $trendWindow, robust $robust",
  ({ series, trend, seasonals, ...options }) => {
    const parts = decompose(daily(oracle.series[series]), options);
    expectClose(everyFifth(parts.numbers("trend")), trend, 5);
    for (const [rank, season] of options.seasons.entries()) {
      expectClose(everyFifth(parts.numbers(`seasonal_${season}`)), seasonals[rank], 5);
    }
  },
);

test("takes a window for each season", () => {
  const data = daily(oracle.series.load);
  const parts = decompose(data, { seasons: [24, 168], seasonalWindow: [7, "periodic"] });
  const [short, long] = [parts.numbers("seasonal_24"), parts.numbers("seasonal_168")];
  expect(short[0]).not.toBeCloseTo(short[168]);
  expect(long[0]).toBe(long[168]);
});

test("reads a plain table, and says which usual season it leaves out", () => {
  const rows = daily(oracle.series.air)
    .toRows()
    .map((row) => ({ ...row, other: 1 }));
  const parts = decompose(rows, { target: "y" });
  expect(parts.names).toEqual(["trend", "seasonal_7", "remainder"]);
  expect(parts.warnings).toEqual([
    { code: "SIMPLER_MODEL", message: expect.stringContaining("365 needs 731") },
  ]);
});

test("keeps the seasons' shape through a long gap", () => {
  const cycle = (row) => 10 * Math.sin((2 * Math.PI * row) / 7);
  const y = (row) => (row < 3 || (row > 100 && row < 200) ? null : row / 10 + cycle(row));
  const seasonal = decompose(generated("D", 400, y)).numbers("seasonal_7");
  expect(Math.max(...seasonal.map((value, row) => Math.abs(value - cycle(row))))).toBeLessThan(0.3);
});

test("the parts add up to every known value, and only the remainder has gaps", () => {
  const values = fc.array(fc.option(fc.integer({ min: -9, max: 9 })), {
    minLength: 30,
    maxLength: 60,
  });
  const property = fc.property(values, fc.boolean(), (y, robust) => {
    const rows = decompose(daily(y), { seasons: [2, 5], robust }).toRows();
    for (const [row, { trend, seasonal_2, seasonal_5, remainder }] of rows.entries()) {
      expect([trend, seasonal_2, seasonal_5].every(Number.isFinite)).toBe(true);
      if (y[row] === null) expect(remainder).toBeNull();
      else expect(trend + seasonal_2 + seasonal_5 + remainder).toBeCloseTo(y[row], 9);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test.for([
  [{ seasons: [12] }, "needs 25 rows with a value, but there are 14"],
  [{}, "needs 15 rows"],
  [{ seasons: [4, 2] }, "each longer than the one before"],
  [{ seasons: [] }, "one season or more"],
  [{ seasonalWindow: 8 }, "must be odd"],
  [{ seasons: [2], seasonalWindow: [7, 9] }, "lists 2 windows"],
  [{ season: 7 }, 'Did you mean "seasons"'],
])("refuses %j on a fortnight", ([options, message]) => {
  expect(() => decompose(generated("D", 14), options)).toThrow(message);
});

test("asks for a season if the frequency has none", () => {
  expect(() => decompose(generated("AS", 30))).toThrow("no usual season");
});

test.for(Object.entries(oracle.strengths))(
  "the seasonal strength of %s is that which R's nsdiffs tests",
  ([name, { season, strength }]) => {
    expect(seasonalStrength(Float64Array.from(oracle.series[name]), season)).toBeCloseTo(
      strength,
      9,
    );
  },
);

test("a constant, or a series of two cycles, has no seasonal strength", () => {
  expect(seasonalStrength(new Float64Array(50).fill(0.1), 4)).toBe(0);
  expect(seasonalStrength(Float64Array.of(1, 5, 1, 5), 2)).toBe(0);
});
