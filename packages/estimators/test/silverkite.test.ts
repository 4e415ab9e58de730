import { loadForecaster, save } from "@foresail/core";
import { Silverkite, seriesConstants } from "@foresail/estimators";
import { describe, expect, test } from "vitest";
import { bareSilverkite, expectClose, generated, seattle } from "./series.js";

const daily = generated("D", 60);
const hourly = generated("H", 72);
const fit = (params, frame = daily) => bareSilverkite(params).fit(frame);
const columnsOf = (params, frame = daily) => fit(params, frame).featureNames.slice(1);
const codes = (model) => model.warnings.map(({ code }) => code);

test("with nothing turned on it forecasts the mean", () => {
  const model = fit(
    {},
    generated("D", 5, (row) => row),
  );
  expectClose(model.predict({ horizon: 2 }).values, [2, 2]);
});

test("with its defaults it forecasts a constant series as that constant, with finite bounds", () => {
  const forecast = new Silverkite().fit(generated("D", 200, () => 7)).predict({ coverage: 0.9 });
  for (const column of [forecast.values, forecast.lower, forecast.upper]) {
    expectClose(column, new Array(30).fill(7));
  }
});

describe("growth", () => {
  test("quadratic growth adds its own column only", () => {
    expect(columnsOf({ growthTerm: "quadratic" })).toEqual(["ct2"]);
  });

  test("a custom changepoint lets the trend bend there", () => {
    const bent = generated("D", 60, (row) => Math.min(row, 60 - row));
    const changepointsDict = { method: "custom", dates: ["2018-01-31"] };
    const model = fit({ growthTerm: "linear", changepointsDict }, bent);
    expectClose(model.predict({ horizon: 2 }).values, [0, -1], 5);
    expect(model.changepoints).toEqual(["2018-01-31T00:00:00"]);
  });

  test("uniform changepoints are named by their rows", () => {
    expect(columnsOf({ changepointsDict: { method: "uniform", nChangepoints: 2 } })).toEqual([
      "changepoint0_2018_01_21_00",
      "changepoint1_2018_02_10_00",
    ]);
  });
});

describe("seasonality", () => {
  const AUTO = Object.fromEntries(
    ["yearly", "quarterly", "monthly", "weekly", "daily"].map((name) => [
      `${name}Seasonality`,
      "auto",
    ]),
  );
  const orders = (params, frame) => {
    const found = {};
    for (const name of columnsOf(params, frame)) {
      const [, order, cycle] = /^cos(\d+)_.*_(\w+)$/.exec(name) ?? [];
      if (cycle) found[cycle] = Number(order);
    }
    return found;
  };

  test.for([
    ["H", 47, {}],
    ["H", 48, { daily: 12 }],
    ["D", 179, { weekly: 4 }],
    ["D", 547, { weekly: 4, quarterly: 5 }],
    ["D", 548, { weekly: 4, quarterly: 5, yearly: 15 }],
    ["W-MON", 100, { monthly: 2, quarterly: 5, yearly: 15 }],
    ["MS", 60, {}],
  ])("auto at frequency %s with %i rows gives %j", ([frequency, rows, expected]) => {
    expect(orders(AUTO, generated(frequency, rows))).toEqual(expected);
  });

  test("a stated historyDays decides in place of the rows given", () => {
    expect(orders({ ...AUTO, historyDays: 600 }, daily)).toHaveProperty("yearly", 15);
  });

  test("an unpenalised fit is spared the waves that repeat others", () => {
    const params = { yearlySeasonality: 4, quarterlySeasonality: 2, weeklySeasonality: 4 };
    const penalised = columnsOf(params);
    const linear = columnsOf({ ...params, fitAlgorithmDict: { fitAlgorithm: "linear" } });
    expect(penalised.filter((name) => !linear.includes(name))).toEqual([
      "cos4_tow_weekly",
      "sin1_toq_quarterly",
      "cos1_toq_quarterly",
    ]);
  });
});

describe("autoregression", () => {
  test.for([
    ["D", 10, "lag10 lag11 lag12 avglag_14_21_28 avglag_10_to_16 avglag_17_to_23"],
    ["H", 24, "lag24 lag25 lag26 avglag_168_336_504 avglag_24_to_191 avglag_192_to_359"],
    ["W-MON", 4, "lag4 lag5 lag6"],
    ["D", 31, ""],
    ["MS", 1, ""],
  ])("auto at frequency %s and horizon %i gives %j", ([frequency, horizon, expected]) => {
    const columns = columnsOf({ autoregDict: "auto", horizon }, generated(frequency, 60));
    expect(columns.join(" ").replaceAll("y_", "")).toBe(expected);
  });

  test("simulationBased starts the lags at 1", () => {
    expect(columnsOf({ autoregDict: "auto", horizon: 10, simulationBased: true })[0]).toBe(
      "y_lag1",
    );
  });

  test("takes lags, groups and intervals in Greykite's spelling", () => {
    const autoregDict = {
      lag_dict: { max_order: 2 },
      agg_lag_dict: { orders_list: [[7, 14]], interval_list: [[1, 7]] },
    };
    expect(columnsOf({ autoregDict })).toEqual([
      "y_lag1",
      "y_lag2",
      "y_avglag_7_14",
      "y_avglag_1_to_7",
    ]);
  });
});

describe("regressors", () => {
  test("numbers are used as they are and texts as categories, under any name", () => {
    const frame = seattle.slice(0, 30).with({ "wind (m/s)": seattle.numbers("wind").slice(0, 30) });
    expect(columnsOf({ regressorCols: ["wind (m/s)", "weather"] }, frame)).toEqual([
      "weather[T.rain]",
      "weather[T.snow]",
      "weather[T.sun]",
      "Q('wind (m/s)')",
    ]);
  });

  test("a lagged regressor needs no future values", () => {
    const x = daily.targetValues();
    const frame = daily.with({ x, y: x.map((_, row) => 2 * x[Math.max(0, row - 2)]) });
    const model = fit({ laggedRegressorDict: { x: { lagDict: { orders: [2] } } } }, frame);
    expectClose(model.predict({ horizon: 3 }).values, [2 * x[58], 2 * x[59], 2 * x[59]], 5);
  });

  test("an absent one is an error with the nearest name, unless it may be skipped", () => {
    const params = { regressorCols: ["wnd"], extraPredCols: ["wnd:ct1"] };
    expect(() => fit(params, seattle)).toThrow(/no column "wnd". Did you mean "wind"/);
    expect(columnsOf({ ...params, skipAbsentRegressors: true }, seattle)).toEqual([]);
  });

  test("the target can be neither a regressor nor a term", () => {
    expect(() => fit({ regressorCols: ["y"] })).toThrow(/the column to forecast/);
    expect(() => fit({ extraPredCols: ["I(2 * y)"] })).toThrow(/"y"/);
  });
});

describe("events", () => {
  const holidayCalendar = {
    firstYear: 2018,
    lastYear: 2018,
    countries: {
      A: { dates: ["2018-01-01", "2018-01-20"], names: ["New Year's Day", "Founders' Day"] },
      B: { dates: ["2018-02-03", "2018-03-05"], names: ["Founders' Day", "Founders' Day"] },
    },
  };
  const noWindows = { holidayCalendar, holidayPreNumDays: 0, holidayPostNumDays: 0 };
  const keysOf = (params) => columnsOf(params).map((name) => /events_([^']*)/.exec(name)[1]);

  test("major holidays get their own effect and the rest share one, each with its window", () => {
    expect(keysOf({ ...noWindows, holidayPreNumDays: 1 })).toEqual([
      "New Years Day",
      "New Years Day_minus_1",
      "Other",
      "Other_minus_1",
    ]);
  });

  test("holidays can be all separate, all together, or have windows of their own", () => {
    const separately = (choice) => ({ ...noWindows, holidaysToModelSeparately: choice });
    expect(keysOf(separately("ALL_HOLIDAYS_IN_COUNTRIES"))).toEqual([
      "Founders Day",
      "New Years Day",
    ]);
    expect(keysOf(separately(null))).toEqual(["Other"]);
    const holidayPrePostNumDict = { "Founders' Day": [0, 1] };
    expect(keysOf({ ...separately(["Founders' Day"]), holidayPrePostNumDict })).toEqual([
      "Founders Day",
      "Founders Day_plus_1",
      "Other",
    ]);
  });

  test("an effect learned from several countries' dates reaches the future", () => {
    const spikes = generated("D", 60, (row) => ([19, 33].includes(row) ? 5 : 0));
    expectClose(fit(noWindows, spikes).predict({ horizon: 5 }).values, [0, 0, 0, 5, 0], 5);
  });

  test("an event of the user's gets a column for each label", () => {
    const sale = { date: ["2018-01-05", "2018-01-09"], event_name: ["big", "small"] };
    const term = "C(Q('events_sale'), levels=['', 'big', 'small'])";
    expect(columnsOf({ dailyEventDfDict: { sale } })).toEqual([
      `${term}[T.big]`,
      `${term}[T.small]`,
    ]);
  });

  test("a holiday that never occurs gets a warning with the nearest name", () => {
    const { warnings } = fit({ ...noWindows, holidaysToModelSeparately: ["Founder Day"] });
    expect(warnings[0].message).toMatch(/never occurs.*Did you mean "Founders' Day"/);
  });

  test("a country or a year that the calendar lacks is an error", () => {
    expect(() => fit({ holidayLookupCountries: ["US"] })).toThrow(
      /"US", which holidayCalendar lacks/,
    );
    expect(() => fit(noWindows).predict({ horizon: 400 })).toThrow(/covers 2018 to 2018/);
  });

  test("a negative window is refused", () => {
    expect(() => new Silverkite({ holidayPreNumDays: -2 })).toThrow(/at least 0/);
  });
});

describe("feature sets", () => {
  const christmas = { date: ["2018-01-02"] };
  const ingredients = {
    growthTerm: "linear",
    dailySeasonality: 3,
    weeklySeasonality: 3,
    maxDailySeasInteractionOrder: 2,
    maxWeeklySeasInteractionOrder: 1,
    dailyEventDfDict: { "Christmas Day": christmas, Other: christmas },
  };
  const added = (params, frame = hourly) =>
    columnsOf({ ...ingredients, ...params }, frame).length - columnsOf(ingredients, frame).length;

  // The counts follow patsy's rules for 4 daily waves, 2 weekly ones, 1 trend column and 1 event.
  const SETS = [
    ["hour_of_week", "COLS_HOUR_OF_WEEK", 167],
    ["is_weekend:daily_seas", "COLS_WEEKEND_SEAS", 4],
    ["day_of_week:daily_seas", "COLS_DAY_OF_WEEK_SEAS", 24],
    ["trend:is_weekend:daily_seas", "COLS_TREND_DAILY_SEAS", 8],
    ["event:daily_seas", "COLS_EVENT_SEAS", 4],
    ["event:is_weekend:daily_seas", "COLS_EVENT_WEEKEND_SEAS", 12],
    ["day_of_week", "COLS_DAY_OF_WEEK", 6],
    ["trend:is_weekend", "COLS_TREND_WEEKEND", 1],
    ["trend:day_of_week", "COLS_TREND_DAY_OF_WEEK", 6],
    ["trend:weekly_seas", "COLS_TREND_WEEKLY_SEAS", 2],
  ];

  test.for(SETS)("%s, or %s, adds %i columns", ([key, constant, count]) => {
    const others = SETS.filter(([other]) => other !== key).map(([other]) => [other, false]);
    for (const name of [key, constant]) {
      const featureSetsEnabled = { ...Object.fromEntries(others), [name]: true };
      expect(added({ featureSetsEnabled })).toBe(count);
    }
  });

  test.for([
    [29, 6],
    [30, 7],
    [90, 13],
    [365, 15],
  ])("auto on %i days of daily data adds %i columns", ([historyDays, count]) => {
    expect(added({ featureSetsEnabled: "auto", historyDays }, daily)).toBe(count);
  });

  test("auto adds none to weekly data", () => {
    expect(added({ featureSetsEnabled: "auto" }, generated("W-MON", 60))).toBe(0);
  });

  test("an unknown set gets the nearest name", () => {
    expect(() => fit({ featureSetsEnabled: { day_of_weak: true } })).toThrow(/"day_of_week"/);
  });
});

describe("terms", () => {
  const params = { growthTerm: "linear", weeklySeasonality: 1 };

  test("can be added, dropped, or listed in full", () => {
    expect(columnsOf({ ...params, extraPredCols: ["dom"], dropPredCols: ["ct1"] })).toEqual([
      "dom",
      "sin1_tow_weekly",
      "cos1_tow_weekly",
    ]);
    const explicitPredCols = ["ct1:cos1_tow_weekly"];
    expect(columnsOf({ ...params, explicitPredCols })).toEqual(explicitPredCols);
  });

  test("naming an absent changepoint or dropping an absent term gives a warning", () => {
    expect(codes(fit({ extraPredCols: ["changepoint0_2018_01_05_00"] }))).toEqual(["DROPPED_TERM"]);
    expect(codes(fit({ dropPredCols: ["ct1"] }))).toEqual(["UNKNOWN_TERM"]);
  });

  test("a syntax error is raised when the term is set", () => {
    expect(() => new Silverkite({ extraPredCols: ["ct1:("] })).toThrow(/ct1:\(/);
  });
});

describe("limits and intervals", () => {
  test("the floor and the cap, under Greykite's names too, clip the forecast and both bounds", () => {
    const rising = generated("D", 60, (row) => row + Math.sin(row * row));
    const model = fit({ growthTerm: "linear", min_admissible_value: 30, cap: 50 }, rising);
    const { values, lower, upper } = model.predict({ horizon: 1, coverage: 0.9 });
    expect([...values, ...lower, ...upper]).toEqual([50, expect.closeTo(48.8, 0), 50]);
    expect(model.predictInSample().values[0]).toBe(30);
  });

  test("uncertaintyDict turns intervals on without a coverage", () => {
    const coverageOf = (uncertaintyDict) => fit({ uncertaintyDict }).predict().coverage;
    expect(coverageOf(null)).toBe(null);
    expect(coverageOf("auto")).toBe(0.95);
    expect(coverageOf({ params: { quantiles: [0.1, 0.5, 0.9] } })).toBe(0.8);
    expect(() => coverageOf({ params: {} })).toThrow(/Give it quantiles, or set a coverage/);
  });
});

test("seriesConstants come from the timestamps", () => {
  expect(seriesConstants(seattle)).toEqual({
    originForTimeVars: 2012,
    historyDays: 1461,
    horizon: 30,
  });
});

test("a term that reads a column of the data says how to make it available", () => {
  expect(() => fit({ extraPredCols: ["ct1:wind"] }, seattle)).toThrow(
    /"wind", which is not in regressorCols/,
  );
  expect(() => fit({ extraPredCols: ["y"] })).toThrow(
    /the column to forecast. Use one of its lags/,
  );
});

test("a lagged regressor that gets no automatic lags is not dropped in silence", () => {
  const codesAt = (horizon) =>
    codes(fit({ horizon, laggedRegressorDict: { wind: "auto" } }, seattle));
  expect(codesAt(30)).toEqual([]);
  expect(codesAt(31)).toEqual(["UNUSED_PARAMETER"]);
});

test.for([
  [{}, false],
  [{ holidayLookupCountries: ["US"] }, true],
  [{ holidayLookupCountries: ["US"], autoHoliday: true }, false],
  [{ autoHoliday: true, autoHolidayParams: {} }, true],
])("with %j, whether the days around holidays are searched is %s", ([params, isSearched]) => {
  expect("holidayPreNumDays" in new Silverkite(params).searchSpace()).toBe(isSearched);
});

test("Silverkite alone is enough to load a fit that has every kind of block", () => {
  const model = new Silverkite({
    horizon: 3,
    regressorCols: ["weather"],
    seasonalityChangepointsDict: { regularizationStrength: 0, potentialChangepointN: 1 },
    dailyEventDfDict: { fair: { date: ["2012-03-01"] } },
    fitAlgorithmDict: { fitAlgorithm: "sgd" },
  }).fit(seattle.slice(0, 300));
  const loaded = loadForecaster(save(model), [Silverkite]);
  expect(loaded.predictInSample().values).toEqual(model.predictInSample().values);
});
