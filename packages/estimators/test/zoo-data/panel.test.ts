import { describe, expect, test } from "vitest";
import {
  built,
  codesOf,
  days,
  forecastsOf,
  LEVEL_ONLY,
  LINEAR,
  near,
  noise,
  ofType,
  production,
  refusal,
  table,
  timesOf,
  without,
} from "./tables.js";

const BY_SHOP = { groupKeys: ["shop"] };
/** A wave that two of its own lags forecast exactly, at any level, size and phase. */
const wave = (shop, row) =>
  100 * shop + 10 ** (shop - 1) * Math.sin((2 * Math.PI * row) / 10 + shop);
const shop = (id, from = 0, to = 100) =>
  table("D", to, (row) => ({ shop: id, y: wave(id, row) })).slice(from);
const shops = [1, 2, 3].flatMap((id) => shop(id));
const seriesOf = (rows) => [...new Set(rows.map(({ series }) => series))];
const only = (...categories) => ({
  preprocessors: [{ type: "CategoryFilter", value: { column: "shop", categories } }],
});

describe("a panel", () => {
  test("has one model, learned from the rows of every series", () => {
    const { models, groupKeys, targetName } = built(shops, BY_SHOP, LEVEL_ONLY).zoo.summary();
    expect({ groupKeys, targetName }).toEqual({ groupKeys: ["shop"], targetName: "y" });
    expect(models.map(({ trainingLength }) => trainingLength)).toEqual([300]);
  });

  test("keeps offsets inside each series, in whatever order the rows come", () => {
    for (const rows of [shops, shops.toSorted((a, b) => b.ts.localeCompare(a.ts))]) {
      const { result } = built(rows, BY_SHOP, LINEAR);
      expect(forecastsOf(production(result))).toEqual(near([1, 2, 3].map((id) => wave(id, 100))));
      expect(result.accuracies.all.inSample.mae).toBeLessThan(1e-6);
    }
  });

  test("scales each series by itself, unless normalization is off", () => {
    const levels = (normalization) =>
      forecastsOf(production(built(shops, BY_SHOP, { ...LEVEL_ONLY, normalization }).result));
    expect(levels(true).map((level) => Math.round(level / 100))).toEqual([1, 2, 3]);
    const [, second, third] = levels(false);
    expect(third - second).toBeLessThan(50);
  });

  test("tells series apart by several keys, given by name or number", () => {
    const rows = shops.flatMap((row) => ["a", "b"].map((item) => ({ ...row, item })));
    const { result } = built(rows, { groupKeys: [2, "item"] }, LEVEL_ONLY);
    expect(seriesOf(production(result))).toHaveLength(6);
  });

  test("counts from the latest target of all, so a series that ends early misses forecasts", () => {
    const rows = [...shop(1), ...shop(2, 40), ...shop(3, 0, 90)];
    const { result } = built(rows, { ...BY_SHOP, outOfSampleRows: days(20) }, LINEAR);
    const heldOut = (name) => ofType(result, "outOfSample").filter(({ series }) => series === name);
    expect(["1", "2", "3"].map((name) => heldOut(name).length)).toEqual([20, 20, 10]);
    expect(timesOf(production(result))).toEqual(Array(3).fill("2024-04-10"));
    expect(forecastsOf(production(result))).toEqual([...near([wave(1, 100), wave(2, 100)]), null]);
    expect(codesOf(result)).toContain("MISSING_INPUT");
  });

  test("does without a series that starts among the out-of-sample rows, and says so", () => {
    const { result } = built([...shop(1), ...shop(2, 90)], {
      ...BY_SHOP,
      outOfSampleRows: days(20),
    });
    expect(seriesOf(result.predictions)).toEqual(["1"]);
    expect(codesOf(result)).toContain("SERIES_FAILED");
  });

  test("does without a predictor's values in one series", () => {
    const rows = shops.map((row, place) => (row.shop === 1 ? row : { ...row, x: noise(place) }));
    expect(forecastsOf(production(built(rows, BY_SHOP, LINEAR).result))).toEqual(
      near([1, 2, 3].map((id) => wave(id, 100))),
    );
  });

  test("does without a text predictor's values in its longest series", () => {
    const kindOf = (place) => (noise(place) > 0 ? "a" : "b");
    const rows = shops.map((row, place) => ({
      ...row,
      kind: row.shop === 1 ? null : kindOf(place),
    }));
    expect(forecastsOf(production(built(rows, BY_SHOP).result))).toEqual(
      near([1, 2, 3].map((id) => wave(id, 100))),
    );
  });

  test("is built though its longest series is broken", () => {
    const broken = shop(4, 0, 100).map((row, place) => (place === 5 ? { ...row, y: "lots" } : row));
    const { result } = built([...broken, ...shops], BY_SHOP, LINEAR);
    expect(seriesOf(result.predictions)).toEqual(["1", "2", "3"]);
    expect(codesOf(result)).toContain("SERIES_FAILED");
  });
});

describe("a later table of a panel", () => {
  const { zoo, result } = built(shops, BY_SHOP, LINEAR);

  test("may hold only some series, and only their last rows", () => {
    expect(production(zoo.predict(shop(2, 60)))).toEqual([production(result)[1]]);
  });

  test("may hold a new series, which is scaled by its own rows", () => {
    const later = zoo.predict([...shop(1), ...shop(4, 50)]);
    expect(forecastsOf(production(later))).toEqual(near([wave(1, 100), wave(4, 100)]));
  });

  test.each([
    ["text for a target", shop(2).map((row) => ({ ...row, y: "lots" }))],
    ["unreadable times", shop(2).map((row) => ({ ...row, ts: "soon" }))],
    ["rows off the grid", table("7H", 50, (row) => ({ shop: 2, y: row }))],
    ["no target value", shop(2).map((row) => ({ ...row, y: null }))],
    ["a new name and no target value", shop(4).map((row) => ({ ...row, y: null }))],
    ["one row", shop(2, 99)],
  ])("forecasts the others beside a series with %s", (_, broken) => {
    const later = zoo.predict([...shop(1), ...broken]);
    const made = production(later).filter(({ forecast }) => forecast !== null);
    expect(made).toEqual([production(result)[0]]);
    expect(later.warnings).not.toEqual([]);
  });

  test("is refused if no series can be forecast", () => {
    const unknown = shop(4).map((row) => ({ ...row, y: null }));
    expect(() => zoo.predict(unknown)).toThrow(refusal("NOT_ENOUGH_DATA", /"4"/));
  });

  test("must have the group keys", () => {
    expect(() => zoo.predict(without(shop(1), "shop"))).toThrow(
      refusal("UNKNOWN_COLUMN", /"shop"/),
    );
  });
});

describe("the category filter", () => {
  const JOBS = {
    build: (data) => built(shops, { ...BY_SHOP, ...data }, LEVEL_ONLY).result,
    rebuild: (data) => built(shops, BY_SHOP, LEVEL_ONLY).zoo.rebuild(shops, { data }),
    predict: (data) => built(shops, BY_SHOP, LEVEL_ONLY).zoo.predict(shops, { data }),
  };

  describe.each(Object.keys(JOBS))("in a %s", (job) => {
    test("keeps the series that it lists, as numbers or as text", () => {
      expect(seriesOf(JOBS[job](only(1, "3")).predictions)).toEqual(["1", "3"]);
    });

    test("narrows what an earlier filter left", () => {
      const preprocessors = [only(1, 2), only(2, 3)].flatMap((each) => each.preprocessors);
      expect(seriesOf(JOBS[job]({ preprocessors }).predictions)).toEqual(["2"]);
    });

    test("is refused if it keeps nothing", () => {
      expect(() => JOBS[job](only(9))).toThrow(refusal("NOT_ENOUGH_DATA", /"shop"/));
    });
  });

  test("keeps the other series out of the models, and lasts until a job lifts it", () => {
    const { zoo } = built(shops, { ...BY_SHOP, ...only(2) }, LEVEL_ONLY);
    expect(zoo.summary().models[0].trainingLength).toBe(100);
    expect(seriesOf(zoo.predict(shops).predictions)).toEqual(["2"]);
    expect(zoo.predict(shops, { data: { preprocessors: [] } }).predictions).toHaveLength(3);
  });

  test("picks one series out of a long table that has no group keys", () => {
    const { result } = built(shops, only(2), LINEAR);
    expect(forecastsOf(production(result))).toEqual(near([wave(2, 100)]));
    expect(codesOf(result)).toEqual([]);
  });

  test("is taken as the page writes it", () => {
    const preprocessors = JSON.parse(
      `[{"type": "CategoryFilter", "value": {"column": "ColumnName_1", "categories": [1, 2, 3]}}]`,
    );
    const rows = [...shops, ...shop(4)].map(({ shop, ...row }) => ({ ...row, ColumnName_1: shop }));
    const { result } = built(rows, { groupKeys: ["ColumnName_1"], preprocessors }, LEVEL_ONLY);
    expect(seriesOf(result.predictions)).toEqual(["1", "2", "3"]);
  });
});
