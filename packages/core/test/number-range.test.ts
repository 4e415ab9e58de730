import { floatRange, intRange } from "@foresail/core";
import fc from "fast-check";
import { expect, test } from "vitest";

const valuesOf = (range) => Array.from({ length: range.size }, (_, index) => range.at(index));

test.each([
  [floatRange(0, 0.3, { step: 0.1 }), [0, 0.1, 0.2, 0.3]],
  [floatRange(-0.9, 0.3, { step: 0.3 }), [-0.9, -0.6, -0.3, 0, 0.3]],
  [floatRange(1e-8, 4e-8, { step: 1e-8 }), [1e-8, 2e-8, 3e-8, 4e-8]],
  [floatRange(0, 1, { step: 1 / 3 }), [0, 1 / 3, 2 / 3, 1]],
  [floatRange(0, 1, { step: 0.35 }), [0, 0.35, 0.7]],
  [intRange(1, 9, { step: 3 }), [1, 4, 7]],
  [intRange(1, 3, { step: 5 }), [1]],
  [intRange(1, 3, { step: 1, log: true }), [1, 2, 3]],
])("%o holds %j", (range, values) => {
  expect(valuesOf(range)).toEqual(values);
  expect(range.high).toBe(values.at(-1));
});

test("steps in thousandths agree with whole-number arithmetic", () => {
  const whole = (min, max) => fc.integer({ min, max });
  const property = fc.property(
    whole(-1e6, 1e6),
    whole(0, 2000),
    whole(20, 999),
    (low, length, step) => {
      const range = floatRange(low / 1000, (low + length) / 1000, { step: step / 1000 });
      const size = Math.floor(length / step) + 1;
      expect(valuesOf(range)).toEqual(
        Array.from({ length: size }, (_, i) => (low + i * step) / 1000),
      );
    },
  );
  fc.assert(property, { seed: 1 });
});

test.each([
  [() => floatRange(0, 1, { step: 0 }), "must be a finite number above 0, but got 0"],
  [() => floatRange(0, 1, { step: Number.NaN }), "must be a finite number above 0"],
  [() => intRange(0, 9, { step: -1 }), "must be a whole number above 0"],
  [() => intRange(0, 9, { step: 1.5 }), "must be a whole number above 0, but got 1.5"],
  [() => intRange(1, 9, { step: 2, log: true }), "together with log"],
  [() => floatRange(0, 1, { step: 1e-20 }), "too small"],
  [() => floatRange(0, 1, { steps: 0.1 }), 'has no option "steps"'],
  [() => floatRange(0, 1).at(0), "Give the range a step"],
  [() => intRange(0, 1).at(2), "Give a whole number below 2"],
])("%s is refused", (create, message) => {
  expect(create).toThrow(message);
});
