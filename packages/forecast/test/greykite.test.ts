import { runForecast } from "@foresail/forecast";
import { expect, test } from "vitest";
import greykite from "./oracles/greykite_seattle.json";
import { seattle } from "./series.js";

test("a Greykite config gives Greykite's forecast, bounds and scores", async () => {
  const { config, expected } = greykite;
  const { forecast, cv, backtest, model } = await runForecast(seattle, config);
  const close = (values) => values.map((value) => expect.closeTo(value, 4));

  expect(forecast.toRows()[0].ts).toBe("2016-01-01");
  expect(model.step("estimator").featureNames).toHaveLength(expected.design_columns);
  expect([...forecast.values]).toEqual(close(expected.forecast));
  expect([...forecast.lower]).toEqual(close(expected.forecast_lower));
  expect([...forecast.upper]).toEqual(close(expected.forecast_upper));
  expect(cv.candidates[0].splitTest.MAPE).toEqual(close(expected.split_test_MAPE[0]));
  expect(backtest.test.MAPE).toBeCloseTo(expected.backtest_MAPE, 4);
});

test("the default holidays are ten named ones and the rest, with five columns each", async () => {
  const { model, warnings } = await runForecast(seattle, {
    model_template: "SILVERKITE",
    metadata_param: { value_col: "temp_max" },
    evaluation_period_param: { cv_max_splits: 0 },
  });
  const columns = model.step("estimator").featureNames;
  expect(columns.filter((name) => name.includes("events_"))).toHaveLength(55);
  expect(warnings).toEqual([]);
});
