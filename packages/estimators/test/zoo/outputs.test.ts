import { Zoo } from "@foresail/estimators";
import { expect, test } from "vitest";
import { hourlyLoad, samples, sum } from "./series.js";

const table = hourlyLoad(14);
const zoo = new Zoo({
  configuration: { predictionTo: samples(3) },
  data: { outOfSampleRows: { baseUnit: "Day", value: 2 } },
});
const result = zoo.build(table);
const backtest = result.predictions.filter((row) => row.type === "outOfSample");

test("the accuracies are those of the table", () => {
  const errors = backtest.map((row) => Math.abs(Number(row.target) - Number(row.forecast)));
  const scores = result.accuracies.all.outOfSample;
  expect(scores?.count).toBe(48);
  expect(scores?.mae).toBeCloseTo(sum(errors) / 48, 8);
  expect(scores?.rmse).toBeCloseTo(Math.sqrt(sum(errors.map((error) => error ** 2)) / 48), 8);
});

test("importances add up to 100", () => {
  const { models, variables } = zoo.summary();
  for (const parts of [variables, ...models.map((model) => model.terms)]) {
    expect(sum(parts.map((part) => part.importance))).toBeCloseTo(100, 6);
  }
});

test("a root cause adds up by term and by predictor", () => {
  for (const row of backtest) {
    const { terms, predictors, calendar, unclipped } = result.explain(row);
    expect(unclipped).toBeCloseTo(Number(row.forecast), 6);
    expect(sum(terms.map((term) => term.contribution))).toBeCloseTo(unclipped, 6);
    expect(terms.at(-1)?.forecastSoFar).toBeCloseTo(unclipped, 6);
    expect(sum(Object.values(predictors)) + calendar).toBeCloseTo(unclipped, 6);
  }
});

test("a backtest equals the live forecast made without the future", () => {
  for (const { origin, samplesAhead, forecast } of backtest.slice(0, 12)) {
    const past = table.filter((row) => Date.parse(row.ts) <= Date.parse(origin));
    const live = zoo.predict(past).predictions.filter((row) => row.type === "production");
    expect(live[samplesAhead - 1].forecast).toBeCloseTo(Number(forecast), 6);
  }
});
