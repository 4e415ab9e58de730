import { Frame } from "@foresail/core";
import { conformanceChecks, sampleSeries } from "@foresail/core/testing";
import { OneHot } from "@foresail/features";
import { describe, expect, test } from "vitest";

const ts = ["2024-01-01", "2024-01-02", "2024-01-03", "2024-01-04"];
const y = [1, 2, 3, 4];
const shops = Frame.from({ ts, "my shop": ["b", "a", null, "c"], y, open: y.map((n) => n > 1) });

const valuesOf = (frame: Frame) => frame.names.map((name) => [name, ...frame.numbers(name)]);

test("replaces categories by dummies in their place, without the first level", () => {
  expect(valuesOf(new OneHot().fitTransform(shops))).toEqual([
    ["my shop[T.b]", 1, 0, NaN, 0],
    ["my shop[T.c]", 0, 0, NaN, 1],
    ["y", 1, 2, 3, 4],
    ["open[T.True]", 0, 1, 1, 1],
  ]);
});

test("keeps the first level when asked, and warns of one that training lacked", () => {
  const shop = shops.select(["my shop"]);
  const result = new OneHot({ dropFirst: false }).fit(shop.slice(0, 3)).transform(shop);
  expect(valuesOf(result)).toEqual([
    ["my shop[a]", 0, 1, NaN, 0],
    ["my shop[b]", 1, 0, NaN, 0],
  ]);
  expect(result.warnings.map(({ code }) => code)).toEqual(["UNSEEN_LEVEL"]);
});

test("maxLevels keeps the commonest levels, with the rest as the reference and no warning", () => {
  const shop = Frame.from({ ts, y, shop: ["c", "b", "c", "a"] }).select(["shop"]);
  const result = new OneHot({ maxLevels: 2 }).fitTransform(shop);
  expect(valuesOf(result)).toEqual([
    ["shop[a]", 0, 0, 0, 1],
    ["shop[c]", 1, 0, 1, 0],
  ]);
  expect(result.warnings).toEqual([]);
  expect(new OneHot({ maxLevels: 3 }).fit(shop).outputNames).toEqual(["shop[T.b]", "shop[T.c]"]);
});

test("returns a frame without categories as it is", () => {
  const numbers = shops.select(["y"]);
  expect(new OneHot().fitTransform(numbers)).toBe(numbers);
});

test("refuses numbers with a stray word", () => {
  const data = { ts, y, price: [1, 2, "?", 4] };
  expect(() => new OneHot().fit(data)).toThrow('"price" holds numbers, but has "?" at 2024-01-03');
});

test("refuses to overwrite a column with a dummy", () => {
  const data = shops.with({ "open[T.True]": new Float64Array(4) });
  expect(() => new OneHot().fit(data)).toThrow('Two columns would be called "open[T.True]"');
});

test("refuses later rows that lack a column of categories, or have a new one", () => {
  const numbers = shops.select(["y"]);
  expect(() => new OneHot().fit(shops).transform(numbers)).toThrow('no column "my shop"');
  expect(() => new OneHot().fit(numbers).transform(shops)).toThrow('"my shop" holds categories');
});

describe.each([null, 2])("conformance with maxLevels %s", (maxLevels) => {
  const rows = sampleSeries().toRows();
  const data = rows.map((row, i) => ({ ...row, shift: "cab"[i % 3], open: i % 7 < 5 }));
  for (const { name, run } of conformanceChecks(() => new OneHot({ maxLevels }), { data }))
    test(name, run);
});
