import { type AnyTransformer, ColumnSelector, Frame, Pipeline } from "@foresail/core";
import { CalendarSteps, ExponentialAverages, Hinges, Leads, Polynomial } from "@foresail/features";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import oracle from "./oracles/derived_columns.json" with { type: "json" };
import { series, valuesOf } from "./series.js";

const data = Frame.from(oracle.table, { target: "y" });

function productsOfTwo(standardize: boolean) {
  return new Pipeline([
    ["columns", new ColumnSelector({ columnNames: ["y", "z", "w"] })],
    ["products", new Polynomial({ standardize, keepInputs: false })],
  ]);
}

const blocks: Record<string, AnyTransformer> = {
  "averages of the target": new ExponentialAverages({ windows: [1, 3, 7] }),
  "averages of a regressor": new ExponentialAverages({ column: "x", windows: [4] }),
  "earlier averages of a regressor": new ExponentialAverages({
    column: "x",
    windows: [4],
    offset: 3,
  }),
  "hinges at quantiles": new Hinges({ column: "x" }),
  "hinges of the target": new Hinges({ offset: 2, knots: [9.5] }),
  "hinges of an average": new Hinges({ column: "z", window: 3, knots: [10], quantiles: [0.25] }),
  steps: new CalendarSteps({ features: ["dow", "month"] }),
  leads: new Leads({ column: "x", orders: [1, 3] }),
  products: productsOfTwo(false),
  "standardised products": productsOfTwo(true),
};

test.each(Object.entries(oracle.cases))(
  "%s agree with pandas and scikit-learn",
  (name, columns) => {
    const output = blocks[name].fitTransform(data);
    expect(output.names.toSorted()).toEqual(Object.keys(columns).sort());
    for (const [column, values] of Object.entries(columns)) {
      const expected = values.map((value) => (value === null ? null : expect.closeTo(value, 9)));
      expect(valuesOf(output, column), column).toEqual(expected);
    }
  },
);

describe("looking back", () => {
  test("gives the same after any history as in one pass, however long the series and its gaps", () => {
    const values = fc.array(fc.option(fc.integer({ min: -50, max: 50 }), { freq: 2 }), {
      minLength: 3,
      maxLength: 400,
      size: "max",
    });
    const property = fc.property(values, fc.integer({ min: 1, max: 4 }), (y, offset) => {
      const frame = series("2024-01-01", "D", [1, ...y, 2]);
      for (const block of [
        new ExponentialAverages({ windows: [2], offset }),
        new Hinges({ knots: [0], offset }),
      ]) {
        const whole = block.fitTransform(frame).slice(-3);
        const after = block.transform(frame.slice(-3), { history: frame.slice(0, -3) });
        expect(after.toRows()).toEqual(whole.toRows());
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test("holds the target across a gap that ends the history, but not into the future", () => {
    const frame = series("2024-01-01", "D", [2, 4, null, null, null]);
    const block = new ExponentialAverages({ windows: [1] }).fit(frame);
    const future = block.transform(frame.slice(3), { history: frame.slice(0, 3) });
    expect(valuesOf(future, "y_ema1_lag1")).toEqual([4, null]);
  });

  test("asks for forecasts to be fed back only when it reads the target", () => {
    const lagOf = (params: object) => new ExponentialAverages(params).fit(data).shortestLag;
    const cases = [{}, { offset: 7 }, { column: "y" }, { column: "x", offset: 2 }];
    expect(cases.map(lagOf)).toEqual([1, 7, 1, Infinity]);
  });

  test("never reads the target at offset 0", () => {
    expect(() => new ExponentialAverages({ offset: 0 })).toThrow("used to forecast itself");
    for (const Block of [ExponentialAverages, Hinges]) {
      expect(() => new Block({ column: "y", offset: 0 }).fit(data)).toThrow('the target, "y",');
    }
  });
});

describe("Hinges", () => {
  test("keeps the training knots for later rows, and can give one side", () => {
    const frame = series("2024-01-01", "D", [1, 2, 3, 4, 50, 60]);
    const block = new Hinges({ quantiles: [0.5], side: "above" }).fit(frame.slice(0, 4));
    expect(block.knots).toEqual([2]);
    expect(block.outputNames).toEqual(["y_lag1_above_q0.5"]);
    expect(valuesOf(block.transform(frame), "y_lag1_above_q0.5")).toEqual([null, 0, 0, 1, 2, 48]);
  });

  test("needs values to take quantiles of", () => {
    expect(() => new Hinges({ window: 100 }).fit(data)).toThrow('"y_ema100_lag1" has no values');
  });
});

describe("Leads", () => {
  test("reads futureDf only past the rows that it is given", () => {
    const futureDf = { ts: oracle.table.ts.slice(3, 5), z: [-1, -2] };
    const block = new Leads({ column: "z", orders: [2], futureDf }).fit(data);
    const leadsOf = (length: number) => valuesOf(block.transform(data.slice(0, length)), "z_lead2");
    const { z } = oracle.table;
    expect(leadsOf(1)).toEqual([null]);
    expect(leadsOf(2)).toEqual([null, -1]);
    expect(leadsOf(4)).toEqual([z[2], z[3], -2, null]);
  });

  test("refuses the target, and a futureDf without the column", () => {
    expect(() => new Leads({ column: "y" }).fit(data)).toThrow('"y" is the target');
    const futureDf = [{ ts: "2024-03-01", z: 1 }];
    expect(() => new Leads({ column: "x", futureDf }).fit(data)).toThrow('no column "x"');
  });
});

describe("Polynomial", () => {
  const two = data.select(["y", "z", "w"]);

  test("passes its input on, and can leave the squares out", () => {
    const output = new Polynomial({ squares: false }).fitTransform(two);
    expect(output.names).toEqual(["y", "z", "w", "z:w"]);
    expect(output.select(two.names).toRows()).toEqual(two.toRows());
  });

  test("makes a constant factor zero, whatever its rounding error", () => {
    const output = new Polynomial().fitTransform(two.with({ z: data.time.map(() => 0.1) }));
    expect(output.numbers("z:w").every((value) => value === 0)).toBe(true);
  });

  test("refuses categories, and a name that is taken", () => {
    const shops = { ...oracle.table, shop: oracle.table.ts.map(() => "a") };
    expect(() => new Polynomial().fit(shops)).toThrow("Put a OneHot step before");
    const taken = two.with({ "z:w": two.numbers("z") });
    expect(() => new Polynomial().fit(taken)).toThrow('Two columns would be called "z:w"');
  });
});
