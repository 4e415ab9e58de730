import type { AnyTransformer } from "@foresail/core";
import { OutlierTransformer, ZscoreOutlierTransformer } from "@foresail/transformers";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import reference from "./oracles/reference.json" with { type: "json" };
import { daily, failure, gappySeries, run, seeded, type Values, valuesOf } from "./series.js";

const { y, cases, zScores } = reference.outliers;

function blankedRows(step: AnyTransformer, values: Values): number[] {
  return run(step, values).flatMap((value, row) => (value === values[row] ? [] : [row]));
}

describe.each([ZscoreOutlierTransformer, OutlierTransformer])("zCutoff of $id", (Step) => {
  test.each(zScores)("at $cutoff flags what scipy's zscore does", ({ cutoff, expected }) => {
    expect(blankedRows(new Step({ zCutoff: cutoff }), y)).toEqual(expected);
  });

  test("divides by n − 1, and keeps a value exactly at the cutoff", () => {
    expect(run(new Step({ zCutoff: 1 }), [-1, 0, 1])).toEqual([-1, 0, 1]);
    expect(run(new Step({ zCutoff: 0.99 }), [-1, 0, 1])).toEqual([null, 0, null]);
  });

  test("is off by default", () => {
    expect(run(new Step(), y)).toEqual(y);
  });

  test.each([[[0.1, 0.1, 0.1]], [[null, 5, null]]])("flags nothing without spread: %j", (flat) => {
    expect(run(new Step({ zCutoff: 0.1 }), flat)).toEqual(flat);
  });

  test("judges by the training rows only with useFitBaseline", () => {
    const later = (useFitBaseline: boolean) => {
      const step = new Step({ zCutoff: 3, useFitBaseline }).fit(daily({ y: [1, 2, 3] }));
      return valuesOf(step.transform(daily({ y: [4, 50, 60] }, 4)));
    };
    expect(later(true)).toEqual([4, null, null]);
    expect(later(false)).toEqual([4, 50, 60]);
  });
});

describe("params of OutlierTransformer", () => {
  test.each(cases)("$method of $score_type with $params agrees with pandas", (each) => {
    const { expected, ...overrides } = each;
    expect(blankedRows(new OutlierTransformer().setParams(overrides as never), y)).toEqual(
      expected,
    );
  });

  test.each([false, true])("never blanks by training position (useFitBaseline %s)", (byFit) => {
    const step = new OutlierTransformer({ params: { zCutoff: 1.5 }, useFitBaseline: byFit });
    expect(run(step, [1, 90, 2, 3, 2])).toEqual([1, null, 2, 3, 2]);
    const later = step.transform(daily({ y: [1, 2, 3, 95, 2] }, 6));
    expect(valuesOf(later)).toEqual([1, 2, 3, null, 2]);
  });

  test("flags nothing when the quartiles are equal", () => {
    const step = new OutlierTransformer({ method: "tukey", params: { tukeyCutoff: 1.5 } });
    expect(blankedRows(step, [0, 0, 0, 0, 0, 0, 7])).toEqual([]);
  });

  test("keeps a value whose ratio has a baseline of zero, and still judges the others", () => {
    const params = { zCutoff: 2, lagOrders: [-1] };
    const step = new OutlierTransformer({ scoreType: "ratio", params });
    expect(blankedRows(step, [0, 5, 5, 6, 5, 6, 5, 6, 5, 80])).toEqual([9]);
  });

  test("only ever blanks values", () => {
    const params = { zCutoff: 1, diffMethod: "es", trimPercent: 90 } as const;
    const property = fc.property(gappySeries, (values) =>
      run(new OutlierTransformer({ params }), values).every(
        (value, row) => value === null || value === values[row],
      ),
    );
    fc.assert(property, seeded);
  });

  test.each([
    [{ zCutoff: 3, params: { zCutoff: 3 } }, /zCutoff and params are both set/],
    [{ zCutoff: 3, method: "tukey" }, /apply to params, not to zCutoff/],
    [{ method: "tukey", params: { zCutoff: 3 } }, /needs params.tukeyCutoff/],
    [{ scoreType: "ratio", params: { zCutoff: 3 } }, /needs params.lagOrders/],
    [{ params: { lagOrders: [] } }, /at least one offset/],
    [{ params: { aggFunc: "meen" } }, /Did you mean "mean"/],
  ])("refuses %j", (params, message) => {
    expect(() => new OutlierTransformer(params as never)).toThrow(
      failure("INVALID_PARAMETER", message),
    );
  });
});
