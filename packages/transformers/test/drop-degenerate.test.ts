import { DropDegenerateTransformer } from "@foresail/transformers";
import { expect, test } from "vitest";
import { daily } from "./series.js";

const table = daily({ y: [5, 5, 5], flat: [1, 1, 1], gappy: [1, null, 1], moving: [1, 1, 2] });

test("drops constant columns with a warning, but not the target or a column with a gap", () => {
  const output = new DropDegenerateTransformer().fitTransform(table);
  expect(output.names).toEqual(["y", "gappy", "moving"]);
  expect(output.warnings).toEqual([
    { code: "DROPPED_COLUMNS", message: 'Dropped 1 constant column: "flat".' },
  ]);
});

test("drops the same columns from later rows, whatever they hold", () => {
  const later = daily({ y: [1, 2], flat: [1, 2], gappy: [3, 3], moving: [3, 3] }, 4);
  const step = new DropDegenerateTransformer().fit(table);
  expect(step.transform(later).names).toEqual(["y", "gappy", "moving"]);
});

test("keeps everything when it is switched off", () => {
  const output = new DropDegenerateTransformer({ dropDegenerate: false }).fitTransform(table);
  expect(output.names).toEqual(["y", "flat", "gappy", "moving"]);
});

test("drops constant categories too", () => {
  const labels = daily({ y: [1, 2, 3], same: ["a", "a", "a"], mixed: ["a", "a", "b"] });
  expect(new DropDegenerateTransformer().fitTransform(labels).names).toEqual(["y", "mixed"]);
});
