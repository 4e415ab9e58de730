import { Zoo } from "@foresail/estimators";
import fc from "fast-check";
import { expect, test } from "vitest";
import { daily, hourlyLoad, samples, sum, wobble } from "./series.js";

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

test("it does so with gaps about the origin too, and is null just where the live one is", () => {
  const holes = fc.array(
    fc.tuple(fc.constantFrom("load", "temp"), fc.integer({ min: 310, max: 334 })),
    { maxLength: 8 },
  );
  const type = fc.constantFrom("Linear", "LOCF");
  const property = fc.property(
    holes,
    type,
    fc.integer({ min: 315, max: 330 }),
    (missing, kind, last) => {
      const rows = table.map((row) => ({ ...row }));
      for (const [column, row] of missing) rows[row][column] = null;
      const dataUntil = [{ column: "temp", baseUnit: "Sample", offset: 0 }] as const;
      const run = (known, data, configuration = {}) =>
        zoo.predict(known, { configuration, data: { imputation: { type: kind }, ...data } })
          .predictions;
      const tested = run(
        rows,
        { outOfSampleRows: samples(30), alignment: { dataUntil } },
        { rollingWindow: samples(1) },
      );
      const live = run(rows.slice(0, last + 1), {
        alignment: { dataUntil, lastTargetTimestamp: rows[last].ts },
      });
      const fromThere = tested.filter(({ origin }) => origin === live[0].origin);
      expect(fromThere.map(({ forecast }) => forecast)).toEqual(
        live.map(({ forecast }) => forecast),
      );
    },
  );
  fc.assert(property, { seed: 6, numRuns: 60 });
});

test("rows are labelled and scored by bin and by steps ahead, and MAPE skips zeros", () => {
  const rows = hourlyLoad(10)
    .slice(0, -4)
    .map((row, hour) => (hour % 5 === 0 ? { ...row, load: 0 } : row));
  const { predictions, accuracies } = new Zoo({
    configuration: { predictionFrom: samples(3), predictionTo: samples(26), modelQuality: "Low" },
  }).build(rows);
  const production = predictions.filter(({ type }) => type === "production");
  expect([0, 2, 22].map((row) => production[row])).toMatchObject([
    { samplesAhead: 3, relativeDistance: "D+0", bin: "S+3:S+24", target: null },
    { samplesAhead: 5, relativeDistance: "D+1", bin: "S+3:S+24" },
    { samplesAhead: 25, relativeDistance: "D+1", bin: "S+25:S+26" },
  ]);
  const mape = (belongs) => {
    const scored = predictions.filter(
      (row) => row.type === "inSample" && row.target !== 0 && belongs(row),
    );
    return (
      (100 * sum(scored.map(({ target, forecast }) => Math.abs(1 - forecast / target)))) /
      scored.length
    );
  };
  expect(accuracies.bins.map(({ bin }) => bin)).toEqual(["S+3:S+24", "S+25:S+26"]);
  expect(accuracies.bins[1].inSample.mape).toBeCloseTo(
    mape((row) => row.samplesAhead > 24),
    8,
  );
  expect(accuracies.samplesAhead[0].inSample.mape).toBeCloseTo(
    mape((row) => row.samplesAhead === 3),
    8,
  );
});

test("a formula reads as the rule that made the data", () => {
  const rows = daily(101, (day) => ({
    y: day < 100 ? 7 - 2.5 * wobble(day - 2) : null,
    x: wobble(day),
  }));
  const exact = new Zoo({ configuration: { targetOffsets: "None" } });
  exact.build(rows);
  expect(exact.summary().models[0].formula).toBe("y(t) = 7 - 2.5 * x(t-2)");
});

test("explain says what it needs when it is given a bare timestamp", () => {
  expect(() => result.explain(backtest[0].ts as never)).toThrow(/as in \{ ts:/);
});
