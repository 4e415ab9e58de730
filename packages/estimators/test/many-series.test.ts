import { ColumnSelector, FeatureUnion, load, PerSeries, Pipeline, save } from "@foresail/core";
import {
  Drift,
  estimatorEntries,
  Naive,
  Pooled,
  RegressionForecaster,
  SeasonalNaive,
} from "@foresail/estimators";
import { Lags } from "@foresail/features";
import { backtest, backtestPanel } from "@foresail/model-selection";
import { LeastSquares } from "@foresail/regression";
import { LogTarget, transformerEntries } from "@foresail/transformers";
import { describe, expect, test } from "vitest";
import oracle from "./oracles/pooled.json" with { type: "json" };

const groupBy = "id";
const day = (index: number): string => new Date(Date.UTC(2024, 0, 1 + index)).toJSON().slice(0, 10);

/** Three series of different spans and sizes, which oracles/pooled.py makes too. */
const rows = [
  { id: "a", start: 0, length: 60, size: 1 },
  { id: "b", start: 10, length: 50, size: 100 },
  { id: "c", start: 5, length: 30, size: 10 },
].flatMap(({ id, start, length, size }) =>
  Array.from({ length }, (_, row) => {
    const t = start + row;
    return {
      id,
      ts: day(t),
      y: size * (10 + (t % 7) + Math.sin(t * t + size)),
      x: Math.cos(t * size),
    };
  }),
);
const rowsOf = (name: string) =>
  rows.filter(({ id }) => id === name).map(({ id: _id, ...row }) => row);
const tiny = [0, 1, 2].map((t) => ({ id: "tiny", ts: day(t), y: 5 - t, x: 0 }));

const regression = (options = {}) =>
  new RegressionForecaster({
    features: new Lags({ orders: [1, 7] }),
    regressor: new LeastSquares(),
    simulationNum: 10,
    ...options,
  });

describe.each([
  ["PerSeries", (options = {}) => new PerSeries({ forecaster: regression(options) })],
  ["Pooled", (options = {}) => new Pooled({ forecaster: regression(options) })],
])("%s", (_, create) => {
  test("goes on from the end of each series", () => {
    const forecast = create().fit(rows, { groupBy }).predict({ horizon: 2 });
    expect(forecast.toRows().map(({ series, ts }) => `${series} ${ts}`)).toEqual(
      [
        ["a", 60],
        ["a", 61],
        ["b", 60],
        ["b", 61],
        ["c", 35],
        ["c", 36],
      ].map(([id, t]) => `${id} ${day(t)}`),
    );
  });

  test("predicts the same once saved and loaded, from newer history too", () => {
    const model = create().fit(rows, { groupBy });
    const loaded = load(save(model), [...estimatorEntries, ...transformerEntries]);
    const options = { horizon: 3, coverage: 0.8, history: [{ id: "c", ts: day(35), y: 150 }] };
    expect(loaded.predict(options).toRows()).toEqual(model.predict(options).toRows());
    expect(loaded.predict(options).get("c").index.timestamp(0)).toBe(day(36));
    expect(loaded.predict(options).get("a").index.timestamp(0)).toBe(day(60));
  });

  test("never sees the target after its origin", () => {
    const altered = rows.map((row) => (row.ts > day(30) ? { ...row, y: 1e9 } : row));
    const [plain, spoiled] = [rows, altered].map((table) =>
      create()
        .fit(table, { groupBy, origin: day(30) })
        .predict({ horizon: 3 })
        .toRows(),
    );
    expect(spoiled).toEqual(plain);
  });

  test("holds a floor in the units of the data, and gives components that add up", () => {
    const floored = create({ floor: 500 }).fit(rows, { groupBy }).predict({ horizon: 2 });
    expect([...floored.get("a").values]).toEqual([500, 500]);
    const explained = create().fit(rows, { groupBy }).predict({ horizon: 2, components: true });
    for (const { forecast, components } of explained.toRows()) {
      expect(Object.values(components).reduce((a, b) => a + b)).toBeCloseTo(forecast, 6);
    }
  });

  test("takes future regressors, and reports a series that lacks them", () => {
    const features = new FeatureUnion([["x", new ColumnSelector({ columnNames: ["x"] })]]);
    const future = [
      { id: "a", ts: day(60), x: 1 },
      { id: "b", ts: day(60), x: 1 },
    ];
    const forecast = create({ features }).fit(rows, { groupBy }).predict({ future });
    expect(forecast.series.map(({ name }) => name)).toEqual(["a", "b"]);
    expect(forecast.failures).toMatchObject([{ series: "c", code: "MISSING_VALUE" }]);
    expect(() => forecast.get("c")).toThrow(`needs "x" on ${day(35)}`);
  });

  test("reports newer rows of a series that it does not know", () => {
    const forecast = create().fit(rows, { groupBy }).predict({ horizon: 1, history: tiny });
    expect(forecast.failures).toMatchObject([{ series: "tiny", code: "UNKNOWN_NAME" }]);
  });

  test("is addressed through to its regressor, and must be fitted again afterwards", () => {
    const model = create()
      .fit(rows, { groupBy })
      .setParams({ forecaster__features__orders: [2] });
    expect(() => model.predict()).toThrow(/not fitted/);
    expect(model.fit(rows, { groupBy }).model("a").getParams()).toSatisfy((params) =>
      Object.entries(params).some(([key, value]) => key.endsWith("orders") && `${value}` === "2"),
    );
  });
});

describe("PerSeries", () => {
  const weekly = () => new SeasonalNaive({ season: 7, coverage: 0.8, floor: 3.5 });

  test("gives each series the forecast that it has alone", () => {
    const forecast = new PerSeries({ forecaster: new Drift() })
      .fit(rows, { groupBy })
      .predict({ horizon: 4 });
    for (const name of ["a", "b", "c"]) {
      expect(forecast.get(name).toRows()).toEqual(
        new Drift().fit(rowsOf(name)).predict({ horizon: 4 }).toRows(),
      );
    }
  });

  test("reports a series that fails, and goes on with the others", () => {
    const forecast = new PerSeries({ forecaster: weekly() })
      .fit([...tiny, ...rows], { groupBy })
      .predict();
    expect(forecast.series.map(({ name }) => name)).toEqual(["a", "b", "c"]);
    expect(forecast.failures).toMatchObject([{ series: "tiny", code: "NOT_ENOUGH_DATA" }]);
    expect(forecast.warnings.map(({ code }) => code)).toContain("SERIES_FAILED");
  });

  test("falls back with the forecaster's coverage and floor", () => {
    const model = new PerSeries({ forecaster: weekly(), fallback: new Naive() });
    const forecast = model.fit([...tiny, ...rows], { groupBy }).predict({ horizon: 1 });
    expect(forecast.series.map(({ isFallback }) => isFallback)).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(forecast.get("tiny").toRows()).toMatchObject([
      { ts: day(3), forecast: 3.5, lower: 3.5 },
    ]);
    expect(forecast.warnings.map(({ code }) => code)).toContain("SERIES_FELL_BACK");
    expect(model.warnings.map(({ code }) => code)).not.toContain("SERIES_FAILED");
  });

  test("throws if every series fails", () => {
    const fit = () => new PerSeries({ forecaster: weekly() }).fit(tiny, { groupBy });
    expect(fit).toThrow(/Every series failed. In "tiny": A season of 7/);
  });

  test("is backtested on the last rows of each series, with the mean over all", () => {
    const result = backtestPanel(new PerSeries({ forecaster: new Drift() }), rows, {
      groupBy,
      horizon: 5,
    });
    const alone = ["a", "b", "c"].map(
      (name) => backtest(new Drift(), rowsOf(name), { horizon: 5 }).test,
    );
    expect(result.series.map(({ test }) => test)).toEqual(alone);
    expect(result.test.MASE).toBeCloseTo((alone[0].MASE + alone[1].MASE + alone[2].MASE) / 3, 12);
  });
});

describe("Pooled", () => {
  test.each([true, false])(
    "equals statsmodels' OLS on the stacked series, standardize %s",
    (standardize) => {
      const model = new Pooled({ forecaster: regression(), standardize }).fit(rows, { groupBy });
      const values = model
        .predict({ horizon: 9 })
        .toRows()
        .map(({ forecast }) => forecast);
      const expected = oracle[standardize ? "standardized" : "raw"];
      expect(values).toEqual(expected.map((value) => expect.closeTo(value, 6)));
    },
  );

  test("has one summary, for all its rows", () => {
    const model = new Pooled({ forecaster: regression() }).fit(rows, { groupBy });
    expect(model.summary().rowCount).toBe(rows.length);
    expect(() => model.model("a").step("forecaster").summary()).toThrow(/Ask Pooled/);
  });

  test("leaves out a series that its transformers refuse, or that has another frequency", () => {
    const forecaster = new Pipeline([
      ["log", new LogTarget()],
      ["estimator", regression()],
    ]);
    const negative = tiny.map((row) => ({ ...row, y: -1 }));
    const weekly = Array.from({ length: 9 }, (_, t) => ({
      id: "weekly",
      ts: day(7 * t),
      y: 1 + t,
      x: 0,
    }));
    const [mixed, clean] = [[...negative, ...weekly, ...rows], rows].map((table) =>
      new Pooled({ forecaster: forecaster.clone() })
        .fit(table, { groupBy })
        .predict({ horizon: 2 }),
    );
    expect(mixed.failures.map(({ series }) => series).sort()).toEqual(["tiny", "weekly"]);
    expect(mixed.toRows()).toEqual(clean.toRows());
  });

  test("is backtested from one origin, so that no series learns from another's later rows", () => {
    const run = (table) =>
      backtestPanel(new Pooled({ forecaster: regression() }), table, { groupBy, horizon: 30 });
    const forecasts = ({ series }) => series.map(({ forecast }) => forecast.toRows());
    const altered = rows.map((row) => (row.ts >= day(30) ? { ...row, y: 1e9 } : row));
    expect(forecasts(run(rows)).map((each) => [each[0].ts, each.length])).toEqual([
      [day(30), 30],
      [day(30), 30],
      [day(30), 5],
    ]);
    expect(forecasts(run(altered))).toEqual(forecasts(run(rows)));
  });

  test("refuses a forecaster that is no regression", () => {
    expect(() => new Pooled({ forecaster: new Naive() })).toThrow(
      /Only a regression can be pooled/,
    );
  });
});
