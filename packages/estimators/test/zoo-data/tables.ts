import { Frequency } from "@foresail/core";
import { Zoo } from "@foresail/estimators";
import { expect } from "vitest";

/** Between −0.5 and 0.5, and of no use in forecasting its own next value. */
export function noise(row: number, stream = 0) {
  const scrambled = 43758.5453 * Math.sin(12.9898 * (row + 1) + 78.233 * stream);
  return scrambled - Math.floor(scrambled) - 0.5;
}

/** Rows whose cells are a function of their place. By default they start on Monday 1 January 2024. */
export function table(frequency: string, length: number, cells, start = "2024-01-01") {
  const step = new Frequency(frequency);
  const digits = step.shortestStep < 86_400_000 ? 19 : 10;
  return Array.from({ length }, (_, row) => ({
    ts: new Date(step.advance(Date.parse(start), row)).toISOString().slice(0, digits),
    ...cells(row),
  }));
}

/** The target is 5 + 3x, and x is known for `ahead` more rows. */
export function driven(length: number, ahead = 0, frequency = "D") {
  return table(frequency, length + ahead, (row) => ({
    y: row < length ? 5 + 3 * noise(row) : null,
    x: noise(row),
  }));
}

/** The target is 5 + 3 times the x of `delay` rows before. */
export function delayed(length: number, delay: number, frequency = "D") {
  return table(frequency, length, (row) => ({ y: 5 + 3 * noise(row - delay), x: noise(row) }));
}

export const withCells = (rows, places: number[], cells) =>
  rows.map((row, place) => (places.includes(place) ? { ...row, ...cells } : row));

export const without = (rows, column: string) => rows.map(({ [column]: _, ...rest }) => rest);

export const range = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index);

export const samples = (value: number) => ({ baseUnit: "Sample", value });
export const days = (value: number) => ({ baseUnit: "Day", value });

/** A model of this reads no column, so that it learns from every row and forecasts every row. */
export const LEVEL_ONLY = { features: ["Intercept"] };
export const LINEAR = { features: ["Intercept", "Identity", "TimeOffsets"] };

export function built(rows, data = {}, configuration = {}) {
  const zoo = new Zoo({ configuration, data });
  return { zoo, result: zoo.build(rows) };
}

export const ofType = ({ predictions }, type: string) =>
  predictions.filter((row) => row.type === type);
export const production = (result) => ofType(result, "production");
export const timesOf = (rows) => rows.map(({ ts }) => ts);
export const forecastsOf = (rows) => rows.map(({ forecast }) => forecast);
export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
export const variableNames = (zoo) => zoo.summary().variables.map(({ name }) => name);
export const near = (values) => values.map((value) => expect.closeTo(value, 5));

export const refusal = (code: string, message: RegExp) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });
