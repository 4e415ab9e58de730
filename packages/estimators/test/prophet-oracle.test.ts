import { Prophet } from "@foresail/estimators";
import { describe, expect, test } from "vitest";
import oracle from "./oracles/prophet.json";
import { holidays, series } from "./prophet-series.js";

const SETTINGS = {
  holidays: { holidays, yearly_seasonality: 2 },
  conditional: {
    weekly_seasonality: false,
    yearly_seasonality: 3,
    add_seasonality_dict: {
      summer_week: { period: 7, fourier_order: 3, condition_name: "summer" },
      any_week: { period: 7, fourier_order: 2, prior_scale: 0.002 },
    },
  },
  flat: { growth: "flat" },
  mixed: {
    seasonality_mode: "multiplicative",
    holidays,
    yearly_seasonality: 2,
    add_regressor_dict: {
      price: { mode: "additive", prior_scale: 0.003 },
      promo: { prior_scale: 0.01 },
    },
  },
  logistic: {
    growth: "logistic",
    capacity: "cap",
    saturation_floor: 20,
    yearly_seasonality: 2,
    changepoint_prior_scale: 0.5,
  },
  stated: { changepoints: ["2019-07-05", "2018-10-28"], yearly_seasonality: 2 },
};

const COMPONENTS = {
  fair: "Event: fair",
  sale: "Event: sale",
  holidays: "Event",
  summer_week: "Seasonality: summer_week",
  trend: "Trend",
  yearly: "Yearly",
  weekly: "Weekly",
  price: "Regressors: price",
  promo: "Regressors: promo",
};

/** The series is near 130. */
const TOLERANCE = 0.005;

function distance(actual, expected) {
  return Math.max(...expected.map((value, row) => Math.abs(value - actual[row])));
}

describe.for(Object.keys(SETTINGS))("beside R's prophet, the %s case", (name) => {
  const expected = oracle[name];
  const model = new Prophet({ ...SETTINGS[name], uncertainty_samples: 5000 }).fit(series);
  const predict = (options) => model.predict({ horizon: 60, ...options });

  test("reaches the optimum that R's own optimiser stops short of", () => {
    const { objective } = model.summary();
    expect(objective).toBeCloseTo(expected.objective, 3);
    expect(objective).toBeLessThan(expected.stalled + 1e-6);
  });

  test("has the same forecast and components", () => {
    expect(distance(predict().values, expected.forecast)).toBeLessThan(TOLERANCE);
    for (const [part, values] of Object.entries(expected.components)) {
      const { components } = predict({ components: { detailed: part !== "holidays" } });
      expect(distance(components.numbers(COMPONENTS[part]), values), part).toBeLessThan(TOLERANCE);
    }
  });

  test("has 80% intervals as wide, within the noise of the draws", () => {
    const { lower, upper } = predict({ coverage: 0.8 });
    const ratios = [0, 29, 59].map((row, i) => (upper[row] - lower[row]) / expected.width[i]);
    expect(distance(ratios, [1, 1, 1])).toBeLessThan(0.04);
  });
});
