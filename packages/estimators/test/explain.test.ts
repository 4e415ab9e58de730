import {
  type AnyTransformer,
  ColumnSelector,
  FeatureUnion,
  type Forecast,
  Frame,
  Pipeline,
  Transformer,
} from "@foresail/core";
import { formatSummary, Prophet, RegressionForecaster, Silverkite } from "@foresail/estimators";
import {
  Calendar,
  Changepoints,
  Events,
  Formula,
  Fourier,
  Lags,
  SeasonalityChangepoints,
  Trend,
} from "@foresail/features";
import {
  type AnyRegressor,
  Glm,
  Lasso,
  LeastSquares,
  type Matrix,
  QuantileRegression,
  RandomForest,
  Regressor,
  Ridge,
} from "@foresail/regression";
import { describe, expect, test } from "vitest";
import { expectClose, seattle } from "./series.js";

const DAYS = 140;
const dateOf = (row: number) => new Date(Date.UTC(2018, 0, 1 + row)).toISOString().slice(0, 10);
const rows = Array.from({ length: DAYS }, (_, row) => row);
const SALES = [20, 61, 100];

const customers = (row: number) => 1 + Math.sin(row * row);
const planted = {
  Regressors: (row: number) => 3 * customers(row) + (row % 5 === 0 ? 2 : 0),
  Event: (row: number) => (SALES.includes(row) ? 8 : 0),
  Seasonality: (row: number) => 2 * Math.sin((2 * Math.PI * row) / 7),
  Trend: (row: number) => 0.1 * row + 0.2 * Math.max(0, row - 70),
};

function shop(noise: number) {
  return Frame.from(
    rows.map((row) => ({
      ts: dateOf(row),
      y: Object.values(planted).reduce((sum, at) => sum + at(row), 50 + noise * Math.sin(row ** 3)),
      customers: customers(row),
      weekly_offer: row % 5 === 0 ? "yes" : "no",
    })),
    { target: "y" },
  );
}

function union(...blocks: AnyTransformer[]) {
  return new FeatureUnion(blocks.map((block, index) => [`block${index}`, block] as const));
}

function shopBlocks() {
  return union(
    new ColumnSelector({ columnNames: ["customers", "weekly_offer"] }),
    new Events({ events: { sale: { dates: SALES.map(dateOf) } } }),
    new Fourier({ period: "week", order: 1 }),
    new Trend(),
    new Changepoints({ dates: [dateOf(70)] }),
  );
}

function fitted(features: AnyTransformer, regressor: AnyRegressor = new LeastSquares(), noise = 1) {
  return new RegressionForecaster({ features, regressor, normalizeMethod: null }).fit(shop(noise));
}

function partsOf({ components }: Forecast) {
  return new Map(components?.names.map((name) => [name, components.numbers(name)]));
}

function groupsOf(features: AnyTransformer, components: object = {}) {
  return [...partsOf(fitted(features).predictInSample({ components })).keys()];
}

function totalOf(forecast: Forecast) {
  const parts = [...partsOf(forecast).values()];
  return forecast.values.map((_, row) => parts.reduce((sum, part) => sum + part[row], 0));
}

class Payday extends Transformer {
  protected apply(frame: Frame) {
    return frame.withOnly({ ct1: frame.time.map((time) => new Date(time).getUTCDate() % 2) });
  }
}

describe("components", () => {
  test("recover planted effects, whatever the regressors are called", () => {
    const model = fitted(shopBlocks(), new LeastSquares(), 0);
    const parts = partsOf(model.predictInSample({ components: true }));
    expect([...parts.keys()]).toEqual(["Intercept", ...Object.keys(planted)]);
    for (const [name, at] of Object.entries({ Intercept: () => 50, ...planted })) {
      expectClose(parts.get(name) ?? [], rows.map(at), 6);
    }
  });

  test("of Silverkite add up to its forecast, through recursion too", () => {
    const model = new Silverkite({ autoregDict: { lagDict: { orders: [1] } } }).fit(seattle);
    const forecast = model.predict({ horizon: 10, components: { detailed: true } });
    expect([...partsOf(forecast).keys()]).toEqual([
      ...["Intercept", "Autoregressive"],
      ...["Weekly", "Quarterly", "Yearly", "Trend"],
    ]);
    expectClose(totalOf(forecast), forecast.values);
  });

  test.each([
    ["is_weekend:ct1", "Seasonality"],
    ["ct1:events_sale", "Event"],
    ["events_sale:y_lag1", "Autoregressive"],
    ["y_lag1:np.sqrt(customers)", "Regressors"],
    ["customers_lag1", "Regressors"],
    ["I(ct1 ** 2)", "Trend"],
  ])("put the term %s in %s", (term, group) => {
    const columns = union(
      new ColumnSelector({ columnNames: ["customers"] }),
      new Calendar({ features: ["is_weekend", "ct1"] }),
      new Events({ events: { sale: { dates: SALES.map(dateOf) } } }),
      new Lags({ column: "y", orders: [1] }),
      new Lags({ column: "customers", orders: [1] }),
    );
    const features = new Pipeline([
      ["columns", columns],
      ["formula", new Formula({ terms: [term] })],
    ]);
    expect(groupsOf(features)).toEqual(["Intercept", group]);
  });

  test("count passed-through columns as regressors, and a user's block as OTHER", () => {
    const features = new FeatureUnion([
      ["data", "passthrough"],
      ["payday", new Payday()],
    ]);
    expect(groupsOf(features)).toEqual(["Intercept", "Regressors", "OTHER"]);
  });

  test("split calendar factors and changing waves by their cycle", () => {
    const changes = new SeasonalityChangepoints({
      dates: { weekly: [dateOf(70)], yearly: [dateOf(70)] },
    });
    const features = union(changes, new Calendar({ features: ["dom", "year_month"] }));
    const expected = ["Intercept", "Weekly", "Monthly", "Yearly", "Seasonality"];
    expect(groupsOf(features, { detailed: true })).toEqual(expected);
  });

  test("give the user's groups the first pick of the columns", () => {
    const groups = { Bends: "^changepoint", Shop: ["customers", "offer"], Unused: "nothing" };
    const expected = ["Intercept", "Bends", "Shop", "Event", "Seasonality", "Trend"];
    expect(groupsOf(shopBlocks(), { groups })).toEqual(expected);
  });

  test("refuse a pattern that is no regular expression", () => {
    expect(() => groupsOf(shopBlocks(), { groups: { Days: "C(dow" } })).toThrow(
      /pattern "C\(dow" of the group "Days" cannot be read/,
    );
  });

  test.each([new RandomForest({ nEstimators: 2 }), new Glm()])("need a linear model", (each) => {
    expect(() => fitted(shopBlocks(), each).predictInSample({ components: true })).toThrow(
      expect.objectContaining({ code: "UNSUPPORTED" }),
    );
  });
});

class Mean extends Regressor<Record<never, never>, number> {
  protected learn({ y }: { y: Float64Array }) {
    return y.reduce((sum, value) => sum + value) / y.length;
  }

  protected apply(x: Matrix, mean: number) {
    return new Float64Array(x.rows).fill(mean);
  }
}

class LinearMean extends Mean {
  override get linearModel() {
    return { coefficients: new Float64Array(1), intercept: this.learned };
  }
}

describe("the summary", () => {
  test("has intervals that hold the planted effects", () => {
    const summary = fitted(shopBlocks()).summary();
    expect(summary).toMatchObject({ rowCount: DAYS, columnCount: 8, df: 8, inference: "t" });
    const effects = [50, 3, 2, 8, 2, 0, 36.5, 73];
    summary.terms.forEach(({ estimate, standardError }, j) => {
      expect(Math.abs(Number(estimate) - effects[j])).toBeLessThan(3 * Number(standardError));
    });
  });

  test.each([
    [{ isRegressor: true }, ["customers", "customers:ct1"]],
    [{ isIntercept: true, isLag: true }, ["Intercept", "y_lag1"]],
    [{ isTrend: true, isInteraction: false }, ["ct1"]],
    [{ isTimeFeature: false, isLag: false }, ["Intercept", "customers"]],
  ])("filters by %j: any flag that is true, and none that is false", (filter, names) => {
    const columns = union(shopBlocks(), new Lags({ orders: [1] }));
    const formula = new Formula({ terms: ["customers * ct1", "y_lag1"] });
    const features = new Pipeline([
      ["columns", columns],
      ["formula", formula],
    ]);
    const summary = fitted(features).summary({ filter });
    expect(summary.terms.map(({ name }) => name)).toEqual(names);
    expect(summary.columnCount).toBe(5);
  });

  test.each([
    [new LeastSquares(), "Estimate|Std. Err|t value|Pr(>|t|)|sig. code|95%CI"],
    [new Glm(), "Estimate|Std. Err|z value|Pr(>|z|)|sig. code|95%CI"],
    [new Ridge(), "Estimate|Std. Err|Pr(>)_boot|sig. code|95%CI"],
    [new Lasso(), "Estimate|Pr(>)_split|sig. code|95%CI|Prob_nonzero"],
    [new QuantileRegression(), "Estimate"],
    [new RandomForest({ nEstimators: 2 }), "Feature importance|Importance rank"],
  ])("is plain data, and prints the columns of its algorithm (%#)", (regressor, headings) => {
    const summary = fitted(shopBlocks(), regressor).summary({ resamples: 20 });
    expect(JSON.parse(JSON.stringify(summary))).toEqual(summary);
    const text = formatSummary(summary);
    expect(text.match(/^Pred_col +(.*)$/m)?.[1].replace(/ {2,}/g, "|")).toBe(headings);
    expect(text).not.toMatch(/NaN|undefined|null/);
  });

  test("marks a strong effect with three stars, and an absent one with none", () => {
    const text = formatSummary(fitted(shopBlocks()).summary());
    expect(text).toMatch(/^customers .* <2e-16 +\*\*\* /m);
    expect(text).toMatch(/^cos1_tow_weekly [^*]*$/m);
  });

  test("gives estimates alone without inference", () => {
    const { inference, terms } = fitted(shopBlocks(), new Ridge()).summary({ inference: false });
    expect(inference).toBeNull();
    expect(terms[1]).toMatchObject({ name: "customers", estimate: expect.closeTo(3, 0) });
    expect(terms[1]).not.toHaveProperty("pValue");
  });

  test("gives a user's regressor the general figures, and estimates if it is linear", () => {
    const general = fitted(new Trend(), new Mean()).summary();
    expect(general).toMatchObject({ method: "Mean", df: null, rSquared: expect.closeTo(0) });
    expect(general.terms[0]).not.toHaveProperty("estimate");
    const linear = fitted(new Trend(), new LinearMean()).summary();
    expect(linear).toMatchObject({ df: 1, nonzeroCount: 1, fStatistic: null });
  });

  test("warns of constant and of dependent columns", () => {
    const calendar = new Calendar({ features: ["year", "dow", "tow"] });
    expect(fitted(calendar).summary().warnings).toEqual([
      { code: "CONSTANT_COLUMNS", message: expect.stringContaining('"year"') },
      { code: "ILL_CONDITIONED", message: expect.stringContaining("infinite") },
    ]);
    expect(fitted(new Trend()).summary().warnings).toEqual([]);
  });

  test("names the option that is wrong", () => {
    const model = fitted(new Trend());
    expect(() => model.summary({ resamples: 1 })).toThrow(/summary\.resamples/);
    expect(() => model.summary({ filter: { isTrnd: true } } as never)).toThrow(/isTrend/);
  });

  test("of Silverkite has one intercept, and the R² of its fitted values", () => {
    const model = new Silverkite().fit(seattle);
    const summary = model.summary({ resamples: 20 });
    expect(summary.terms.map(({ name }) => name)).toEqual(model.featureNames);
    const y = seattle.targetValues();
    const mean = y.reduce((sum, value) => sum + value) / y.length;
    const squares = (fit: (row: number) => number) =>
      y.reduce((sum, value, row) => sum + (value - fit(row)) ** 2, 0);
    const { values } = model.predictInSample();
    expect(summary.rSquared).toBeCloseTo(
      1 - squares((row) => values[row]) / squares(() => mean),
      8,
    );
  });
});

test("the lag of a column that another block made belongs where that column does", () => {
  const features = new Pipeline([
    ["waves", new Fourier({ period: "week", order: 1 })],
    ["lags", new Lags({ column: "sin1_tow_weekly", orders: [1] })],
  ]);
  expect(groupsOf(features, { detailed: true })).toEqual(["Intercept", "Weekly"]);
});

test("formatSummary says which summaries it takes", () => {
  const summary = new Prophet().fit(shop(1)).summary();
  expect(() => formatSummary(summary as never)).toThrow(/takes the summary of a regression/);
});
