import { readFileSync } from "node:fs";
import { Frame } from "@foresail/core";
import { loadCalendar } from "@foresail/holidays";
import { describe, expect, test } from "vitest";
import {
  daysAfter,
  eventKeys,
  eventLabels,
  forecastEffects,
  planted,
  warningCodes,
} from "./planted-events.js";
import { bareSilverkite } from "./series.js";

/** From each country's holidays as `{ date: name }`. */
function calendarOf(countries) {
  const tables = Object.entries(countries).map(([country, holidays]) => [
    country,
    { dates: Object.keys(holidays), names: Object.values(holidays) },
  ]);
  return { firstYear: 2018, lastYear: 2022, countries: Object.fromEntries(tables) };
}

const in2020 = (effects) => planted("2020-01-01", "2020-12-31", effects);

// All are Wednesdays.
const FAIRS = { "2020-03-04": "Fair", "2021-03-03": "Fair" };
const RACES = { "2020-06-03": "King's Race", "2021-06-02": "King's Race" };
const holidayCalendar = calendarOf({ X: { ...FAIRS, ...RACES } });

describe("inference", () => {
  const infer = (frame, params = {}) =>
    bareSilverkite({ autoHoliday: true, holidayCalendar, ...params }).fit(frame);

  test("gives the largest effects an event each, pools the next by sign, and drops the rest", () => {
    // The sizes add up to 100, and those before each to 0, 50, 85, 91, 95.5 and 99.5.
    const model = infer(
      in2020({
        "2020-03-04": -50,
        "2020-06-05": 35,
        "2020-03-03": 6,
        "2020-06-03": -4.5,
        "2020-06-01": 4,
        "2020-03-06": 0.5,
      }),
    );
    expect(eventLabels(model)).toEqual([
      "Holiday_negative_group: event",
      "Holiday_positive_group: event",
      "X_Fair: X_Fair",
      "X_Kings Race_plus_2: X_Kings Race_plus_2",
    ]);
    const forecast = model.predict({ horizon: 365 }).toRows();
    const on = (date) => forecast.find(({ ts }) => ts === date).forecast;
    expect(["2021-03-02", "2021-05-31", "2021-03-03"].map(on)).toEqual(
      [105, 105, 50].map((value) => expect.closeTo(value)),
    );
    expect(on("2021-03-05")).toBe(on("2021-08-01"));
  });

  test("finds a planted US holiday, ignores the other holiday options and adds your events", async () => {
    const model = infer(in2020({ "2020-11-26": -40, "2020-11-27": 30, "2020-08-12": 9 }), {
      holidayCalendar: await loadCalendar(["US"], { from: 2019, to: 2022 }),
      holidayLookupCountries: ["US"],
      holidaysToModelSeparately: ["Labor Day"],
      holidayPostNumDays: 0,
      dailyEventDfDict: { sale: { date: ["2020-08-12", "2021-08-20"] } },
    });
    expect(eventKeys(model)).toEqual(["US_Thanksgiving", "US_Thanksgiving_plus_1", "sale"]);
    expect(forecastEffects(model, 730)).toEqual({
      "2021-08-20": 9,
      "2021-11-25": -40,
      "2021-11-26": 30,
      "2022-11-24": -40,
      "2022-11-25": 30,
    });
  });

  test("an observed day takes the holiday's place", () => {
    const X = { ...FAIRS, "2021-03-05": "Fair (Observed)" };
    const model = infer(in2020({ "2020-03-04": 9 }), { holidayCalendar: calendarOf({ X }) });
    expect(forecastEffects(model)).toEqual({ "2021-03-05": 9 });
  });

  test("a shared date belongs to the first country", () => {
    const model = infer(in2020({ "2020-03-04": 9 }), {
      holidayCalendar: calendarOf({ X: FAIRS, Y: FAIRS }),
      holidayLookupCountries: ["Y", "X"],
    });
    expect(eventKeys(model)).toEqual(["Y_Fair"]);
  });

  test("a baseline steps over another holiday", () => {
    const X = { ...FAIRS, "2020-03-11": "Quiet Day" };
    const model = infer(in2020({ "2020-03-04": 9 }), { holidayCalendar: calendarOf({ X }) });
    expect(eventKeys(model)).toEqual(["X_Fair"]);
  });

  test("learns from its own rows alone, afresh at each fit", () => {
    const frame = in2020({ "2020-03-04": 1, "2020-06-03": 500 });
    const model = infer(frame);
    expect(eventKeys(model)).toEqual(["X_Kings Race"]);
    expect(eventKeys(model.fit(frame.slice(0, 120)))).toEqual(["X_Fair"]);
  });

  test("on hourly data, a day that is cut short does not pass for an effect", () => {
    // Until 05:00 on the day of the race.
    const ts = Array.from(
      { length: 154 * 24 + 6 },
      (_, row) => new Date(Date.UTC(2020, 0, 1, row)),
    );
    const y = ts.map(
      (time) => time.getUTCHours() + (time.toJSON().startsWith("2020-03-04") ? 1 : 0),
    );
    expect(eventKeys(infer(Frame.from({ ts, y })))).toEqual(["X_Fair"]);
  });

  test("a series that holidays do not move gets no events", () => {
    expect(eventKeys(infer(in2020({}), { extraPredCols: ["is_event"] }))).toEqual([]);
  });

  test("warns when there are no holidays to choose from", () => {
    expect(warningCodes(infer(in2020({}), { holidayCalendar: null }))).toEqual([
      "NO_HOLIDAY_EFFECTS",
    ]);
  });

  test.for([null, {}])("refuses weekly data, with autoHolidayParams %j", (autoHolidayParams) => {
    const ts = Array.from({ length: 60 }, (_, row) => daysAfter("2020-01-06", 7 * row));
    expect(() => infer(Frame.from({ ts, y: ts.map(() => 1) }), { autoHolidayParams })).toThrow(
      /autoHoliday needs daily or finer data, but the frequency is "W-MON"/,
    );
  });
});

describe("grouping", () => {
  const noWindows = { holidayPreNumDays: 0, holidayPostNumDays: 0 };
  const group = (frame, autoHolidayParams = {}, params = {}) =>
    bareSilverkite({ autoHoliday: true, autoHolidayParams, holidayCalendar, ...params }).fit(frame);

  /** Whether an event on these dates is kept. */
  function keeps(effects, settings, date = Object.keys(effects)) {
    const model = group(in2020(effects), { holidayDf: { date }, ...settings }, noWindows);
    return eventKeys(model).length > 0;
  }

  test("days of like effect share an event", () => {
    const effects = { "2020-03-04": -50, "2020-06-03": -40, "2020-03-02": 10, "2020-06-04": 14 };
    const model = group(in2020(effects), { nClusters: 2 });
    expect(eventLabels(model)).toEqual([
      "holiday_group_0: holiday_group_0",
      "holiday_group_1: holiday_group_1",
    ]);
    expect(forecastEffects(model)).toEqual({
      "2021-03-01": 12,
      "2021-03-03": -45,
      "2021-06-02": -45,
      "2021-06-03": 12,
    });
  });

  test("with fewer scores than clusters, each is a group", () => {
    expect(eventKeys(group(in2020({ "2020-03-04": -50, "2020-06-03": 9 })))).toHaveLength(2);
  });

  // The fair is 150, the day before 100, and the Wednesdays around it 110 and 130.
  test.for([
    [{}, 30 / 120],
    [{ useRelativeScore: false }, 30],
    [{ baselineOffsets: [-7] }, 40 / 110],
    [{ baselineOffsets: [-1, 7] }, 35 / 115],
  ])("with %j the score is %d", ([settings, score]) => {
    const effects = { "2020-02-26": 10, "2020-03-04": 50, "2020-03-11": 30 };
    const keepsAt = (minAbsAvgScore) =>
      keeps(effects, { ...settings, minAbsAvgScore }, ["2020-03-04"]);
    expect([keepsAt(score - 1e-9), keepsAt(score + 1e-9)]).toEqual([true, false]);
  });

  test("an effect needs enough dates, mostly of one sign", () => {
    const effects = { "2020-03-04": 20, "2020-05-06": 20, "2020-07-08": -5 };
    expect(keeps(effects, { minNDays: 3 })).toBe(true);
    expect(keeps(effects, { minNDays: 4 })).toBe(false);
    expect(keeps(effects, { minSameSignRatio: 0.7 })).toBe(false);
  });

  test("a missing value, or a baseline of zero, gives no score", () => {
    const zeros = { "2020-04-29": -100, "2020-05-13": -100 };
    const effects = { ...zeros, "2020-03-04": 20, "2020-07-08": Number.NaN };
    const dates = ["2020-03-04", "2020-05-06", "2020-07-08"];
    expect([1, 2].map((minNDays) => keeps(effects, { minNDays }, dates))).toEqual([true, false]);
  });

  test("a holiday at a weekend is an effect apart, and observed days are left out", () => {
    const X = {
      ...FAIRS,
      "2020-08-01": "Fair",
      "2020-08-03": "Fair (Observed)",
      "2021-08-01": "Fair",
      "2021-08-02": "Fair (Observed)",
    };
    const frame = in2020({ "2020-03-04": -30, "2020-08-01": 20, "2020-08-03": 50 });
    const model = group(frame, {}, { ...noWindows, holidayCalendar: calendarOf({ X }) });
    const large = Object.entries(forecastEffects(model)).filter(([, size]) => Math.abs(size) > 1);
    expect(Object.fromEntries(large)).toEqual({ "2021-03-03": -30, "2021-08-01": 20 });
  });

  test("named holidays stay out of the groups, with their windows", () => {
    const model = group(
      in2020({ "2020-03-04": 20, "2020-06-03": 9, "2020-06-06": 7 }),
      {},
      {
        ...noWindows,
        holidaysToModelSeparately: ["Fair"],
        holidayPrePostNumDict: { Fair: [1, 0], "King's Race": [0, 3] },
      },
    );
    expect(eventKeys(model)).toEqual([
      "Fair",
      "Fair_minus_1",
      "holiday_group_0",
      "holiday_group_1",
    ]);
    expect(forecastEffects(model)).toEqual({ "2021-03-03": 20, "2021-06-02": 9, "2021-06-05": 7 });
    expect(model.warnings).toEqual([]);
  });

  test("your own events are grouped too, unless you name them or give holidayDf", () => {
    const frame = in2020({ "2020-03-04": 20, "2020-09-02": 20 });
    const dailyEventDfDict = { sale: { date: ["2020-09-02", "2021-09-01"] } };
    const grouped = group(frame, {}, { dailyEventDfDict });
    expect(eventKeys(grouped)).toEqual(["holiday_group_0"]);
    expect(forecastEffects(grouped)).toEqual({ "2021-03-03": 20, "2021-09-01": 20 });

    const named = group(frame, {}, { dailyEventDfDict, holidaysToModelSeparately: ["sale"] });
    expect(eventKeys(named)).toEqual(["holiday_group_0", "sale"]);

    const holidayDf = { date: ["2020-03-04", "2021-04-07"], event_name: "Moved Fair" };
    const tabled = group(frame, { holidayDf }, { dailyEventDfDict });
    expect(eventKeys(tabled)).toEqual(["holiday_group_0", "sale"]);
    expect(forecastEffects(tabled)).toEqual({ "2021-04-07": 20, "2021-09-01": 20 });
  });

  const oracle = JSON.parse(
    readFileSync(new URL("oracles/holiday_groups.json", import.meta.url), "utf8"),
  );

  test.for(oracle.cases)("with %j the groups are scikit-learn's", ([settings, sizes]) => {
    const rows = oracle.scores.map((_, index) => 10 + 10 * index);
    const date = rows.map((row) => daysAfter("2020-01-01", row));
    const frame = in2020(Object.fromEntries(date.map((day, i) => [day, 100 * oracle.scores[i]])));
    const model = group(
      frame,
      { ...settings, holiday_df: { date, name: date }, min_abs_avg_score: 0 },
      noWindows,
    );
    const fitted = model.predictInSample().values;
    const levels = rows.map((row) => fitted[row].toFixed(4));
    const counts = [...new Set(levels)].map((level) => levels.filter((x) => x === level).length);
    expect(counts).toEqual(sizes);
  });

  test.for([
    [{}, { autoHoliday: false }, /Set autoHoliday to true/],
    [{ bandwidth: 1 }, {}, /bandwidth has no effect: this kmeans clustering goes by nClusters/],
    [{ clusteringMethod: "kde", nClusters: 2 }, {}, /nClusters has no effect/],
    [{ minAbsAvgScore: 5 }, {}, /found no holiday with an effect/],
    [{}, { holidayPrePostNumDict: { Fare: [1, 1] } }, /"Fare", which is not a holiday.*"Fair"/],
  ])("warns of %j with %j", ([settings, params, message]) => {
    const { warnings } = group(in2020({ "2020-03-04": 20 }), settings, params);
    expect(warnings.map((warning) => warning.message)).toEqual([expect.stringMatching(message)]);
  });
});
