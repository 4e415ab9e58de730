import { type AnyForecaster, Pipeline } from "@foresail/core";
import {
  Arima,
  Conformal,
  Croston,
  Ensemble,
  ExponentialSmoothing,
  ModelZoo,
  Mstl,
  Naive,
  Prophet,
  Silverkite,
  Theta,
} from "@foresail/estimators";
import { DifferenceTarget, LogTarget } from "@foresail/transformers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { generated } from "./series.js";

/** The standard normal distribution's quantiles, as in R's qnorm. */
const NORMAL = { 0.025: -1.959963985, 0.25: -0.67448975, 0.5: 0, 0.9: 1.281551566 };
const quantiles = Object.keys(NORMAL).map(Number);
/** Each step is 2 up or down, so a naive forecast's σ is 2. */
const zigzag = (row: number) => 20 + 2 * (row % 2);
const normal = (mean: number, deviation: number, undo = (value: number) => value) =>
  Object.fromEntries(
    Object.entries(NORMAL).map(([level, z]) => [
      level,
      expect.closeTo(undo(mean + z * deviation), 6),
    ]),
  );

// Hyndman and Athanasopoulos, Forecasting: Principles and Practice, 3rd edition, section 5.5.
test("Naive's quantiles are y + z σ √h", () => {
  const model = new Naive().fit(generated("D", 20, zigzag));
  const rows = model.predict({ horizon: 4, quantiles }).toRows();
  expect(rows.map((row) => row.quantiles)).toEqual(
    [1, 2, 3, 4].map((step) => normal(22, 2 * Math.sqrt(step))),
  );
});

test("fitted values have quantiles too, which are missing where they are", () => {
  const model = new Naive().fit(generated("D", 20, zigzag));
  const [first, second] = model.predictInSample({ quantiles }).toRows();
  expect(Object.values(first.quantiles ?? {})).toEqual([null, null, null, null]);
  expect(second.quantiles).toEqual(normal(20, 2));
});

test("under a log they are lognormal, and the cap holds in the data's units", () => {
  const model = new Pipeline([
    ["log", new LogTarget()],
    ["model", new Naive({ cap: 11 })],
  ]).fit(generated("D", 20, (row) => Math.exp(zigzag(row) / 10)));
  const undo = (value: number) => Math.min(Math.exp(value), 11);
  expect(model.predict({ quantiles }).toRows()[0].quantiles).toEqual(normal(2.2, 0.2, undo));
  expect(model.predictInSample({ quantiles }).toRows()[1].quantiles).toEqual(normal(2, 0.2, undo));
});

const forecasters: Record<string, () => AnyForecaster> = {
  Arima: () => new Arima(),
  Conformal: () => new Conformal({ forecaster: new Naive(), horizon: 5 }),
  Croston: () => new Croston(),
  Ensemble: () =>
    new Ensemble({
      forecasters: [
        ["naive", new Naive()],
        ["theta", new Theta()],
      ],
    }),
  ExponentialSmoothing: () => new ExponentialSmoothing(),
  ModelZoo: () => new ModelZoo({ horizon: 5 }),
  Mstl: () => new Mstl(),
  Prophet: () => new Prophet(),
  Silverkite: () => new Silverkite({ holidayLookupCountries: [] }),
  "a differenced pipeline": () =>
    new Pipeline([
      ["change", new DifferenceTarget()],
      ["model", new Naive()],
    ]),
};

test.for(Object.entries(forecasters))(
  "the quantiles of %s are its bounds, and never cross",
  ([, create]) => {
    const model = create().fit(generated("D", 120, (row) => 30 + (row % 7) + Math.sin(row * row)));
    const percents = fc.uniqueArray(fc.integer({ min: 1, max: 99 }), {
      minLength: 1,
      maxLength: 6,
    });
    const boundAt = (percent: number) => {
      const coverage = Math.abs(percent - 50) / 50 || null;
      const { values, lower = values, upper = values } = model.predict({ horizon: 5, coverage });
      return percent < 50 ? lower : upper;
    };
    const property = fc.property(percents, (asked) => {
      const bounds = asked.map(boundAt);
      const forecast = model.predict({ horizon: 5, quantiles: asked.map((each) => each / 100) });
      for (let row = 0; row < 5; row++) {
        const rising = bounds.map((bound) => bound[row]).sort((a, b) => a - b);
        expect(forecast.quantiles?.map(({ values }) => values[row])).toEqual(rising);
      }
    });
    fc.assert(property, { seed: 7, numRuns: 10 });
  },
);
