import {
  type AnyTransformer,
  Frame,
  floatRange,
  hash,
  load,
  loadForecaster,
  Pipeline,
  Registry,
  save,
  Transformer,
} from "@foresail/core";
import { canonicalJson } from "@foresail/core/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure, warningCodes } from "./outcomes.js";
import { Center, daily, LastValue, Scale } from "./steps.js";

const rows = daily({ y: [1, 2, 6, null], x: [0, 0, 0, 10], shop: ["a", null, "b", "a"] });
const create = () =>
  new Pipeline([
    ["center", new Center()],
    ["model", new LastValue({ plusColumn: "x" })],
  ]);
const entries = [Center, LastValue];

/** Learns whatever it is told to. */
class Memory extends Transformer<Record<never, never>, unknown> {
  get content(): unknown {
    return this.learned;
  }

  remember(content: unknown): this {
    return this.fitWith(rows, undefined, () => content);
  }

  protected apply(frame: Frame): Frame {
    return frame;
  }
}

function roundTrip(content: unknown): unknown {
  return (load(save(new Memory().remember(content)), [Memory]) as Memory).content;
}

describe("save and load", () => {
  test("a fitted pipeline keeps its forecasts, zone, future regressors and warnings", () => {
    const text = save(create().fit(rows, { timeZone: "Asia/Tokyo" }));
    const loaded = loadForecaster(text, entries);
    const forecast = loaded.predict({ horizon: 1 });
    expect(forecast.toRows()).toEqual([{ ts: "2024-01-04", forecast: 6 - 3 + 10 }]);
    expect(forecast.index.timeZone).toBe("Asia/Tokyo");
    expect(warningCodes(loaded)).toEqual(["SHORT"]);
    expect(save(loaded)).toBe(text);
  });

  test("an unfitted step stays unfitted", () => {
    expect(load(save(create()), entries).isFitted).toBe(false);
  });

  test("state keeps what JSON lacks", () => {
    const content = {
      numbers: [NaN, -Infinity, undefined],
      typed: [Float64Array.of(0.1, NaN, Infinity), Int32Array.of(-1, 2)],
      range: floatRange(1, 2, { log: true }),
      lookalike: { $: "step", id: "Pipeline" },
    };
    expect(roundTrip(content)).toStrictEqual(content);
  });

  test("state keeps frames and fitted steps", () => {
    const [frame, step] = roundTrip([Frame.from(rows), new Memory().remember(1)]) as [
      Frame,
      AnyTransformer,
    ];
    expect(frame.toRows()).toEqual(Frame.from(rows).toRows());
    expect(step.isFitted).toBe(true);
  });

  test("state keeps any JSON, whatever its keys", () => {
    const keyed = fc.dictionary(fc.constantFrom("$", "__proto__", "fields", "a"), fc.jsonValue());
    const property = fc.property(keyed, (content) => {
      expect(JSON.stringify(roundTrip(content))).toBe(JSON.stringify(content));
    });
    fc.assert(property, { seed: 1 });
  });

  test("state that cannot be saved is named by its path", () => {
    const error = failure(() => roundTrip({ cache: new Map() }));
    expect(error.message).toContain("Memory.state.learned.cache is a Map");
  });

  const text = save(create());
  test.each([
    ["not a whole Foresail model", text.slice(0, -9)],
    ['its "format" is not "foresail"', "{}"],
    ["format version 2", text.replace('"version":1', '"version":2')],
    ["it holds no step", '{"format":"foresail","version":1,"model":3}'],
    ['The step "constructor" is not in the registry', text.replace('"Center"', '"constructor"')],
    ["plusColumn must be a text", text.replace('"x"', "3")],
    ["holds a transformer, not a forecaster", save(new Center())],
  ])("says: %s", (message, document) => {
    expect(failure(() => loadForecaster(document, entries)).message).toContain(message);
  });
});

describe("Registry", () => {
  test("a subclass does not take its parent's id", () => {
    class Special extends Pipeline {}
    expect(load(save(new Special([])), [Special])).toBeInstanceOf(Special);
  });

  test("includes the classes that a step uses, and keeps kinds apart", () => {
    class Recipe extends Center {
      static readonly uses = [Scale];
    }
    const metric = { kind: "metric", id: "Scale" };
    const registry = new Registry([Recipe, metric]);
    expect([registry.get("step", "Scale"), registry.get("metric", "Scale")]).toEqual([
      Scale,
      metric,
    ]);
  });

  test("refuses two classes with one id", () => {
    class Impostor extends Center {
      static readonly id = "Scale";
    }
    expect(failure(() => new Registry([Scale, Impostor])).message).toContain('called "Scale"');
  });
});

describe("hash", () => {
  test("ignores fitting, spelt-out defaults and the order of keys", () => {
    expect(hash(create().fit(rows))).toBe(hash(create()));
    expect(hash(new Scale({ timesBy: 1 }))).toBe(hash(new Scale()));
    expect(canonicalJson({ a: 1, b: { c: 2, d: 3 } })).toBe(
      canonicalJson({ b: { d: 3, c: 2 }, a: 1 }),
    );
  });

  test("tells values, classes and step names apart", () => {
    const variants = [
      create(),
      create().clone({ model__floor: 0 }),
      create().clone({ center: new Scale() }),
      new Pipeline([
        ["other", new Center()],
        ["model", new LastValue({ plusColumn: "x" })],
      ]),
    ];
    expect(new Set(variants.map(hash)).size).toBe(variants.length);
  });
});
