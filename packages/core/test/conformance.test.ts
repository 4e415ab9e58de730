import {
  ColumnSelector,
  type Component,
  FeatureUnion,
  type ForecastRequest,
  type Frame,
  floatRange,
  Pipeline,
  param,
  Transformer,
  TypeSelector,
} from "@foresail/core";
import { conformanceChecks } from "@foresail/core/testing";
import { describe, expect, test } from "vitest";
import { CarryForward, Center, Committee, LastValue, Previous, Scale } from "./steps.js";

const union = () =>
  new FeatureUnion([
    ["own", new Scale()],
    ["lag", new Previous({ rowsBack: 7 })],
  ]);

describe.each<[string, () => Component]>([
  ["ColumnSelector", () => new ColumnSelector({ columnNames: ["x"] })],
  ["TypeSelector", () => new TypeSelector({ include: "number" })],
  ["FeatureUnion", union],
  [
    "a Pipeline of transformers",
    () =>
      new Pipeline([
        ["center", new Center()],
        ["input", union()],
      ]),
  ],
  [
    "a Pipeline that forecasts",
    () =>
      new Pipeline([
        ["fill", new CarryForward()],
        ["input", union()],
        ["model", new LastValue()],
      ]),
  ],
  ["a user's forecaster", () => new LastValue({ helper: new Scale() })],
  ["a user's step with a list of steps", () => new Committee({ members: [new Center()] })],
])("%s", (_, create) => {
  for (const { name, run } of conformanceChecks(create)) test(name, run);
});

class UnderstatesLookback extends Previous {
  override get lookback() {
    return 0;
  }
}

class WritesToItsInput extends Transformer {
  protected apply(frame: Frame): Frame {
    frame.targetValues().fill(0);
    return frame;
  }
}

class RemembersEveryFit extends Center {
  #firstMean: number | undefined;

  protected override learn(frame: Frame) {
    this.#firstMean ??= super.learn(frame).mean;
    return { mean: this.#firstMean };
  }
}

class KeepsStateInAField extends Transformer {
  #rows = 0;

  protected override learn(frame: Frame): undefined {
    this.#rows = frame.length;
  }

  protected apply(frame: Frame): Frame {
    return frame.mapNumbers((values) => values.map((x) => x + this.#rows));
  }
}

const tunedParams = { rate: param.number({ above: 0 }).default(1).tune(floatRange(0, 1)) };

class TunesOutOfBounds extends Transformer<typeof tunedParams> {
  static readonly params = tunedParams;

  protected apply(frame: Frame): Frame {
    return frame;
  }
}

class SwapsItsBounds extends LastValue {
  protected override forecast(request: ForecastRequest) {
    const { values, lower, upper } = super.forecast(request);
    return { values, lower: upper, upper: lower };
  }
}

class SkipsValidation extends LastValue {
  protected override validate(): void {}
}

class DriftsUpward extends LastValue {
  protected override forecast(request: ForecastRequest) {
    const prediction = super.forecast(request);
    return { ...prediction, values: prediction.values.map((value) => value + 0.5) };
  }
}

class NeedsAWeek extends LastValue {
  protected override forecast(request: ForecastRequest) {
    if (request.history.length < 7) throw new RangeError("Out of bounds");
    return super.forecast(request);
  }
}

function failedChecks(create: () => Component): string[] {
  return conformanceChecks(create).flatMap(({ name, run }) => {
    try {
      run();
      return [];
    } catch {
      return [name];
    }
  });
}

test.each<[string, new () => Component]>([
  ["looks no further back than it declares", UnderstatesLookback],
  ["returns itself from fit, and changes neither its parameters nor the data", WritesToItsInput],
  ["starts afresh at each fit", RemembersEveryFit],
  ["is the same after saving and loading, fitted or not", KeepsStateInAField],
  ["accepts the values that it declares for tuning", TunesOutOfBounds],
  ["gives ordered bounds, or says that it has none", SwapsItsBounds],
  ["forecasts a constant series as that constant, with finite bounds", DriftsUpward],
  ["forecasts from a handful of points, or says that it needs more", NeedsAWeek],
  ["refuses a floor above its cap", SkipsValidation],
])("a step with one fault fails only the check: %s", (name, Faulty) => {
  expect(failedChecks(() => new Faulty())).toEqual([name]);
});
