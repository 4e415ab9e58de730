import {
  ColumnSelector,
  FeatureUnion,
  Frame,
  Pipeline,
  save,
  Transformer,
  TypeSelector,
} from "@foresail/core";
import { describe, expect, test } from "vitest";
import { failure, numbers, warningCodes } from "./outcomes.js";
import { CarryForward, Center, daily, LastValue, Previous, Recorder, Scale } from "./steps.js";

const frame = Frame.from(daily({ y: [1, 2, 3, 4, 5, 6], shop: [..."ababab"] }));

class Broken extends Transformer {
  protected apply(): Frame {
    throw new RangeError("Out of order.");
  }
}

class DropFirstRow extends Transformer {
  protected apply(rows: Frame): Frame {
    return rows.slice(1);
  }
}

describe("Pipeline", () => {
  test("fits each step to the output of the one before", () => {
    const pipeline = new Pipeline([
      ["scale", new Scale({ timesBy: 2 })],
      ["spare", "passthrough"],
      ["inner", new Pipeline([["center", new Center()]])],
    ]);
    expect(numbers(pipeline.fitTransform(frame))).toEqual([-5, -3, -1, 1, 3, 5]);
    expect(numbers(pipeline.transform(daily({ y: [10] }, 20)))).toEqual([13]);
  });

  test("refuses to use a step that another pipeline has fitted since", () => {
    const center = new Center();
    const [first, second] = [0, 1].map(
      () => new Pipeline([["inner", new Pipeline([["center", center]])]]),
    );
    first.fit(frame);
    second.fit(daily({ y: [10, 20, 30] }));
    expect(numbers(second.transform(daily({ y: [20] }, 20)))).toEqual([0]);
    for (const use of [() => first.transform(frame), () => save(first)]) {
      expect(failure(use).message).toContain("The Center inside this Pipeline has been fitted");
    }
    expect(numbers(first.fit(frame).transform(daily({ y: [4] }, 20)))).toEqual([0.5]);
  });

  test("shows its steps and their parameters as JSON", () => {
    const { id, params } = JSON.parse(JSON.stringify(new Pipeline([["center", new Center()]])));
    expect([id, params]).toEqual([
      "Pipeline",
      { steps: [["center", { id: "Center", params: {} }]] },
    ]);
  });

  test("has the role of its last step", () => {
    const pipeline = new Pipeline([["last", new Scale()]]).fit(frame);
    expect(failure(() => pipeline.predict()).message).toContain("End it with a forecaster");
    expect(pipeline.setParams({ last: new LastValue() }).role).toBe("forecaster");
  });

  test("shows no step anything after the origin", () => {
    const [first, second] = [new Recorder(), new Recorder()];
    new Pipeline([
      ["first", first],
      ["model", new LastValue()],
    ]).fit(frame, { origin: "2024-01-03" });
    new Pipeline([["second", second]]).fit(frame, { origin: "2024-01-02" });
    expect([first.seen, second.seen]).toEqual([
      [1, 2, 3],
      [1, 2],
    ]);
  });

  test("hides the future's target from a lag, which reads the history alone", () => {
    const pipeline = new Pipeline([
      [
        "lags",
        new FeatureUnion([
          ["own", "passthrough"],
          ["lag", new Previous({ rowsBack: 2 })],
        ]),
      ],
      ["model", new LastValue({ plusColumn: "previous" })],
    ]).fit(frame.slice(0, 3));
    expect([...pipeline.predict({ future: frame, horizon: 2 }).values]).toEqual([3 + 2, 3 + 3]);
    expect(failure(() => pipeline.predict({ future: frame })).message).toContain("2024-01-06");
  });

  test("passes the history through the steps before one that looks back", () => {
    const pipeline = new Pipeline([
      ["scale", new Scale({ timesBy: 10 })],
      ["lag", new Previous({ rowsBack: 2 })],
    ]).fit(frame);
    const output = pipeline.transform(frame.slice(4), { history: frame });
    expect(numbers(output, "previous")).toEqual([30, 40]);
  });

  test("names the failing step by its full address, and keeps the cause", () => {
    const union = new FeatureUnion([["branch", new Pipeline([["broken", new Broken()]])]]);
    const error = failure(() => new Pipeline([["input", union]]).fit(frame));
    expect(error).toMatchObject({ code: "STEP_FAILED", step: "input__branch__broken" });
    expect(error.message).toBe("In step input__branch__broken: Out of order.");
    expect(error.cause).toBeInstanceOf(RangeError);
  });

  test("gathers each warning of the data and the steps once, and afresh at each fit", () => {
    const pipeline = new Pipeline([
      ["a", new Center()],
      ["b", new Center()],
      ["model", new LastValue()],
    ]);
    const short = daily({ y: [1, 2, 3, 4], x: [1, 2, Infinity, 4] });
    expect(warningCodes(pipeline.fit(short))).toEqual(["INFINITE_VALUES", "SHORT"]);
    expect(pipeline.fit(frame).warnings).toEqual([]);
  });

  const shared = new Scale();
  test.each<[string, unknown]>([
    ["a list of [name, step] pairs", [new Scale()]],
    [
      'Two steps are called "a"',
      [
        ["a", new Scale()],
        ["a", new Scale()],
      ],
    ],
    ['"a__b" cannot name a step', [["a__b", new Scale()]]],
    ['"__proto__" cannot name a step', [["__proto__", new Scale()]]],
    ["but got a function", [["a", Scale]]],
    [
      "must come last",
      [
        ["a", new LastValue()],
        ["b", new Scale()],
      ],
    ],
    [
      "used in two places",
      [
        ["a", shared],
        ["b", new Pipeline([["c", shared]])],
      ],
    ],
  ])("says: %s", (message, steps) => {
    expect(failure(() => new Pipeline(steps as never)).message).toContain(message);
  });
});

describe("FeatureUnion", () => {
  test("puts the branches' columns side by side", () => {
    const union = new FeatureUnion([
      ["lag", new Previous()],
      ["none", "drop"],
      ["own", "passthrough"],
    ]);
    expect(union.fitTransform(frame).names).toEqual(["previous", "y", "shop"]);
    expect(union.transform(frame.slice(0, 0)).names).toEqual(["previous", "y", "shop"]);
  });

  test("looks back as far as its furthest branch, and a pipeline as far as all its steps", () => {
    const steps = () =>
      [
        ["a", new Previous({ rowsBack: 2 })],
        ["b", new Previous({ rowsBack: 3 })],
      ] as const;
    expect([new FeatureUnion(steps()).lookback, new Pipeline(steps()).lookback]).toEqual([3, 5]);
    expect(new FeatureUnion([])).toMatchObject({ lookback: 0, shortestLag: Infinity });
  });

  test("refuses a repeated column, and a branch that changes the rows", () => {
    const repeats = new FeatureUnion([
      ["a", new Scale()],
      ["b", new Previous()],
      ["c", "passthrough"],
    ]);
    expect(failure(() => repeats.fitTransform(frame)).message).toContain(
      '"a" and "c" both give a column "y"',
    );
    expect(repeats.isFitted).toBe(false);
    expect(
      failure(() => new FeatureUnion([["cut", new DropFirstRow()]]).fitTransform(frame)).step,
    ).toBe("cut");
  });
});

describe.each([
  ["a transformer", () => new Previous({ rowsBack: 2 })],
  ["a union", () => new FeatureUnion([["lag", new Previous({ rowsBack: 2 })]])],
  ["a pipeline", () => new Pipeline([["lag", new Previous({ rowsBack: 2 })]])],
])("%s", (_, create) => {
  test("finds its history by time, across a gap", () => {
    const output = create()
      .fit(frame)
      .transform(frame.slice(4), { history: frame.slice(0, 3).toRows() });
    expect(numbers(output, "previous")).toEqual([3, NaN]);
  });

  test("refuses misspelt options and an empty frame", () => {
    expect(failure(() => create().fit(frame, { tagret: "y" } as never)).message).toContain(
      'fit has no option "tagret"',
    );
    expect(
      failure(() =>
        create()
          .fit(frame)
          .transform(frame, { histroy: frame } as never),
      ).message,
    ).toContain('"history"?');
    expect(failure(() => create().fitTransform(frame.slice(0, 0))).code).toBe("NOT_ENOUGH_DATA");
  });
});

describe("later rows are read as the training rows were", () => {
  const step = new CarryForward().fit(
    daily({ y: [1, 2, 3], open: [true, false, true], shop: [..."abc"] }),
  );

  test("booleans may come as text or digits", () => {
    const rows = step.transform(daily({ open: ["true", "False", 1] })).toRows();
    expect(rows.map(({ open }) => open)).toEqual([true, false, true]);
    expect(failure(() => step.transform(daily({ open: ["maybe"] }))).message).toContain(
      "must hold true or false",
    );
  });

  test("categories stay categories when they are empty or look like numbers", () => {
    expect(step.transform(daily({ shop: [null] })).column("shop")).toMatchObject({
      kind: "observed",
      levels: [],
    });
    expect(step.transform(daily({ shop: [7] })).toRows()[0].shop).toBe("7");
  });
});

describe("selectors", () => {
  test("ColumnSelector keeps the order given, and accepts the time's name", () => {
    expect(
      new ColumnSelector({ columnNames: ["shop", "ts", "y"] }).fitTransform(frame).names,
    ).toEqual(["shop", "y"]);
    expect(failure(() => new ColumnSelector({ columnNames: ["z"] }).fit(frame)).code).toBe(
      "UNKNOWN_COLUMN",
    );
  });

  test("ColumnSelector keeps a feature that is named as the time was", () => {
    const features = frame.withOnly({ ts: frame.time });
    expect(new ColumnSelector({ columnNames: ["ts"] }).fitTransform(features).names).toEqual([
      "ts",
    ]);
  });

  test("TypeSelector includes or excludes numbers", () => {
    expect(new TypeSelector({ include: "number" }).fitTransform(frame).names).toEqual(["y"]);
    expect(new TypeSelector({ exclude: "number" }).fitTransform(frame).names).toEqual(["shop"]);
  });
});
