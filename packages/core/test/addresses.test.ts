import { type Component, FeatureUnion, floatRange, Pipeline, save } from "@foresail/core";
import { describe, expect, test } from "vitest";
import { failure } from "./outcomes.js";
import { Center, Committee, daily, LastValue, Previous, Scale } from "./steps.js";

const rows = daily({ y: [1, 2, 3, 4, 5] });

function create() {
  const mainBranch = new Pipeline([
    ["scale", new Scale()],
    ["spare", "passthrough"],
  ]);
  return new Pipeline([
    [
      "input",
      new FeatureUnion([
        ["mainBranch", mainBranch],
        ["lag", new Previous()],
      ]),
    ],
    ["estimator", new LastValue()],
  ]);
}

test("getParams lists steps and parameters at every depth", () => {
  expect(Object.keys(create().step("input").getParams())).toEqual([
    "mainBranch",
    "mainBranch__scale",
    "mainBranch__scale__timesBy",
    "mainBranch__scale__rounding",
    "mainBranch__spare",
    "lag",
    "lag__rowsBack",
  ]);
});

test("searchSpace gathers the declared ranges", () => {
  expect(create().searchSpace()).toEqual({ input__mainBranch__scale__timesBy: floatRange(0.5, 2) });
});

test("paramAt gives the camelCase address of any spelling", () => {
  const { address, param } = create().paramAt("input__main_branch__scale__times_by");
  expect([address, param.expects]).toEqual([
    "input__mainBranch__scale__timesBy",
    "a number above 0",
  ]);
  expect(create().paramAt("estimator__forecast_horizon").address).toBe("estimator__horizon");
});

describe("setParams", () => {
  test("takes snake_case, and leaves the user's own names alone", () => {
    const pipeline = create().setParams({
      input__main_branch__scale__rounding: { round_mode: "down", by_column: { unit_price: 2 } },
    });
    expect(pipeline.getParams().input__mainBranch__scale__rounding).toEqual({
      roundMode: "down",
      byColumn: { unit_price: 2 },
    });
  });

  test("swaps a step before it sets that step's parameters, whatever the order", () => {
    const pipeline: Component = create();
    pipeline.setParams({ input__lag__timesBy: 3, input__lag: new Scale() });
    expect(pipeline.getParams()).toMatchObject({ input__lag__timesBy: 3 });
  });

  test("judges parameters together, once all are set", () => {
    const model = new LastValue({ floor: 0, cap: 1 }).setParams({ floor: 5, cap: 6 });
    expect(model.params).toMatchObject({ floor: 5, cap: 6 });
  });

  test("discards what every step learned", () => {
    const pipeline = create().fit(rows).setParams({ estimator__floor: 0 });
    expect([pipeline.isFitted, pipeline.step("input").step("lag").isFitted]).toEqual([
      false,
      false,
    ]);
  });

  const twice = new Center();
  test.each<[string, Record<string, unknown>]>([
    ["There is no parameter", { estimator__nothing: 1 }],
    ["input__lag__rows_back must be a whole number", { input__lag__rows_back: 0 }],
    [
      "In step estimator: The floor, 2, is above the cap",
      { estimator__floor: 2, estimator__cap: 1 },
    ],
    ["given twice", { input__lag__rowsBack: 2, input__lag__rows_back: 2 }],
    ["used in two places", { input__lag: twice, input__mainBranch__spare: twice }],
    ["must come last", { input: new Pipeline([["model", new LastValue()]]), estimator__cap: 9 }],
    ["must be a transformer", { input__mainBranch__spare: new LastValue() }],
    ["There is no parameter", JSON.parse('{"__proto__":{"polluted":1}}')],
    ["There is no parameter", { constructor__prototype__polluted: 1 }],
  ])("changes nothing when it says: %s", (message, wrong) => {
    const pipeline: Component = create().fit(rows);
    const before = save(pipeline);
    const error = failure(() => pipeline.setParams({ estimator__horizon: 3, ...wrong }));
    expect(error.message).toContain(message);
    expect(save(pipeline)).toBe(before);
    expect({}).not.toHaveProperty("polluted");
  });

  test("refuses a pipeline as its own step, and overrides that are no object", () => {
    const pipeline: Component = create();
    expect(failure(() => pipeline.setParams({ estimator: pipeline })).message).toContain(
      "two places",
    );
    expect(failure(() => pipeline.setParams(null as never)).message).toContain("but got null");
  });
});

describe("clone", () => {
  test("is unfitted and separate", () => {
    const original = create().fit(rows);
    const copy = original.clone({ input__lag__rowsBack: 2 });
    expect([copy.isFitted, original.isFitted]).toEqual([false, true]);
    expect([copy, original].map((each) => each.getParams().input__lag__rowsBack)).toEqual([2, 1]);
  });

  test("leaves the steps in its overrides untouched", () => {
    const lag = new Previous();
    create().clone({ input__lag: lag, input__lag__rowsBack: 4 }).fit(rows);
    expect([lag.isFitted, lag.params.rowsBack]).toEqual([false, 1]);
  });

  test("copies steps that a parameter holds in a list", () => {
    const member = new Center();
    const committee = new Committee({ members: [member] });
    committee.clone().fit(rows);
    committee.clone({ members: [member] }).fit(rows);
    expect(member.isFitted).toBe(false);
    committee.fit(rows).setParams({});
    expect(member.isFitted).toBe(false);
  });
});

test.each([
  ["input__mainBranch__scale__timeBy", 'Did you mean "input__mainBranch__scale__timesBy"?'],
  ["input__main_branch__scale__time_by", 'Did you mean "input__main_branch__scale__times_by"?'],
  ["inptu__mainBranch__scael__timesBy", 'Did you mean "input__mainBranch__scale__timesBy"?'],
  ["scale__timesBy", 'Did you mean "input__mainBranch__scale__timesBy"?'],
  ["rowsBack", 'Did you mean "input__lag__rowsBack"?'],
  ["estimator_floor", 'Did you mean "estimator__floor"?'],
  [
    "input__mainBranch__scale__alpha",
    'The step "input__mainBranch__scale" has "timesBy" and "rounding".',
  ],
  ["model__floor", 'This step has "input" and "estimator".'],
  [
    "input__mainBranch__spare__x",
    '"input__mainBranch__spare" is "passthrough", not a step with parameters. Set it as a whole.',
  ],
])("the wrong address %s gets the hint: %s", (key, hint) => {
  const pipeline: Component = create();
  const expected = {
    code: "UNKNOWN_PARAMETER",
    message: `There is no parameter "${key}". ${hint}`,
  };
  expect(failure(() => pipeline.setParams({ [key]: 1 }))).toMatchObject(expected);
  expect(failure(() => pipeline.paramAt(key))).toMatchObject(expected);
});
