import { Prophet } from "@foresail/estimators";
import { parseConfig, runForecast } from "@foresail/forecast";
import { describe, expect, test } from "vitest";
import { dailyRows, NO_EVALUATION, NO_HOLIDAYS } from "./series.js";

const rows = dailyRows(120);
const withFuture = rows.map((row, day) => ({
  ...row,
  y: day < 113 ? row.y : null,
  limit: 100 + day,
  early: day % 20 < 10,
}));

function run(components, config = {}, data = rows) {
  return runForecast(data, {
    modelTemplate: "PROPHET",
    forecastHorizon: 7,
    metadataParam: { valueCol: "y" },
    evaluationPeriodParam: NO_EVALUATION,
    modelComponentsParam: components,
    ...config,
  });
}

const estimatorOf = ({ pipeline }) => pipeline.step("estimator");
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

function eventsOf(result) {
  const { terms } = estimatorOf(result).summary();
  return terms.filter(({ kind }) => kind === "holiday").map(({ name }) => name);
}

test("every group's keys reach the estimator, in Greykite's spelling", async () => {
  const params = {
    seasonality: {
      seasonality_mode: "multiplicative",
      seasonality_prior_scale: 0.1,
      yearly_seasonality: false,
      weekly_seasonality: 2,
      add_seasonality_dict: { own: { period: 5, fourier_order: 1, condition_name: "early" } },
    },
    changepoints: { changepoint_prior_scale: 0.5, changepoints: ["2021-02-01", "2021-03-01"] },
    events: { holidays: [{ holiday: "fair", ds: "2021-02-10" }], holidays_prior_scale: 0.01 },
    regressors: { add_regressor_dict: { x: { mode: "additive" } } },
    uncertainty: { mcmc_samples: 0, uncertainty_samples: 200 },
  };
  const growth = { growth_term: "logistic", cap: "limit", floor: 0 };
  const config = parseConfig({ model_components_param: { ...params, growth } });
  const result = await run(config.modelComponentsParam, { holidayCountries: [] }, withFuture);

  const byHand = new Prophet({
    ...Object.assign({}, ...Object.values(params)),
    ...{ growth: "logistic", capacity: "limit", saturationFloor: 0, coverage: 0.8 },
  });
  const expected = byHand.fit(withFuture, { target: "y" }).predict({ horizon: 7 });
  expect(result.forecast.toRows()).toEqual(expected.toRows());
  expect(estimatorOf(result).params).toMatchObject({ cap: null, floor: null });
});

test("gaps are filled before the fit", async () => {
  const result = await run(NO_HOLIDAYS, {}, rows.toSpliced(40, 5));
  expect(estimatorOf(result).summary().rowCount).toBe(120);
});

test.for([
  [{}, {}, 0.8],
  [{ coverage: 0.95 }, {}, 0.95],
  [{ overrides: { estimator__interval_width: 0.5 } }, {}, 0.5],
  [{}, { uncertainty: { uncertaintySamples: 0 } }, null],
])("with %j and %j the coverage is %s", async ([config, groups, coverage]) => {
  const { forecast } = await run({ ...NO_HOLIDAYS, ...groups }, config);
  expect(forecast.coverage).toBe(coverage);
});

test("lists are searched, and overrides apply last", async () => {
  const components = {
    ...NO_HOLIDAYS,
    seasonality: { weeklySeasonality: [false, true] },
    changepoints: { changepoints: [null, ["2021-01-10", "2021-01-20"]], nChangepoints: [5, 10] },
    hyperparameterOverride: { estimator__n_changepoints: 3 },
  };
  const result = await run(components, { evaluationPeriodParam: {} });
  expect(result.cv.candidates).toHaveLength(4);
  expect(estimatorOf(result).params).toMatchObject({ weeklySeasonality: true, nChangepoints: 3 });
});

test("the option regressors works as for any template", async () => {
  const { forecast } = await run(NO_HOLIDAYS, { regressors: ["x"] }, withFuture);
  const expected = rows.slice(113).map(({ y }) => expect.closeTo(y, 4));
  expect([...forecast.values]).toEqual(expected);
});

test("a capacity without future values is asked for by name", async () => {
  const data = withFuture.slice(0, 113);
  const growth = { growthTerm: "logistic", cap: "limit" };
  await expect(run({ ...NO_HOLIDAYS, growth }, {}, data)).rejects.toThrow(
    /"limit" from 2021-04-24/,
  );
});

test("it can be compared with Silverkite, each taking its own keys", async () => {
  const { cv } = await run(
    { ...NO_HOLIDAYS, changepoints: { changepointPriorScale: [0.01, 0.1] } },
    { modelTemplate: ["PROPHET", "SILVERKITE_EMPTY"], evaluationPeriodParam: {} },
  );
  expect(cv.candidates.map(({ error }) => error?.message)).toEqual(Array(3).fill(undefined));
});

describe("holidays", () => {
  const us = { holidayLookupCountries: ["US"] };
  const newYear = (result) => eventsOf(result).filter((name) => name.includes("New Year's Day"));

  test("by default, those of five countries with two days either side", async () => {
    const result = await run(null);
    expect(Object.keys(estimatorOf(result).params.holidayCalendar.countries)).toHaveLength(5);
    expect(eventsOf(result).filter((name) => name.includes("Good Friday"))).toHaveLength(5);
  });

  test.for([[null], [[]]])("the countries %j turn them off", async ([holidayLookupCountries]) => {
    expect(eventsOf(await run({ events: { holidayLookupCountries } }))).toEqual([]);
  });

  test("of several windows or lists of countries the first is used, with a warning", async () => {
    const events = {
      holidayLookupCountries: [["US"], "auto"],
      holidayPreNumDays: [0],
      holidayPostNumDays: [1, 3],
    };
    const result = await run({ events });
    expect(newYear(result)).toEqual(["events_New Year's Day", "events_New Year's Day_plus_1"]);
    expect(estimatorOf(result).params.holidayLookupCountries).toEqual(["US"]);
    expect(codesOf(result).filter((code) => code === "UNUSED_SETTING")).toHaveLength(2);
  });

  test("start_year and end_year limit them", async () => {
    expect(newYear(await run({ events: { ...us, start_year: 2022 } }))).toHaveLength(3);
    expect(newYear(await run({ events: { ...us, start_year: 2023 } }))).toEqual([]);
    expect(newYear(await run({ events: { ...us, end_year: 2019 } }))).toEqual([]);
  });

  test("a table in an override takes the place of the countries", async () => {
    const hyperparameterOverride = { estimator__holidays: [{ holiday: "fair", ds: "2021-02-10" }] };
    expect(eventsOf(await run({ events: us, hyperparameterOverride }))).toEqual(["events_fair"]);
  });

  test("a short monthly series has them only if countries are named", async () => {
    const monthly = rows.map(({ y }, month) => ({ ts: new Date(Date.UTC(2010, month)), y }));
    const usual = await run(null, {}, monthly);
    expect(eventsOf(usual)).toEqual([]);
    expect(codesOf(usual)).toContain("SIMPLER_MODEL");
    const named = await run(null, { holidayCountries: ["US"] }, monthly);
    expect(eventsOf(named)).toContain("events_Thanksgiving");
    expect(codesOf(named)).not.toContain("SIMPLER_MODEL");
  });
});

test("the groups that it does not read give a warning", async () => {
  const unread = { autoregression: { autoregDict: "auto" }, custom: { featureSetsEnabled: true } };
  const { warnings } = await run({ ...NO_HOLIDAYS, ...unread });
  expect(warnings).toContainEqual({
    code: "UNUSED_SETTING",
    message: 'PROPHET does not read "autoregression" and "custom".',
  });
});

test.for([
  ["PROPHET", { seasonality: { quarterlySeasonality: 2 } }, /quarterlySeasonality/],
  ["PROPHET", { seasonality: { seasonality_mod: "additive" } }, /seasonality_mode/],
  ["PROPHET", { growth: { growthTerm: "logistic" } }, /needs a capacity/],
  ["PROPHET", { uncertainty: { mcmcSamples: 10 } }, /mcmcSamples must be 0/],
  ["SILVERKITE", { growth: { cap: 10 } }, /capacity/],
])("%s refuses %j", async ([modelTemplate, components, message]) => {
  await expect(run(components, { modelTemplate })).rejects.toThrow(message);
});
