import {
  type AnyTransformer,
  Component,
  ForesailError,
  Frame,
  floatRange,
  hash,
  load,
  loadForecaster,
  NamedFunction,
  Pipeline,
  Registry,
  type RegistryEntry,
  save,
  setLimits,
  Transformer,
} from "@foresail/core";
import { canonicalJson } from "@foresail/core/internal";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { fnv1a, mangled, resealed, withKeys } from "./documents.js";
import { failure, warningCodes } from "./outcomes.js";
import { Center, daily, LastValue, Scale } from "./steps.js";

const rows = daily({ y: [1, 2, 6, null], x: [0, 0, 0, 10], shop: ["a", null, "b", "a"] });
const create = () =>
  new Pipeline([
    ["center", new Center()],
    ["model", new LastValue({ plusColumn: "x" })],
  ]);
const entries = [Center, LastValue];
const fitted = save(create().fit(rows));

/** Learns whatever it is told to. */
class Memory extends Transformer<Record<never, never>, unknown> {
  #content: unknown;

  get content(): unknown {
    return this.learned;
  }

  protected override learn(): unknown {
    return this.#content;
  }

  remember(content: unknown): this {
    this.#content = content;
    return this.fit(rows);
  }

  protected apply(frame: Frame): Frame {
    return frame;
  }
}

function roundTrip(content: unknown, others: RegistryEntry[] = []): unknown {
  return (load(save(new Memory().remember(content)), [Memory, ...others]) as Memory).content;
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
      steppedRange: floatRange(0, 1, { step: 0.3 }),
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

  test("every number comes back exactly, alone or in an array", () => {
    const property = fc.property(fc.array(fc.double()), (numbers) => {
      const content = [numbers, Float64Array.from(numbers)];
      expect(roundTrip(content)).toStrictEqual(content);
    });
    fc.assert(property, { seed: 1, examples: [[[-0, 0, NaN, 5e-324, -Infinity, 0.1 + 0.2]]] });
  });

  test("a frame keeps its whole layout", () => {
    const frame = Frame.from(rows, { timeZone: "Europe/Paris", target: "x" });
    expect(roundTrip(frame)).toEqual(frame);
  });

  test("save and load say what they take", () => {
    expect(failure(() => save({} as never)).message).toContain("takes a step or a pipeline");
    expect(failure(() => load(JSON.parse(fitted))).message).toContain("JSON.stringify");
  });
});

describe("names that objects inherit", () => {
  const names = ["__proto__", "constructor", "prototype", "$", "$$"];

  test.each(names)("%s is kept as a column, a category and a key", (name) => {
    const table = daily({ y: [1, 2, 3], [name]: [name, "other", name] });
    const scale = new Scale({ rounding: { byColumn: { [name]: 2 } } }).fit(table);
    const [step, frame, keyed] = roundTrip(
      [scale, Frame.from(table), { [name]: { a: 1 } }],
      [Scale],
    ) as [Scale, Frame, object];
    expect(Object.entries(step.params.rounding?.byColumn ?? {})).toEqual([[name, 2]]);
    expect(Object.entries(frame.toRows()[0])).toContainEqual([name, name]);
    expect(Object.entries(keyed)).toEqual([[name, { a: 1 }]]);
    expect(Object.getPrototypeOf(keyed)).toBe(Object.prototype);
    expect({}).not.toHaveProperty("a");
  });

  test.each(names)("%s is an id like any other", (name) => {
    class Own extends Center {
      static readonly id = name;
    }
    const own = new NamedFunction(name, Math.abs);
    expect(load(save(new Own()), [Own])).toBeInstanceOf(Own);
    expect(roundTrip(own, [own])).toBe(own);
    expect(failure(() => load(save(new Own()))).code).toBe("UNKNOWN_NAME");
    expect(failure(() => roundTrip(own)).code).toBe("UNKNOWN_NAME");
  });
});

describe("equal lists", () => {
  const long = Float64Array.from({ length: 100 }, (_, i) => i * 1000.5);

  test("are written once, and come back as separate copies", () => {
    const content = [long, long.slice(), [...long]];
    expect(save(new Memory().remember(content)).split("99049.5")).toHaveLength(2);
    const loaded = roundTrip(content) as typeof content;
    expect(loaded).toStrictEqual(content);
    expect(loaded[0]).not.toBe(loaded[1]);
  });

  test("are told from those that differ only in the sign of a zero", () => {
    const content = [long, long.with(0, -0), long];
    expect(roundTrip(content)).toStrictEqual(content);
  });

  test("may not unpack past the limit", () => {
    const shared = [new Array(20_000).fill(0)];
    const model = new Array(5000).fill({ $: "shared", index: 0 });
    const text = resealed(JSON.stringify({ format: "foresail", version: 1, model, shared }));
    expect(failure(() => load(text)).option).toBe("setLimits({ unpackedBytes })");
  });
});

describe("the checksum", () => {
  const text = save(new Memory().remember({ z: -0, é: [1e21, 1e-7], a: { y: "\n😀", b: 2 } }));
  const indented = JSON.stringify(JSON.parse(text), null, "\t");

  test("is the FNV-1a of the rest of the document with its keys sorted", () => {
    // A test vector of the FNV reference, which vouches for the plain implementation.
    expect(fnv1a("foobar")).toBe("85944171f73967e8");
    expect(JSON.parse(resealed(text)).checksum).toBe(JSON.parse(text).checksum);
  });

  test.each([
    ["indenting", indented],
    ["Windows line ends", `${indented}\n`.replaceAll("\n", "\r\n")],
    ["a byte-order mark", `\uFEFF${text}`],
    ["sorted keys", withKeys(JSON.parse(text), (keys) => keys.sort())],
    ["reversed keys", withKeys(JSON.parse(text), (keys) => keys.reverse())],
    ["other spellings", text.replace("1e-7", "0.00000010").replaceAll("é", "\\u00e9")],
  ])("allows %s, and the model is the same down to the order of its keys", (_, changed) => {
    expect(changed).not.toBe(text);
    expect(save(load(changed, [Memory]))).toBe(text);
  });

  test("catches a change to any one digit", () => {
    for (const { 0: digit, index } of fitted.matchAll(/\d/g)) {
      const edited = fitted.slice(0, index) + ((Number(digit) + 1) % 10) + fitted.slice(index + 1);
      expect(failure(() => load(edited, entries)).code).toBe("INVALID_DOCUMENT");
    }
  });
});

describe("a document that cannot be opened", () => {
  test.each([
    ["it is empty", ""],
    ["it is cut short", fitted.slice(0, -9)],
    ['its "format" is not "foresail"', "{}"],
    ["format version 2", fitted.replace('"version":1', '"version":2')],
    ['its "version" is "1"', fitted.replace('"version":1', '"version":"1"')],
    ["does not match its checksum", fitted.replace('"mean":3', '"mean":4')],
    ["does not match its checksum", fitted.replace(/"checksum":"\w+",/, "")],
    ["it holds no step", resealed('{"format":"foresail","version":1,"model":3,"shared":[]}')],
    ["holds a transformer, not a forecaster", save(new Center())],
  ])("gets the message: %s", (message, document) => {
    expect(failure(() => loadForecaster(document, entries)).message).toContain(message);
  });

  test.each([
    ['The step "Centre" is not in the registry', '"Center"', '"Centre"'],
    ["plusColumn must be a text", '"plusColumn":"x"', '"plusColumn":3'],
    ['the unknown kind "float32"', '"float64"', '"float32"'],
    ["keys are not those that it lists", '"mean":3', '"mode":3'],
    ['"1" in place of a number', "[1,2,6]", '["1",2,6]'],
    ["0.5 in place of an integer", "[0,-1,1]", "[0.5,-1,1]"],
    ['column "y" has 2 values for 3 rows', "[1,2,6]", "[1,2]"],
    ['column "shop" is neither numbers nor categories', "[0,-1,1]", "[0,-1,2]"],
    ['two columns called "y"', '["x",', '["y",'],
    ["times do not rise", "1704153600000", "1704067200000"],
    ["times do not rise at its frequency, H", '"frequency":"D"', '"frequency":"H"'],
    ["in place of its layout", '"timeName":"ts"', '"timeName":null'],
    ['"Mars" is not a time zone', '"timeZone":null', '"timeZone":"Mars"'],
    ["in place of its warnings", '"warnings":[{', '"warnings":[1,{'],
    ['no shared list "length"', "[1,2,6]", '{"$":"shared","index":"length"}'],
  ])("gets, even with a new checksum, the message: %s", (message, part, edit) => {
    const document = resealed(fitted.replaceAll(part, edit));
    expect(failure(() => load(document, entries)).message).toContain(message);
  });

  test("is refused wherever it is cut", () => {
    for (let length = 0; length < fitted.length; length++) {
      expect(failure(() => load(fitted.slice(0, length), entries)).code).toBe("INVALID_DOCUMENT");
    }
  });

  test("gets a ForesailError and no other, however it is mangled", () => {
    const property = fc.property(mangled(fitted), (document) => {
      try {
        return load(document, entries) instanceof Component;
      } catch (error) {
        return error instanceof ForesailError;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
});

describe("nesting", () => {
  const nested = (depth: number): unknown => (depth === 0 ? 0 : [nested(depth - 1)]);

  test("past the limit is refused before the text is parsed", () => {
    expect(failure(() => load("[".repeat(1_000_000))).option).toBe("setLimits({ nesting })");
  });

  test("does not count brackets in texts", () => {
    const content = ["\\", '"', "[{".repeat(200)];
    expect(roundTrip(content)).toEqual(content);
  });

  test("has one limit for saving and loading, which can be raised", () => {
    const deep = new Memory().remember(nested(98));
    expect(failure(() => save(deep)).code).toBe("LIMIT_EXCEEDED");
    const usual = setLimits({ nesting: 200 });
    onTestFinished(() => void setLimits(usual));
    const text = save(deep);
    expect((load(text, [Memory]) as Memory).content).toEqual(nested(98));
    setLimits(usual);
    expect(failure(() => load(text, [Memory])).code).toBe("LIMIT_EXCEEDED");
  });

  test("without end, in a state that contains itself, is refused", () => {
    const loop: unknown[] = [];
    loop.push(loop);
    expect(failure(() => roundTrip(loop)).message).toContain("contains itself");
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

  test("is the FNV-1a of the canonical text", () => {
    expect(hash(create())).toBe(fnv1a(canonicalJson(create())));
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
