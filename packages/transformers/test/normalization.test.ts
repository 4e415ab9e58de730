import { NormalizeTransformer } from "@foresail/transformers";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import reference from "./oracles/reference.json" with { type: "json" };
import { daily, expectClose, failure, gappySeries, run, seeded, valuesOf } from "./series.js";

function scaler(normalizeAlgorithm: string, normalizeParams: object | null = null) {
  return new NormalizeTransformer({ normalizeAlgorithm, normalizeParams } as never);
}

const { training, later, cases } = reference.normalization;

test.each(cases)("$algorithm with $params agrees with scikit-learn", (each) => {
  const expected = Object.entries(each.expected);
  const table = (columns: Record<string, number[]>) =>
    daily(Object.fromEntries(expected.map(([name]) => [name, columns[name]])));
  const output = scaler(each.algorithm, each.params).fit(table(training)).transform(table(later));
  // Both sides find λ by a search, which ends some way short of full precision.
  const digits = each.algorithm === "PowerTransformer" ? 4 : 8;
  for (const [name, values] of expected) expectClose(valuesOf(output, name), values, digits);
});

describe.each([
  ["MinMaxScaler", 0],
  ["MaxAbsScaler", 1],
  ["StandardScaler", 0],
  ["RobustScaler", 0],
  ["QuantileTransformer", 0],
  ["PowerTransformer", 0],
])("%s", (algorithm, constant) => {
  test(`turns a constant into ${constant}`, () => {
    expectClose(run(scaler(algorithm), [0.1, 0.1, 0.1]), [constant, constant, constant]);
  });

  test("skips missing values and leaves them missing", () => {
    const [a, b, c] = run(scaler(algorithm), [1, 2, 7]);
    expect(run(scaler(algorithm), [1, null, 2, 7])).toEqual([a, null, b, c]);
  });

  test("keeps the order of the values", () => {
    const property = fc.property(gappySeries, (values) => {
      const ascending = values.toSorted((a, b) => Number(a) - Number(b));
      const scaled = run(scaler(algorithm), ascending).filter((value) => value !== null);
      expect(scaled).toHaveLength(values.filter((value) => value !== null).length);
      expect(scaled.every((value, i) => i === 0 || value >= scaled[i - 1])).toBe(true);
    });
    fc.assert(property, seeded);
  });
});

test.each([...new Set(cases.map((each) => each.algorithm))])(
  "%s does nothing without a numeric column",
  (algorithm) => {
    const output = scaler(algorithm).fitTransform(daily({ shop: ["a", "b", "a"] }));
    expect(output.toRows().map((row) => row.shop)).toEqual(["a", "b", "a"]);
  },
);

test("a column without training values is left as it is, with a warning", () => {
  const step = scaler("StandardScaler").fit(daily({ y: [1, 2, 3], x: [NaN, NaN, NaN] }));
  expect(step.warnings.map(({ code }) => code)).toEqual(["EMPTY_COLUMN"]);
  expect(valuesOf(step.transform(daily({ y: [4], x: [7] }, 4)), "x")).toEqual([7]);
});

test("Normalizer keeps a row of zeros, and names a missing value", () => {
  expect(run(scaler("Normalizer"), [0, -3, 2])).toEqual([0, -1, 1]);
  expect(() => run(scaler("Normalizer"), [1, null, 2])).toThrow(
    failure("MISSING_VALUE", /"y" has no value at 2024-01-02/),
  );
});

describe("PowerTransformer", () => {
  const farFromZero = [0, 1, 2, 3, 5, 9, 30].map((x) => 1e6 + x);

  test("standardizes values whose powers would overflow or round to one number", () => {
    const scaled = run(scaler("PowerTransformer"), farFromZero).map(Number);
    expect(new Set(scaled).size).toBe(scaled.length);
    expect(scaled.reduce((sum, x) => sum + x)).toBeCloseTo(0, 9);
    expect(scaled.reduce((sum, x) => sum + x * x, 0)).toBeCloseTo(scaled.length, 9);
  });

  test("names a value that overflows", () => {
    const step = scaler("PowerTransformer").fit(daily({ y: farFromZero }));
    expect(() => step.transform(daily({ y: [1] }, 8))).toThrow(
      failure("INVALID_DATA", /"y" has 1 at 2024-01-08, which overflows/),
    );
  });

  test("names a value that Box-Cox cannot take, in training or later", () => {
    const step = scaler("PowerTransformer", { method: "box-cox" });
    const error = failure("INVALID_DATA", /"y" has 0 at 2024-01-02, but Box-Cox/);
    expect(() => step.fit(daily({ y: [1, 0, 2] }))).toThrow(error);
    step.fit(daily({ y: [1, 5, 2] }));
    expect(() => step.transform(daily({ y: [1, 0, 2] }))).toThrow(error);
  });
});

test.each([
  ["RobustScalar", null, /Did you mean "RobustScaler"/],
  ["StandardScaler", { clip: true }, /has "clip", but the algorithm "StandardScaler" takes only/],
  ["MaxAbsScaler", { clip: true }, /takes no settings/],
  ["MinMaxScaler", { featureRange: [1, 0] }, /lower end first/],
  ["RobustScaler", { quantileRange: [0, 100], unitVariance: true }, /Narrow the range/],
])("refuses %s with %j", (algorithm, params, message) => {
  expect(() => scaler(algorithm, params)).toThrow(failure("INVALID_PARAMETER", message));
});
