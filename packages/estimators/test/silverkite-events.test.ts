import { load, Pipeline, Registry, save } from "@foresail/core";
import { schemaOfType } from "@foresail/core/internal";
import { Silverkite } from "@foresail/estimators";
import { loadCalendar } from "@foresail/holidays";
import { GridSearch, RollingSplit } from "@foresail/model-selection";
import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { eventKeys, eventLabels, forecastEffects, planted } from "./planted-events.js";
import { bareSilverkite } from "./series.js";

const in2020 = (effects) => planted("2020-01-01", "2020-12-31", effects);
const effectsOf = (params, frame) => forecastEffects(bareSilverkite(params).fit(frame));

describe("event tables", () => {
  const date = ["2020-09-01", "2021-09-01"];
  const stored = (sale) => new Silverkite({ dailyEventDfDict: { sale } }).params.dailyEventDfDict;
  const fitsSchema = new Ajv().compile(schemaOfType(Silverkite.params.dailyEventDfDict.type));

  test.for([
    ["columns of any name", { when: date, what: ["event", "event"] }],
    ["one label for all", { ds: date, holiday: "event" }],
    ["dates alone", { day: date }],
    ["the usual names in the other order", { event_name: "event", date }],
    ["rows", date.map((when) => ({ when, what: "event" }))],
    ["rows of dates alone", date.map((when) => ({ when }))],
  ])("may be %s", ([, table]) => {
    expect(stored(table)).toEqual({ sale: { date, eventName: ["event", "event"] } });
    expect(stored(stored(table).sale)).toEqual(stored(table));
    expect(fitsSchema({ sale: table })).toBe(true);
  });

  test.for([
    [{ when: [date[0], "soon"] }, /\["sale"\]\.when\[1\] must be a date/],
    [{ date, label: ["a", ""] }, /\["sale"\]\.label\[1\] must not be empty/],
    [{ date, label: ["a"] }, /\["sale"\] has 2 dates but 1 label/],
    [{ date, label: "a", size: "b" }, /\["sale"\] has the columns "date", "label" and "size"/],
    [{}, /\["sale"\] has no columns/],
    [[{ on: date[0], is: "a" }, { on: date[1] }], /\["sale"\]\[1\]\.is is required/],
    [[{ on: date[0] }, { on: date[1], is: "a" }], /\["sale"\]\[1\] has "is", which the first/],
    [date, /\["sale"\]\[0\] must be an object with a date/],
  ])("refuses %j, naming the key and the row", ([table, message]) => {
    expect(() => stored(table)).toThrow(message);
  });

  test("two labels on one date are refused, with both rows", () => {
    const sale = { date: [...date, date[0]], label: ["a", "a", "b"] };
    expect(() => effectsOf({ dailyEventDfDict: { sale } }, in2020({}))).toThrow(
      /"sale" labels 2020-09-01 both "a" and "b", in rows 0 and 2/,
    );
  });

  test("an empty table has no effect", () => {
    expect(effectsOf({ dailyEventDfDict: { sale: [] } }, in2020({}))).toEqual({});
  });

  test("a yearly event repeats its effect", () => {
    const dailyEventDfDict = { custom_event: { date, label: ["is_event", "is_event"] } };
    expect(effectsOf({ dailyEventDfDict }, in2020({ "2020-09-01": 8 }))).toEqual({
      "2021-09-01": 8,
    });
  });

  test("two labels in one table do the same as two tables", () => {
    const frame = in2020({ "2020-09-01": 8, "2020-10-01": -3 });
    const custom_event = {
      date: ["2020-09-01", "2020-10-01", "2021-09-01", "2021-10-01"],
      event_name: ["sep", "oct", "sep", "oct"],
    };
    const sep = { date, event_name: "is_event" };
    const oct = { date: ["2020-10-01", "2021-10-01"], event_name: "is_event" };
    for (const dailyEventDfDict of [{ custom_event }, { sep, oct }]) {
      expect(effectsOf({ dailyEventDfDict }, frame)).toEqual({ "2021-09-01": 8, "2021-10-01": -3 });
    }
  });

  test("events under different keys may share a date, where their effects add", () => {
    const dailyEventDfDict = {
      fixed_event: { date: [...date, "2022-09-01"], event_name: "is_event" },
      moving_event: { date: ["2020-09-01", "2021-08-28", "2022-09-03"], event_name: "is_event" },
    };
    const effects = { "2020-09-01": 13, "2021-08-28": 5, "2021-09-01": 8 };
    expect(effectsOf({ dailyEventDfDict }, planted("2020-01-01", "2021-12-31", effects))).toEqual({
      "2022-09-01": 8,
      "2022-09-03": 5,
    });
  });
});

describe("options for all events", () => {
  const dailyEventDfDict = { sale: { date: ["2020-03-10", "2021-05-10"] } };

  test("a neighbour impact spreads one effect over several days", () => {
    const frame = in2020({ "2020-03-10": 9, "2020-03-11": 3 });
    expect(effectsOf({ dailyEventDfDict, dailyEventNeighborImpact: 1 }, frame)).toEqual({
      "2021-05-10": 6,
      "2021-05-11": 6,
    });
  });

  test("a shifted copy has an effect of its own, which a saved model keeps", () => {
    const model = bareSilverkite({ dailyEventDfDict, dailyEventShiftedEffect: ["7D"] });
    model.fit(in2020({ "2020-03-10": 9, "2020-03-17": -2 }));
    expect(eventLabels(model)).toEqual(["sale: event", "sale_7D_after: event_7D_after"]);
    expect(forecastEffects(load(save(model), new Registry([Silverkite])))).toEqual({
      "2021-05-10": 9,
      "2021-05-17": -2,
    });
  });

  test("a regressor may be called is_event", () => {
    const frame = in2020({ "2020-06-01": 4 });
    const is_event = frame.targetValues().map((value) => value - 100);
    const model = bareSilverkite({ dailyEventDfDict, regressorCols: ["is_event"] });
    const fitted = model.fit(frame.with({ is_event })).predictInSample().values;
    expect(Math.max(...fitted)).toBeCloseTo(104);
  });
});

describe("holidays", async () => {
  const holidayCalendar = await loadCalendar(["US", "CA"], { from: 2015, to: 2023 });
  const us = { holidayCalendar, holidayLookupCountries: ["US"] };
  const noWindows = { holidayPreNumDays: 0, holidayPostNumDays: 0 };
  const thanksgiving = { ...us, holidaysToModelSeparately: ["Thanksgiving"] };

  test("by default ten holidays and the rest each have two days on either side", async () => {
    const countries = ["UnitedStates", "UnitedKingdom", "India", "France", "China"];
    const calendar = await loadCalendar(countries, { from: 2019, to: 2021 });
    const model = bareSilverkite({ holidayCalendar: calendar }).fit(in2020({ "2020-11-28": 7 }));
    expect(eventKeys(model)).toHaveLength(55);
    expect(forecastEffects(model)).toEqual({ "2021-11-27": 7 });
  });

  test("countries go by two-letter codes, and one holiday can have its own window", () => {
    const model = bareSilverkite({
      holidayCalendar,
      holidaysToModelSeparately: ["New Year's Day", "Thanksgiving"],
      holidayLookupCountries: ["US", "CA"],
      ...noWindows,
      holidayPrePostNumDict: { "New Year's Day": [3, 1] },
    });
    const effects = { "2019-12-29": 3, "2020-01-02": -4 };
    model.fit(planted("2019-03-01", "2020-02-29", effects));
    const newYear = ["", "_minus_1", "_minus_2", "_minus_3", "_plus_1"];
    expect(eventKeys(model)).toEqual([
      ...newYear.map((suffix) => `New Years Day${suffix}`),
      "Other",
      "Thanksgiving",
    ]);
    expect(forecastEffects(model)).toEqual({
      "2020-12-29": 3,
      "2021-01-02": -4,
    });
  });

  test("a search finds which holidays to model separately", async () => {
    const named = ["New Year's Day", "Columbus Day"];
    const effects = { "2018-10-08": 20, "2019-10-14": 20, "2020-10-12": 20 };
    const search = await new GridSearch({
      pipeline: new Pipeline([["estimator", bareSilverkite(us)]]),
      grids: { estimator__holidaysToModelSeparately: ["auto", named, null] },
      cv: new RollingSplit({ horizon: 100, maxSplits: 1 }),
    }).fit(planted("2018-01-01", "2020-12-31", effects));
    expect(search.best.params).toEqual({ estimator__holidaysToModelSeparately: named });
  });

  test("an event with the key of a window's day replaces that day and leaves the others", () => {
    const dailyEventDfDict = { Thanksgiving_plus_1: { date: ["2020-04-01", "2021-04-05"] } };
    const frame = in2020({ "2020-04-01": 5, "2020-11-28": 2 });
    expect(effectsOf({ ...thanksgiving, dailyEventDfDict }, frame)).toEqual({
      "2021-04-05": 5,
      "2021-11-27": 2,
    });
  });

  test("a shifted effect reaches the days of a window", () => {
    const params = { ...thanksgiving, dailyEventShiftedEffect: ["-7D"] };
    expect(effectsOf(params, in2020({ "2020-11-20": 5 }))).toEqual({ "2021-11-19": 5 });
  });

  test("a formula can use the indicators, which are no terms otherwise", () => {
    const dailyEventDfDict = {
      a: { date: ["2020-02-02", "2021-02-02"] },
      a_plus_1: { date: ["2020-02-03", "2021-02-03"] },
    };
    const frame = in2020({ "2020-02-02": 6, "2020-02-03": 2 });
    const using = (...explicitPredCols) => effectsOf({ dailyEventDfDict, explicitPredCols }, frame);
    expect(using("is_event")).toEqual({ "2021-02-02": 4, "2021-02-03": 4 });
    expect(using("is_event_exact", "is_event_adjacent")).toEqual({
      "2021-02-02": 6,
      "2021-02-03": 2,
    });
    expect(bareSilverkite({ dailyEventDfDict }).fit(frame).featureNames).toHaveLength(3);
  });

  test("an interaction with is_weekend gives a holiday another effect at weekends", () => {
    const names = ["Christmas Day", "Thanksgiving", "Labor Day"];
    const extraPredCols = names.map(
      (name) => `is_weekend:C(Q('events_${name}'), levels=['', 'event'])`,
    );
    // Christmas fell on a Sunday in 2016, and on a Saturday in 2021.
    const effects = { "2016-12-25": -5, "2017-12-25": -30, "2018-12-25": -30 };
    const model = bareSilverkite({ ...us, ...noWindows, extraPredCols });
    model.fit(planted("2016-01-01", "2019-11-30", effects));
    expect(forecastEffects(model, 800)).toEqual({
      "2019-12-25": -30,
      "2020-12-25": -30,
      "2021-12-25": -5,
    });
  });
});
