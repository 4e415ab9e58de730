import { Frame } from "@foresail/core";
import { concatRows, resize } from "@foresail/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { failure, numbers } from "./outcomes.js";
import { daily } from "./steps.js";

const frame = Frame.from(
  daily({ y: [1, 2, 3, 4], x: [5, 6, null, 8], shop: ["a", "b", "a", null] }),
);
const zeros = new Float64Array(4);

test("slice counts as Array.prototype.slice does", () => {
  const index = fc.option(fc.integer({ min: -6, max: 6 }), { nil: undefined });
  const property = fc.property(index, index, (start, end) => {
    expect(frame.slice(start, end).toRows()).toEqual(frame.toRows().slice(start, end));
  });
  fc.assert(property, { seed: 1 });
});

test("selections share their arrays and keep the layout", () => {
  const part = frame.slice(1, 3).select(["shop", "x"]);
  expect(part.names).toEqual(["shop", "x"]);
  expect(part.numbers("x").buffer).toBe(frame.numbers("x").buffer);
  expect(part).toMatchObject({ target: "y", timeName: "ts", frequency: frame.frequency });
});

test("with adds at the end and replaces in place, and leaves the original", () => {
  const changed = frame.with({ z: zeros, x: zeros });
  expect(changed.names).toEqual(["y", "x", "shop", "z"]);
  expect(numbers(changed, "x")).toEqual([0, 0, 0, 0]);
  expect(numbers(frame, "x")).toEqual([5, 6, NaN, 8]);
});

test("withOnly takes an object or pairs", () => {
  expect(frame.withOnly({ z: zeros }).names).toEqual(["z"]);
  expect(frame.withOnly(new Map([["z", zeros]])).names).toEqual(["z"]);
});

test("mapNumbers leaves the categories", () => {
  const doubled = frame.mapNumbers((values) => values.map((x) => 2 * x));
  expect(doubled.toRows()[0]).toEqual({ ts: "2024-01-01", y: 2, x: 10, shop: "a" });
});

test("a frame's JSON is its plain rows", () => {
  expect(JSON.parse(JSON.stringify(frame))).toEqual(frame.toRows());
});

test("a column with the time's name does not hide the time in plain rows", () => {
  expect(frame.withOnly({ ts: zeros }).toRows()[0]).toEqual({ ts_: "2024-01-01", ts: 0 });
});

test("concatRows merges levels, and fills a column that one side lacks", () => {
  const later = Frame.from(daily({ y: [5, 6, 7], shop: ["c", "b", "c"] }, 5));
  const rows = concatRows(frame, later).toRows();
  expect(rows.map(({ shop }) => shop)).toEqual(["a", "b", "a", null, "c", "b", "c"]);
  expect(rows[4].x).toBeNull();
});

test.each<[string, () => unknown]>([
  ['There is no column "shops". Did you mean "shop"?', () => frame.select(["shops"])],
  ['Column "shop" holds categories', () => frame.numbers("shop")],
  ["one value for each of the frame's 4 rows", () => frame.with({ z: new Float64Array(3) })],
  ["must be a Float64Array", () => frame.withOnly({ z: [1, 2, 3, 4] as never })],
  ["There is no row 0: the frame has 0 rows", () => frame.slice(2, 2).timestamp(0)],
  ["has no rows", () => resize(frame.slice(2, 2), 3)],
  [
    '"a" and "b" all hold numbers',
    () => Frame.from(daily({ a: [1, 2, 3], b: [1, 2, 3] })).targetValues(),
  ],
])("says: %s", (message, misuse) => {
  expect(failure(misuse).message).toContain(message);
});
