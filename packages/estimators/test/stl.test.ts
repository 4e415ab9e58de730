import { expect, test } from "vitest";
import { multipleStl } from "../src/stl/multiple-stl.js";
import { seasonalStrength } from "../src/stl/seasonal-strength.js";
import oracle from "./oracles/stl.json" with { type: "json" };
import robustOfEvenLength from "./oracles/stl_robust.json" with { type: "json" };
import { expectClose } from "./series.js";

const everyFifth = (values) => values.filter((_, row) => row % 5 === 0);

test.for([...oracle.decompositions, robustOfEvenLength])(
  "equals R or statsmodels on $series, with windows $seasonalWindow and $trendWindow, robust $robust",
  ({ series, seasons, seasonalWindow, trendWindow, robust, ...expected }) => {
    const { trend, seasonals } = multipleStl(
      Float64Array.from(oracle.series[series]),
      seasons.map((season, rank) => ({
        season,
        seasonalWindow: seasonalWindow ?? 11 + 4 * rank,
        trendWindow,
        robust,
      })),
    );
    expectClose(everyFifth(trend), expected.trend, 5);
    expectClose(
      seasonals.flatMap((part) => [...everyFifth(part)]),
      expected.seasonals.flat(),
      5,
    );
  },
);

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
