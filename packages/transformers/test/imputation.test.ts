import { NullTransformer } from "@foresail/transformers";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import reference from "./oracles/reference.json" with { type: "json" };
import { daily, expectClose, failure, gappySeries, run, seeded, valuesOf } from "./series.js";

function fromLags(imputeParams: object, imputeAll = false) {
  return new NullTransformer({ imputeAlgorithm: "ts_interpolate", imputeParams, imputeAll });
}

describe("interpolate", () => {
  const { y, cases } = reference.interpolation;

  test.each(cases)("with $params agrees with pandas", ({ params, expected }) => {
    const step = new NullTransformer({ imputeParams: params as never, imputeAll: false });
    expectClose(run(step, y), expected);
  });

  test("is the default, and copies the nearest value to the ends", () => {
    expect(run(new NullTransformer(), [null, 2, null, 6, null])).toEqual([2, 2, 4, 6, 6]);
  });

  test("leaves a column that has no values", () => {
    const output = new NullTransformer().fitTransform(daily({ y: [1, 2, 3], x: [NaN, NaN, NaN] }));
    expect(valuesOf(output, "x")).toEqual([null, null, null]);
  });

  test("keeps the known values and fills the rest from within their range", () => {
    const property = fc.property(gappySeries, (values) => {
      const known = values.filter((value) => value !== null);
      run(new NullTransformer(), values).forEach((value, row) => {
        expect(value).toBeGreaterThanOrEqual(values[row] ?? Math.min(...known));
        expect(value).toBeLessThanOrEqual(values[row] ?? Math.max(...known));
      });
    });
    fc.assert(property, seeded);
  });
});

describe("ts_interpolate", () => {
  test("fills from earlier rows, and imputeAll interpolates what is left", () => {
    const y = [null, 1, 2, null, 4, null, 8, null];
    const settings = { orders: [2], iterNum: 1 };
    expect(run(fromLags(settings), y)).toEqual([null, 1, 2, 1, 4, null, 8, null]);
    expect(run(fromLags(settings, true), y)).toEqual([1, 1, 2, 1, 4, 6, 8, 8]);
  });

  test("uses a filled value only from the next round", () => {
    const step = fromLags({ orders: [1], iterNum: 2 });
    expect(run(step, [3, null, null, null])).toEqual([3, 3, 3, null]);
  });

  test("averages the last three weeks by default", () => {
    const squares = Array.from({ length: 21 }, (_, day) => day * day);
    expect(run(fromLags({}), [...squares, null]).at(-1)).toBeCloseTo((0 + 49 + 196) / 3, 12);
  });

  test.each(Object.entries({ mean: 4, median: 2, min: 1, max: 9, sum: 12 }))(
    "%s and its nan- spelling skip missing values",
    (name, expected) => {
      for (const aggFunc of [name, `nan${name}`]) {
        const step = fromLags({ orders: [1, 2, 3, 4, 5], aggFunc, iterNum: 1 });
        expect(run(step, [null, 1, 9, 2, null])).toEqual([null, 1, 9, 2, expected]);
      }
    },
  );

  test("looks back into the history of the rows that it is given", () => {
    const history = daily({ y: [1, 2, 3] });
    const step = fromLags({ orders: [3] }).fit(history);
    const later = step.transform(daily({ y: [null, null] }, 4), { history });
    expect(valuesOf(later)).toEqual([1, 2]);
  });
});

describe("parameters", () => {
  test("a null algorithm leaves the gaps, whatever else is set", () => {
    const step = new NullTransformer({ imputeAlgorithm: null, imputeParams: { orders: [1] } });
    expect(run(step, [1, null, 3])).toEqual([1, null, 3]);
  });

  test("the fit warns of a share of gaps above maxFrac, and a transform never does", () => {
    const table = daily({ y: [1, null, 3, 4], x: [1, null, null, 4] });
    const step = new NullTransformer({ maxFrac: 0.25 }).fit(table);
    expect(step.warnings).toEqual([
      { code: "MANY_MISSING_VALUES", message: expect.stringContaining('"x" lacks 2 of its 4') },
    ]);
    expect(step.transform(table).warnings).toEqual([]);
  });

  test.each([
    [{ imputeParams: { orders: [7] } }, /has "orders", but the algorithm "interpolate" takes only/],
    [{ imputeAlgorithm: "ts_interpolate", imputeParams: { limit: 2 } }, /has "limit"/],
    [{ imputeParams: { method: "ffill" } }, /must be .*"linear".*"pad", but got "ffill"/],
    [{ imputeParams: { method: "pad", limitDirection: "both" } }, /"pad" only fills forward/],
    [{ imputeAlgorithm: "ts_interpolate", imputeParams: { orders: [-1] } }, /orders\[0\]/],
  ])("refuses %j", (params, message) => {
    expect(() => new NullTransformer(params as never)).toThrow(
      failure("INVALID_PARAMETER", message),
    );
  });
});
