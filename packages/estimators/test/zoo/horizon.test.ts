import { Zoo } from "@foresail/estimators";
import { expect, test } from "vitest";

/** The timestamps of a production forecast by a constant model. */
function stepsOf(times, configuration, data = {}) {
  const zoo = new Zoo({
    configuration: {
      modelQuality: "Low",
      features: ["Intercept"],
      backtest: "Production",
      ...configuration,
    },
    data,
  });
  return zoo.build({ ts: times, y: times.map((_, row) => row) }).predictions;
}

// The table under "Defining PredictionTo with Day, Hour, Minute and Second" in TIM's documentation.
test.for([
  ["Day", 1, "2012-01-29T23:59:59"],
  ["Day", 0, "2012-01-28T23:59:59"],
  ["Hour", 1, "2012-01-28T23:59:59"],
  ["Hour", 0, "2012-01-28T22:59:59"],
  ["QuarterHour", 1, "2012-01-28T22:29:59"],
  ["QuarterHour", 0, "2012-01-28T22:14:59"],
])("from 22:13:56 on 28 January, predictionTo %s + %i ends at %s", ([baseUnit, value, end]) => {
  const seconds = [53, 54, 55, 56].map((second) => `2012-01-28T22:13:${second}`);
  const steps = stepsOf(seconds, { predictionTo: { baseUnit, value } });
  expect([steps[0].ts, steps.at(-1).ts]).toEqual(["2012-01-28T22:13:57", end]);
});

test("months count from the start of the month of the last target value", () => {
  const month = (value) => ({ baseUnit: "Month", value });
  const steps = stepsOf(["2024-01-10", "2024-01-11", "2024-01-12"], {
    predictionFrom: month(1),
    predictionTo: month(1),
  });
  expect([steps[0].ts, steps.at(-1).ts]).toEqual(["2024-02-01", "2024-02-29"]);
});

test("an empty horizon is an error", () => {
  const days = ["2024-01-10", "2024-01-11", "2024-01-12"];
  expect(() => stepsOf(days, { predictionTo: { baseUnit: "Day", value: 0 } })).toThrow(
    /predictionTo Day\+0 holds no sample/,
  );
  expect(() => stepsOf(days, { predictionFrom: { baseUnit: "Day", value: 2 } })).toThrow(
    /predictionFrom Day\+2 .* predictionTo Sample\+1/,
  );
});

test("origins keep their time of day beyond the hour that a clock change skips", () => {
  const end = Date.UTC(2024, 3, 1);
  const hours = Array.from({ length: 100 }, (_, row) => new Date(end - (99 - row) * 3_600_000));
  const configuration = { backtest: "All", rollingWindow: { baseUnit: "Day", value: 1 } };
  const origins = stepsOf(hours, configuration, { timeZone: "Europe/Berlin" }).map(({ origin }) =>
    origin.slice(8, 13),
  );
  expect(origins.slice(-4)).toEqual(["29T02", "30T02", "31T03", "01T02"]);
});
