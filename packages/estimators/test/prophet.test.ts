import { Frame, loadForecaster, save } from "@foresail/core";
import { conformanceChecks, sampleSeries } from "@foresail/core/testing";
import { Prophet } from "@foresail/estimators";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holidays, series, TRAINING } from "./prophet-series.js";
import { expectClose, generated } from "./series.js";

const namesIn = (model) => model.summary().terms.map(({ name }) => name);
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const estimateOf = (model, name) => model.summary().terms.find((x) => x.name === name).estimate;

describe.for([
  ["by default", {}],
  ["flat and min-max scaled", { growth: "flat", scaling: "minmax" }],
  ["logistic", { growth: "logistic", capacity: 200, saturationFloor: -1 }],
  [
    "multiplicative, with a regressor and an event",
    {
      seasonalityMode: "multiplicative",
      addRegressorDict: { x: { mode: "additive" } },
      holidays: [{ holiday: "fair", ds: "2021-02-01", lowerWindow: -1 }],
    },
  ],
])("Prophet, %s,", ([, params]) => {
  for (const { name, run } of conformanceChecks(() => new Prophet(params))) test(name, run);
});

describe("the trend", () => {
  const bent = generated("D", 101, (row) => 10 + row + 2 * Math.max(0, row - 40));

  test("finds a bend, and gives its size per day", () => {
    const model = new Prophet({ changepoints: ["2018-01-21", "2018-02-10"] }).fit(bent);
    const { rate, changepoints } = model.summary();
    expect(rate).toBeCloseTo(1, 5);
    expect(changepoints.at(-1)).toEqual({
      time: "2018-02-10T00:00:00",
      rateChange: expect.closeTo(2, 5),
    });
    expectClose(model.predict({ horizon: 2 }).values, [233, 236], 4);
  });

  test("places changepoints by row, with halves going to the even one", () => {
    // Rows 2.5 and 5 of the first 6 that have values, which are the 3rd and the 6th.
    const y = [0, null, 1, 2, 5, null, null, 8, 11, 10, 9, 8, 7, 6, 5];
    const model = new Prophet({
      nChangepoints: 2,
      changepointRange: 0.5,
      changepointPriorScale: 9,
    });
    const { changepoints } = model.fit(generated("D", y.length, (row) => y[row])).summary();
    expect(changepoints.map(({ time }) => time.slice(0, 10))).toEqual(["2018-01-04", "2018-01-09"]);
  });

  test("a capacity shapes it, and does not clip the forecast", () => {
    const y = (row) => 100 / (1 + Math.exp(3 - row / 10)) + (row % 7 === 0 ? 12 : -2);
    const model = new Prophet({ growth: "logistic", capacity: 100 }).fit(generated("D", 98, y));
    expectClose(model.predict({ horizon: 2 }).values, [y(98), y(99)], 4);
    expect(y(98)).toBeGreaterThan(100);
  });

  test("continues any straight line, with either scaling", () => {
    const number = fc.integer({ min: -1000, max: 1000 });
    const length = fc.integer({ min: 4, max: 60 });
    const scaling = fc.constantFrom("absmax", "minmax");
    const property = fc.property(number, number, length, scaling, (a, b, rows, scaling) => {
      const model = new Prophet({ scaling }).fit(generated("D", rows, (row) => a + b * row));
      expectClose(model.predict({ horizon: 1 }).values, [a + b * rows], 2);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test("with min-max scaling, a change of units only changes the forecast's units", () => {
    const forecastOf = (data) => new Prophet({ scaling: "minmax" }).fit(data).predict().values;
    const plain = forecastOf(sampleSeries());
    const factor = fc.double({ min: 1e-3, max: 1e6, noNaN: true });
    const property = fc.property(factor, fc.integer({ min: -1000, max: 1000 }), (times, plus) => {
      const moved = sampleSeries().mapNumbers((values) => values.map((y) => times * (y + plus)));
      const restored = forecastOf(moved).map((value) => value / times - plus);
      expectClose(restored, plain, 5);
    });
    fc.assert(property, { seed: 2, numRuns: 10 });
  });
});

describe("seasonalities", () => {
  test.for([
    ["H", 48, {}],
    ["H", 49, { daily: 4 }],
    ["H", 337, { daily: 4, weekly: 3 }],
    ["D", 730, { weekly: 3 }],
    ["D", 731, { weekly: 3, yearly: 10 }],
    ["W-MON", 120, { yearly: 10 }],
    ["MS", 60, { yearly: 10 }],
  ])("at frequency %s, %i rows get %j", ([frequency, length, orders]) => {
    const model = new Prophet().fit(generated(frequency, length));
    const sines = namesIn(model).flatMap((name) => [...name.matchAll(/^sin(\d+)_(.*)/g)]);
    expect(Object.fromEntries(sines.map(([, k, name]) => [name, Number(k)]))).toEqual(orders);
    expect(codesOf(model)).toEqual(sines.length === 0 ? ["SIMPLER_MODEL"] : []);
  });

  test("a day of 23 hours does not make daily rows look finer", () => {
    const rows = generated("D", 120).toRows();
    const model = new Prophet().fit(rows, { timeZone: "Europe/Paris" });
    expect(namesIn(model)).not.toContain("sin1_daily");
  });

  test("the daily pattern follows the local clock through a change", () => {
    const start = Date.parse("2021-03-20T00:00+01:00");
    const y = (row) => 10 + Math.sin((2 * Math.PI * (row + Number(row >= 194))) / 24);
    const rows = Array.from({ length: 180 }, (_, row) => ({
      ts: new Date(start + row * 3_600_000),
      y: y(row),
    }));
    const { values } = new Prophet()
      .fit(rows, { timeZone: "Europe/Paris" })
      .predict({ horizon: 30 });
    expectClose(
      values,
      values.map((_, step) => y(180 + step)),
      4,
    );
  });

  test("one's own replaces the automatic one of that name, but not a stated one", () => {
    const addSeasonalityDict = { weekly: { period: 7, fourierOrder: 1 } };
    expect(namesIn(new Prophet({ addSeasonalityDict }).fit(sampleSeries()))).toHaveLength(2);
    const stated = new Prophet({ addSeasonalityDict, weeklySeasonality: true }).fit(sampleSeries());
    expect(namesIn(stated)).toHaveLength(6);
    expect(codesOf(stated)).toEqual(["UNUSED_PARAMETER"]);
  });
});

describe("holidays", () => {
  const dates = ["2018-03-14", "2019-04-17", "2020-05-13", "2021-06-16"];
  const country = (name) => ({ dates, names: dates.map(() => name) });
  const holidayCalendar = {
    firstYear: 2018,
    lastYear: 2021,
    countries: { A: country("Fair"), B: country("Fair"), C: country("Feast") },
  };
  const bare = { yearlySeasonality: false, weeklySeasonality: false };

  test.for([
    ["D", 1100, "2021-06-16"],
    ["W-MON", 160, "2021-06-14"],
    ["MS", 37, "2021-06-01"],
    ["M", 37, "2021-06-30"],
  ])(
    "at frequency %s the effect is on the period that holds the day",
    ([alias, length, period]) => {
      const blank = generated(alias, length);
      const y = blank.time.map(() => 10);
      for (const date of dates.slice(0, 3)) {
        const time = Date.parse(date);
        const first = blank.time.findIndex((each) => each >= time);
        y[alias === "M" || alias === "D" ? first : first - 1] = 15;
      }
      const model = new Prophet({ ...bare, holidayCalendar, holidayLookupCountries: ["A"] });
      const rows = model
        .fit(blank.with({ y }))
        .predict({ horizon: Math.floor(length / 5) })
        .toRows();
      expect(rows.filter(({ forecast }) => forecast > 10.01)).toEqual([
        { ts: period, forecast: expect.closeTo(15, 4) },
      ]);
    },
  );

  test("equal names share their effects, and each day of a window has its own", () => {
    const model = new Prophet({ ...bare, holidayCalendar, holidayPreNumDays: 1 });
    expect(namesIn(model.fit(generated("D", 400)))).toEqual([
      "events_Fair_minus_1",
      "events_Fair",
      "events_Feast_minus_1",
      "events_Feast",
    ]);
  });

  test("one that training never saw has no effect", () => {
    const data = generated("D", 100);
    const model = new Prophet({ holidays: [{ holiday: "new", ds: "2018-04-12" }] }).fit(data);
    expect(model.predict().values).toEqual(new Prophet().fit(data).predict().values);
  });

  test("they count from the year before holidayStartYear to that after holidayEndYear", () => {
    const yearsWith = (years) => {
      const model = new Prophet({ ...bare, holidayCalendar, ...years }).fit(generated("D", 1400));
      const rows = model.predictInSample({ components: true }).toRows();
      return rows.filter(({ components }) => components.Event !== 0).map(({ ts }) => ts);
    };
    expect(yearsWith({ holidayStartYear: 2020 })).toEqual(dates.slice(1));
    expect(yearsWith({ holidayEndYear: 2018 })).toEqual(dates.slice(0, 2));
  });

  test("holidaysMode makes them shares of the trend", () => {
    const y = (row) => (10 + row) * (row === 72 ? 1.5 : 1);
    const model = new Prophet({
      holidays: [{ holiday: "fair", ds: dates[0] }],
      holidaysMode: "multiplicative",
    });
    expect(estimateOf(model.fit(generated("D", 100, y)), "events_fair")).toBeCloseTo(0.5, 5);
  });

  test("it warns when they outnumber the rows", () => {
    const model = new Prophet({ holidayCalendar, holidayPostNumDays: 20 });
    expect(codesOf(model.fit(generated("MS", 30)))).toContain("FEW_ROWS");
  });

  test("it will not forecast past the calendar's years", () => {
    const model = new Prophet({ holidayCalendar }).fit(generated("MS", 47));
    expect(() => model.predict({ horizon: 2 })).toThrow(/2022-01-01 is outside/);
  });
});

describe("regressors", () => {
  test("their estimates are per unit of the column, and may be missing where the target is", () => {
    const rows = Array.from({ length: 60 }, (_, row) => {
      const [price, open] = [100 + 20 * Math.sin(row * row), row % 3 === 0];
      const known = { y: 500 - 2 * price + 7 * Number(open), price, open, fixed: 0 };
      return { ts: new Date(Date.UTC(2020, 0, row + 1)), ...(row === 9 ? {} : known) };
    });
    const model = new Prophet({ regressorCols: ["price", "open", "fixed"] });
    model.fit(rows, { target: "y" });
    const estimates = ["price", "open", "fixed"].map((name) => estimateOf(model, name));
    expectClose(estimates, [-2, 7, 0], 5);
    const fitted = model.predictInSample().toRows();
    expect(fitted.filter(({ forecast }) => forecast === null)).toHaveLength(1);
  });

  test("standardize decides what the prior scale is relative to", () => {
    const estimate = (standardize) => {
      const addRegressorDict = { promo: { priorScale: 0.001, standardize } };
      return estimateOf(new Prophet({ addRegressorDict }).fit(series), "promo");
    };
    expect(estimate("auto")).toBe(estimate(false));
    expect(estimate(true)).toBeGreaterThan(3 * estimate(false));
  });
});

describe("a regressor of categories", () => {
  const LIFT = { fog: 0, rain: -5, sun: 8 };
  const rows = Array.from({ length: 63 }, (_, row) => {
    const sky = ["sun", "fog", "rain"][row % 3];
    const y = row < 60 && row !== 9 ? 100 + LIFT[sky] : null;
    return { ts: new Date(Date.UTC(2020, 0, row + 1)), y, sky: row === 9 ? null : sky };
  });
  const fitted = () => new Prophet({ regressorCols: ["sky"] }).fit(rows, { target: "y" });

  test("has an effect for each level but the first, and one component", () => {
    const model = fitted();
    const estimates = ["sky[T.rain]", "sky[T.sun]"].map((name) => estimateOf(model, name));
    expectClose(estimates, [-5, 8], 4);
    const forecast = model.predict({ horizon: 3, components: { detailed: true } });
    expectClose(forecast.values, [108, 100, 95], 4);
    expectClose(forecast.components.numbers("Regressors: sky"), [8, 0, -5], 4);
  });

  test("is saved, and Prophet alone is enough to load it", () => {
    const loaded = loadForecaster(save(fitted()), [Prophet]);
    expectClose(loaded.predict({ horizon: 3 }).values, [108, 100, 95], 4);
  });

  test("gives a new level no effect, with a warning", () => {
    const forecast = fitted().predict({ future: [{ ts: rows[60].ts, sky: "snow" }] });
    expectClose(forecast.values, [100], 4);
    expect(codesOf(forecast)).toEqual(["UNSEEN_LEVEL"]);
  });
});

test.for([
  [{}, []],
  [{ regressorCols: ["price"] }, ["holidaysPriorScale"]],
  [{ holidays }, ["holidaysPriorScale"]],
  [
    { holidayLookupCountries: ["US"] },
    ["holidayPreNumDays", "holidayPostNumDays", "holidaysPriorScale"],
  ],
])(
  "the search space has only the holiday parameters that matter: case %#",
  ([params, expected]) => {
    const names = Object.keys(new Prophet(params).searchSpace());
    expect(names.filter((name) => name.startsWith("holiday"))).toEqual(expected);
    expect(names).toContain("changepointPriorScale");
  },
);

test("the search space of a flat trend has nothing about changepoints", () => {
  expect(Object.keys(new Prophet({ growth: "flat" }).searchSpace()).join()).not.toMatch(
    /changepoint/,
  );
});

describe("intervals", () => {
  test("far ahead they have the variance of the trend's changes, 2·S·λ²·u³/3", () => {
    const model = new Prophet({ yearlySeasonality: 2, uncertaintySamples: 4000 }).fit(
      generated("W-MON", 101, (row) => 100 + Math.abs(row - 38) + 0.1 * Math.sin(row * row)),
    );
    const changes = model.summary().changepoints.map(({ rateChange }) => Math.abs(rateChange));
    const meanChange = (700 * changes.reduce((sum, change) => sum + change)) / 25;
    // Three spans ahead there are 75 changes, whose sum is close to normal.
    const { lower, upper } = model.predict({ horizon: 300, coverage: 0.8 });
    const deviation = (upper[299] - lower[299]) / (2 * 1.281552);
    expect(deviation / Math.sqrt((2 * 25 * meanChange ** 2 * 3 ** 3) / 3)).toBeCloseTo(1, 1);
  });

  test("they depend on the seed, and not on the horizon", () => {
    const upperOf = (seed, horizon) =>
      new Prophet({ seed, interval_width: 0.9 }).fit(series).predict({ horizon }).upper;
    expect(upperOf(1, 60).slice(0, 30)).toEqual(upperOf(1, 30));
    expect(upperOf(2, 30)).not.toEqual(upperOf(1, 30));
  });

  test("on the training rows they are those of the noise", () => {
    const model = new Prophet().fit(series);
    const { values, upper } = model.predictInSample({ coverage: 0.95 });
    expect(upper[5] - values[5]).toBeCloseTo(1.959964 * model.summary().sigma, 4);
  });

  test("no samples means none", () => {
    const model = new Prophet({ coverage: 0.8, uncertaintySamples: 0 }).fit(series);
    expect(model.predict().lower).toBeUndefined();
    expect(() => model.predict({ coverage: 0.8 })).toThrow(/uncertaintySamples is 0/);
  });
});

test("components are grouped as in other models, or by the user's patterns", () => {
  const model = new Prophet({ holidays, regressorCols: ["price"] }).fit(series);
  const namesWith = (components) => model.predict({ horizon: 5, components }).components.names;
  expect(namesWith(true)).toEqual(["Trend", "Seasonality", "Regressors", "Event"]);
  expect(namesWith({ groups: { Eve: "minus" } })).toContain("Eve");
});

test.for([
  [{ capacity: 300 }, "UNUSED_PARAMETER"],
  [{ growth: "flat", changepoints: ["2019-01-01"] }, "UNUSED_PARAMETER"],
  [{ scaling: "minmax", seasonalityMode: "multiplicative" }, "MULTIPLIED_FLOOR"],
])("%j gives the warning %s", ([params, code]) => {
  expect(codesOf(new Prophet(params).fit(series))).toEqual([code]);
});

describe("it refuses", () => {
  const fair = (more) => ({ holiday: "fair", ds: "2018-03-20", ...more });
  const conditional = (conditionName) => ({ own: { period: 7, fourierOrder: 1, conditionName } });

  test.for([
    [{ growth: "logistic" }, /needs a capacity/],
    [{ growth: "logistic", capacity: "cap", saturationFloor: 201 }, /capacity on 2018-01-04/],
    [{ changepoints: ["2018-01-02"] }, /"2018-01-02" is outside the training rows, 2018-01-04/],
    [{ mcmcSamples: 100 }, /mcmcSamples must be 0/],
    [{ holidays: [fair({ lowerWindow: 1 })] }, /holidays\[0\].lowerWindow/],
    [{ holidays: [fair({ priorScale: 1 }), fair({ priorScale: 2 })] }, /prior scales 1 and 2/],
    [{ holidays: [fair({ holiday: "weekly" })] }, /"weekly" is the name of both/],
    [{ holidayLookupCountries: ["US"] }, /holidayCalendar lacks/],
    [{ regressorCols: ["prise"] }, /no column "prise".*"price"/],
    [{ regressorCols: ["y"] }, /addRegressorDict has "y", the column to forecast/],
    [{ growth: "logistic", capacity: "y" }, /capacity.* has "y", the column to forecast/],
    [{ holidayStartYear: 2020, holidayEndYear: 2018 }, /2020, is after holidayEndYear/],
    [{ addSeasonalityDict: conditional("price") }, /condition "price" is .* on 2018-01-04/],
  ])("%j", ([params, message]) => {
    expect(() => new Prophet(params).fit(series)).toThrow(message);
  });

  test("a missing input, in the past or the future, by its name and date", () => {
    const model = new Prophet({ addSeasonalityDict: conditional("summer") });
    expect(() => model.fit(series).predict({ horizon: 61 })).toThrow(/"summer" on 2020-05-10/);
    const rows = series.slice(0, TRAINING).toRows();
    rows[30].summer = null;
    expect(() => model.fit(Frame.from(rows, { target: "y" }))).toThrow(/"summer" on 2018-01-31/);
  });
});
