import { parseConfig } from "@foresail/forecast";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { configSchema } from "../src/config/schema.js";
import greykite from "./oracles/greykite_seattle.json";

const text = `${JSON.stringify(configSchema(), null, 1)}\n`;
const isValid = new Ajv({ strict: false }).compile(JSON.parse(text));

test("the published schema is up to date (vitest --update rewrites it)", async () => {
  await expect(text).toMatchFileSnapshot("../config.schema.json");
});

test.for([
  greykite.config,
  parseConfig({ forecastHorizon: 3 }),
  { $schema: "config.schema.json", model_template: ["SILVERKITE", "DAILY_SEAS_NM"] },
  { modelComponentsParam: [{ seasonality: { yearlySeasonality: [10, "auto", null] } }] },
  {
    model_components_param: {
      changepoints: { changepoints_dict: [null, { method: "uniform", n_changepoints: 3 }] },
    },
  },
  {
    model_components_param: {
      custom: {
        fit_algorithm_dict: { fit_algorithm_params: { alphas: [1] } },
        min_admissible_value: 0,
      },
    },
  },
  {
    overrides: {
      input__regressors_numeric__normalize__normalize_params: { quantile_range: [10, 90] },
    },
  },
])("accepts %j", (config) => {
  expect(isValid(config), JSON.stringify(isValid.errors?.[0])).toBe(true);
});

test.for([
  { forecast_horizn: 3 },
  { coverage: 95 },
  { model_template: "SILVERKITES" },
  { evaluation_metric_param: { cv_selection_metric: "MAPS" } },
  { model_components_param: { growth: { growth_term: "exponential" } } },
  { model_components_param: { changepoints: { changepoints_dict: { method: "uniform" } } } },
  { overrides: { input__response__outlier__z_cutoff: "high" } },
  { overrides: { estimator__regressor: "ridge" } },
])("rejects %j", (config) => {
  expect(isValid(config)).toBe(false);
});
