import { Forecaster, type ForecastRequest, Frame, load, Pipeline, save } from "@foresail/core";
import { conformanceChecks, sampleSeries } from "@foresail/core/testing";
import { AlignmentTransformer, CategoryFilter, transformerEntries } from "@foresail/transformers";
import { describe, expect, test } from "vitest";
import { daily, failure, valuesOf } from "./series.js";

const x = [10, 20, 30, 40, 50, 60];
const table = daily({ y: [1, 2, 3, 4, null, null], x, z: x, shop: [..."ababab"] });
const asTarget = { target: "y" };

/** Forecasts x where it is given, and −1 where it is hidden. */
class Echo extends Forecaster {
  protected forecast({ future }: ForecastRequest) {
    return { values: future.numbers("x").map((value) => (Number.isNaN(value) ? -1 : value)) };
  }
}

describe("AlignmentTransformer", () => {
  test("counts from the target's last value, and leaves the columns that are not named", () => {
    const step = new AlignmentTransformer({ offsets: { x: 1, shop: -2 } });
    const output = step.fitTransform(table, asTarget);
    expect(valuesOf(output, "x")).toEqual([10, 20, 30, 40, 50, null]);
    expect(valuesOf(output, "z")).toEqual(x);
    expect(output.toRows().map(({ shop }) => shop)).toEqual(["a", "b", null, null, null, null]);
  });

  test.each(["2024-01-02", "2024-01-02 13:00:00Z"])("cuts at %s", (lastTargetTimestamp) => {
    const step = new AlignmentTransformer({ lastTargetTimestamp, offsets: { x: 2 } });
    const output = step.fitTransform(table, asTarget);
    expect(valuesOf(output)).toEqual([1, 2, null, null, null, null]);
    expect(valuesOf(output, "x")).toEqual([10, 20, 30, 40, null, null]);
  });

  test("counts rows of the grid from a time before those it is given", () => {
    const ts = ["2024-01-04", "2024-01-05", "2024-01-08", "2024-01-09", "2024-01-10", "2024-01-11"];
    const frame = Frame.from({ ...table, ts }, { ...asTarget, frequency: "B" });
    const step = new AlignmentTransformer({ lastTargetTimestamp: ts[1], offsets: { x: 3 } });
    expect(valuesOf(step.fit(frame).transform(frame.slice(3)), "x")).toEqual([40, 50, null]);
  });

  test("counts from the training rows when given no value of the target", () => {
    const frame = Frame.from(table, asTarget);
    const step = new AlignmentTransformer({ offsets: { x: 1 } }).fit(frame);
    expect(valuesOf(step.transform(frame.slice(4)), "x")).toEqual([50, null]);
  });

  test("follows the origin of a pipeline's forecast", () => {
    const pipeline = new Pipeline([
      ["align", new AlignmentTransformer({ offsets: { x: 1 } })],
      ["estimator", new Echo()],
    ]).fit(table, { ...asTarget, origin: "2024-01-02" });
    expect([...pipeline.predict({ horizon: 2 }).values]).toEqual([30, -1]);
    expect([...pipeline.predict({ horizon: 2, history: table }).values]).toEqual([50, -1]);
  });

  test.each([
    [{ offsets: { w: 1 } }, "UNKNOWN_COLUMN", /"w"/],
    [{ offsets: { y: -1 } }, "INVALID_PARAMETER", /has the target, "y"/],
    [{ offsets: { x: 1e7 } }, "INVALID_PARAMETER", /offset of "x"/],
    [{ lastTargetTimestamp: "2023-12-31" }, "NOT_ENOUGH_DATA", /no values up to/],
  ] as const)("refuses %j", (params, code, message) => {
    const step = new AlignmentTransformer(params);
    expect(() => step.fit(table, asTarget)).toThrow(failure(code, message));
  });
});

describe("CategoryFilter", () => {
  test("blanks the other columns, and keeps the grid", () => {
    const step = new CategoryFilter({ column: "shop", categories: ["b"] });
    expect(step.fitTransform(table, asTarget).slice(0, 2).toRows()).toEqual([
      { ts: "2024-01-01", y: null, x: null, z: null, shop: "a" },
      { ts: "2024-01-02", y: 2, x: 20, z: 20, shop: "b" },
    ]);
  });

  test("filters by a column of numbers", () => {
    const step = new CategoryFilter({ column: "x", categories: ["10", 30] });
    expect(valuesOf(step.fitTransform(table, asTarget))).toEqual([1, null, 3, null, null, null]);
  });

  test("tests a cell without a fit", () => {
    const step = new CategoryFilter({ column: "shop", categories: [1, "2", true, "a", "null"] });
    const kept = [1, "1", 2, 2n, true, "True", "a"];
    const others = [3, "01", false, "A", "", null, undefined, NaN];
    expect([...kept, ...others].filter((cell) => step.keeps(cell))).toEqual(kept);
  });

  test("refuses to keep nothing", () => {
    const step = new CategoryFilter({ column: "shop", categories: ["c"] });
    expect(() => step.fit(table, asTarget)).toThrow(failure("NOT_ENOUGH_DATA", /No row has "c"/));
  });
});

const sample = sampleSeries();
const data = sample.with({ shift: sample.time.map((_, row) => row % 3) });

describe.each([
  ["alignment to the target", new AlignmentTransformer({ offsets: { shift: -2 } })],
  ["alignment to a time", new AlignmentTransformer({ lastTargetTimestamp: data.timestamp(20) })],
  ["a category filter", new CategoryFilter({ column: "shift", categories: [0, 1] })],
])("%s", (_, step) => {
  for (const { name, run } of conformanceChecks(() => step.clone(), { data })) test(name, run);

  test("loads with the package's entries", () => {
    expect(save(load(save(step), transformerEntries))).toBe(save(step));
  });
});
