import type { AnyTransformer, Cell, ErrorCode, Frame } from "@foresail/core";
import fc from "fast-check";
import { expect } from "vitest";

export type Values = (number | null)[];

/** A daily table of these columns. */
export function daily(columns: Record<string, Cell[]>, firstDay = 1) {
  const day = (row: number) => new Date(Date.UTC(2024, 0, firstDay + row)).toJSON().slice(0, 10);
  return { ts: Object.values(columns)[0].map((_, row) => day(row)), ...columns };
}

export function valuesOf(frame: Frame, name = "y"): Values {
  return Array.from(frame.numbers(name), (value) => (Number.isNaN(value) ? null : value));
}

/** What a step makes of the series that it is fitted to. */
export function run(step: AnyTransformer, y: Values): Values {
  return valuesOf(step.fitTransform(daily({ y })));
}

export function expectClose(actual: Values, expected: Values, digits = 9): void {
  expect(actual).toEqual(expected.map((x) => (x === null ? null : expect.closeTo(x, digits))));
}

export function failure(code: ErrorCode, message: RegExp) {
  return expect.objectContaining({ code, message: expect.stringMatching(message) });
}

/** Series with gaps and ties, and at least one known value. */
export const gappySeries = fc
  .array(fc.option(fc.integer({ min: -50, max: 50 }), { freq: 3 }), { minLength: 3, maxLength: 40 })
  .filter((values) => values.some((value) => value !== null));

export const seeded = { seed: 1, numRuns: 60 };
