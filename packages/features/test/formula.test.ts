import { createHash } from "node:crypto";
import { type Categories, ForesailError, Frame, load, save } from "@foresail/core";
import { conformanceChecks } from "@foresail/core/testing";
import { Formula } from "@foresail/features";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { categoryTerm, columnsOfTerm, columnTerm } from "../src/formula/term-text.js";
import patsy from "./oracles/formula.json" with { type: "json" };

function daily(columns: Record<string, unknown[]>): Frame {
  const ts = Object.values(columns)[0].map((_, row) => Date.UTC(2024, 0, 1 + row));
  // The target is stated so that no column of categories is taken for it.
  return Frame.from({ ts, y: ts, ...columns }, { frequency: "D" });
}

function columnsOf(frame: Frame): Record<string, number[]> {
  return Object.fromEntries(frame.names.map((name) => [name, [...frame.numbers(name)]]));
}

const design = (terms: string[], frame: Frame) => new Formula({ terms }).fitTransform(frame);

const failure = (code: string, message: string) =>
  expect.objectContaining({ code, message: expect.stringContaining(message) });

const weightedSum = (values: Iterable<number>) =>
  [...values].reduce((sum, value, i) => sum + value * Math.sin(i + 1), 0);

const sumsOf = (frame: Frame) => frame.names.map((name) => weightedSum(frame.numbers(name)));

/** A table's empty cell is a missing value, so the event column, whose level is "", is built. */
const sample = daily(patsy.data).with({
  "events_New Years Day": {
    kind: "declared",
    levels: ["", "event"],
    codes: Int32Array.from(patsy.data["events_New Years Day"], (label) => (label ? 1 : 0)),
  },
});

describe("agreement with patsy's dmatrix", () => {
  test.each(patsy.chosen)("$formula", ({ formula, names, sums }) => {
    const result = design([formula], sample);
    expect(result.names).toEqual(names);
    expect(sumsOf(result)).toEqual(sums.map((sum) => expect.closeTo(sum, 7)));
  });

  test("generated formulas have the same names, order and values", () => {
    for (const { formula, digest, sum } of patsy.generated) {
      const result = design([formula], sample);
      const names = createHash("sha256").update(result.names.join("\n")).digest("hex");
      expect(names.slice(0, digest.length), formula).toBe(digest);
      expect(weightedSum(sumsOf(result)), formula).toBeCloseTo(sum, 7);
    }
  });
});

describe("the list of terms", () => {
  test.each([
    [[], ["Intercept"]],
    [["0"], []],
    [["x", "- 1"], ["x"]],
    [["x + -1"], ["x"]],
    [
      ["x*s", "- x", "ct1 - s:x"],
      ["Intercept", "s", "ct1"],
    ],
    [
      ["x", "absent - absent", "x"],
      ["Intercept", "x"],
    ],
    [["log(x)"], ["Intercept", "log(x)"]],
  ])("%j is read as one sum, giving %j", (terms, names) => {
    expect(design(terms, sample).names).toEqual(names);
  });

  test("a numeric column is passed on without a copy", () => {
    expect(design(["x"], sample).numbers("x")).toBe(sample.numbers("x"));
  });
});

describe("levels", () => {
  const shops = daily({ shop: ["b", "a", "b", "c", "a"], x: [1, 2, 3, 4, 5] });

  test("come from the training rows; a later one has no effect and raises a warning", () => {
    const formula = new Formula({ terms: ["shop", "shop:x"] }).fit(shops.slice(0, 3));
    const result = formula.transform(shops.slice(2));
    expect(columnsOf(result)).toEqual({
      Intercept: [1, 1, 1],
      "shop[T.b]": [1, 0, 0],
      "shop[a]:x": [0, 0, 5],
      "shop[b]:x": [3, 0, 0],
    });
    const message = 'Column "shop" has values not seen in training, which have no effect: "c".';
    expect(result.warnings).toEqual([{ code: "UNSEEN_LEVEL", message }]);
    expect(formula.transform(shops.slice(0, 3)).warnings).toEqual([]);
  });

  test("are matched by text, whatever their order in a later table", () => {
    const formula = new Formula({ terms: ["0 + shop"] }).fit(shops);
    expect(columnsOf(formula.transform(daily({ shop: ["c", "a"] })))).toEqual({
      "shop[a]": [0, 1],
      "shop[b]": [0, 0],
      "shop[c]": [1, 0],
    });
  });

  test("are all kept, in order, for declared and boolean columns", () => {
    const size: Categories = {
      kind: "declared",
      levels: ["S", "M", "L"],
      codes: new Int32Array(2),
    };
    const { names } = design(["size", "open"], daily({ open: [true, true] }).with({ size }));
    expect(names).toEqual(["Intercept", "size[T.M]", "size[T.L]", "open[T.True]"]);
  });

  test("that are stated must cover the training rows, and give a warning after that", () => {
    const formula = new Formula({ terms: ["0 + C(x, levels=[3, 2, 1])"] });
    expect(() => formula.fit(shops)).toThrow(failure("INVALID_DATA", '"4" at 2024-01-04'));
    const result = formula.fit(shops.slice(0, 3)).transform(shops.slice(2, 4));
    expect(Object.values(columnsOf(result)).flat()).toEqual([1, 0, 0, 0, 0, 0]);
    expect(result.warnings[0].message).toContain("outside its stated levels");
  });

  test("cannot be learned from a column without values", () => {
    const training = daily({ shop: [null, null, "a"] }).slice(0, 2);
    expect(() => design(["shop"], training)).toThrow(failure("NOT_ENOUGH_DATA", '"shop"'));
  });

  test("are refused for numbers with a stray word, unless C asks for them", () => {
    const prices = daily({ price: [1.5, 2, "n/a", 3] });
    expect(() => design(["price"], prices)).toThrow('has "n/a" at 2024-01-03');
    expect(() => design(["price"], prices.slice(0, 2))).toThrow('"n/a" outside the training rows');
    expect(design(["C(price)"], prices).names).toHaveLength(4);
  });
});

describe("values", () => {
  test("a missing input is missing in each column that uses it, and in no other", () => {
    const gaps = daily({ x: [null, 2, 3], f: ["a", null, "b"] });
    expect(columnsOf(design(["0", "I(x > 2)", "f:x", "I(x**0)"], gaps))).toEqual({
      "I(x > 2)[False]": [NaN, 1, 0],
      "I(x > 2)[True]": [NaN, 0, 1],
      "f[a]:x": [NaN, NaN, 0],
      "f[b]:x": [NaN, NaN, 3],
      "I(x ** 0)": [NaN, 1, 1],
    });
  });

  test.each([
    ["np.log(x)", '"np.log(x)" is -Infinity at 2024-01-02, where "x" is 0'],
    ["I(sqrt(x - 1) > 0)", "is NaN at 2024-01-02"],
    ["big:I(big)", '"big:I(big)" is infinite at 2024-01-02'],
    ["np.log(f)", 'Column "f" holds categories'],
    ["I(x == 'a')", 'Column "x" holds numbers'],
    ["Intercept", 'Two columns would be called "Intercept"'],
  ])("%s is refused, with the reason", (term, message) => {
    const data = daily({ x: [1, 0], big: [1, 1e200], f: ["a", "b"], Intercept: [1, 2] });
    expect(() => design([term], data)).toThrow(failure("INVALID_DATA", message));
  });

  test("an unknown column gets the nearest names", () => {
    expect(() => design(["is_weeknd:x"], sample)).toThrow('Did you mean "is_weekend"?');
  });

  test("a numeric column cannot turn into categories after the fit", () => {
    const formula = new Formula({ terms: ["x"] }).fit(sample);
    expect(() => formula.transform(daily({ x: ["a", "b"] }))).toThrow('"x" holds categories');
  });

  test("a fitted formula with categories survives saving and loading", () => {
    const formula = new Formula({ terms: ["A*np.log(x)", "C(n):I(s > 0)"] }).fit(sample);
    const loaded = load(save(formula), [Formula]) as Formula;
    expect(columnsOf(loaded.transform(sample))).toEqual(columnsOf(formula.transform(sample)));
  });
});

describe("text that is not a formula", () => {
  test.each([
    ["", "position 1. Expected a column, a call, 0 or 1, but the term ends."],
    ["a + (b", '"a + (b" at position 7. Expected ")"'],
    ["unit price", 'position 6. Expected +, -, *, /, : or **, but found "price". Put arithmetic'],
    ["y ~ x", 'found "~"'],
    ["2*x", "Put arithmetic in I(…)"],
    ["x**0.5", "a whole number above 0"],
    ["1:x", "The intercept, 1, cannot be part of a product"],
    ["Q('x)", "position 3. This quote is never closed."],
    ["Q(x)", "Expected a name in quotes"],
    ["unit.price", "Q('unit.price')"],
    ["np.power(x)", "np.power takes 2 arguments, not 1"],
    ["I(C(x))", "C(…) cannot stand inside a call"],
    ["C(x, Sum)", "C has no other option"],
    ["C(x, levels=[1, 1.0])", 'The level "1" is listed twice'],
    ["C(x, levels=range(3, 1))", "Give some levels"],
    ["C(x, levels=range(1.5))", "Expected a whole number"],
  ])("%j is refused when the parameter is set", (term, message) => {
    const expected = failure("INVALID_PARAMETER", message);
    expect(() => new Formula({ terms: ["x", term] })).toThrow(expected);
    expect(() => new Formula({ terms: [] }).setParams({ terms: [term] })).toThrow(expected);
  });

  test.each([
    ["np.sqr(x)", 'Did you mean "sqrt"'],
    ["constructor(x)", 'There is no function "constructor"'],
  ])("%s calls an unknown function", (term, message) => {
    expect(() => new Formula({ terms: [term] })).toThrow(failure("UNKNOWN_NAME", message));
  });

  const names = (count: number) => Array.from({ length: count }, (_, i) => `x${i}`);

  test.each([
    ["brackets", "(".repeat(100_000), "nests 101 deep"],
    ["signs", `I(${"-".repeat(100_000)}x)`, "nests 101 deep"],
    ["arithmetic", `I(${names(50_000).join("+")})`, "over 500 names"],
    ["terms", `(${names(200).join("+")})**5`, "over 10000 terms"],
    ["factors", names(40).join("*"), "over 10 factors"],
    ["levels", "C(x, levels=range(1e12))", "levels, and the limit is 10000"],
  ])("too many %s are refused at once", (_, term, message) => {
    expect(() => new Formula({ terms: [term] })).toThrow(failure("LIMIT_EXCEEDED", message));
  });

  test("too many columns are refused before any is made", () => {
    const term = [0, 1, 2].map((i) => `C(n, levels=range(-1, ${9000 + i}))`).join(":");
    expect(() => design([`0 + ${term}`], sample)).toThrow(failure("LIMIT_EXCEEDED", "10000"));
  });

  test("mangled text gives a design or a ForesailError, and nothing else", () => {
    const formulas = fc.constantFrom(...patsy.chosen.map(({ formula }) => formula));
    const insertion = fc.oneof(
      fc.constantFrom(..."()[]'\"\\,.:*/+-=<01 ", "**", "C(", "I(", "\\U", "__proto__", "\ud800"),
      fc.string({ unit: "binary", maxLength: 2 }),
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), insertion), {
      minLength: 1,
      maxLength: 3,
    });
    const property = fc.property(formulas, edits, (formula, changes) => {
      const characters = [...formula];
      for (const [at, cut, added] of changes) characters.splice(at % formula.length, cut, added);
      try {
        design([characters.join("")], sample);
      } catch (error) {
        expect(error).toBeInstanceOf(ForesailError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

describe("writing terms", () => {
  test("a name is quoted only when it must be", () => {
    const terms = ["größe_1", "a b", "it's", "1", "True", "Intercept"].map(columnTerm);
    expect(terms.join(" ")).toBe("größe_1 Q('a b') Q('it\\'s') Q('1') Q('True') Q('Intercept')");
    expect(categoryTerm("name", ["a", "b"])).toBe("C(Q('name'), levels=['a', 'b'])");
  });

  test("any name and any level stay text", () => {
    const awkward = fc.constantFrom(..."'\"\\\n):+ xCIQ", "\\x41", "__proto__", "np.log");
    const text = fc.oneof(fc.string({ unit: awkward }), fc.string({ unit: "binary" }));
    const property = fc.property(text, text, (name, level) => {
      expect(columnsOfTerm(columnTerm(name))).toEqual([name]);
      const column: Categories = { kind: "observed", levels: [level], codes: new Int32Array(1) };
      const term = categoryTerm(name, [level]);
      const result = design(["0", term], sample.slice(0, 1).withOnly([[name, column]]));
      expect(columnsOf(result)).toEqual({ [`${term}[${level}]`]: [1] });
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("the columns that a term reads are listed once each", () => {
    const term = "C(Q('a b'), levels=['c']):np.power(x, I(x - z)):I(f == 'g')";
    expect(columnsOfTerm(term)).toEqual(["a b", "x", "z", "f"]);
  });
});

describe("conformance", () => {
  const create = () => new Formula({ terms: ["np.log(x)*I(x > 10)"] });
  for (const { name, run } of conformanceChecks(create)) test(name, run);
});
