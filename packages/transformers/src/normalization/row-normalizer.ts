import { ForesailError, type Frame, param } from "@foresail/core";
import { quote } from "@foresail/core/internal";
import { numericColumns } from "../numeric-columns.js";
import type { Normalization } from "./normalization.js";

/** Each takes the norm of some values and one more value, and gives the norm of them all. */
const EXTEND_NORM = {
  l1: (norm: number, value: number): number => norm + Math.abs(value),
  l2: (norm: number, value: number): number => Math.hypot(norm, value),
  max: (norm: number, value: number): number => Math.max(norm, Math.abs(value)),
};

const fields = {
  /** The measure of a row's size. */
  norm: param.oneOf("l2", "l1", "max").default("l2"),
};

/** Divides each row by its norm across the columns that were numeric in training. */
export const rowNormalizer: Normalization<typeof fields, readonly string[]> = {
  fields,

  learn: (frame) => numericColumns(frame).map(([name]) => name),

  apply(frame, names, { norm }) {
    let norms = new Float64Array(frame.length);
    for (const name of names) {
      const values = completeColumn(frame, name);
      norms = norms.map((soFar, row) => EXTEND_NORM[norm](soFar, values[row]));
    }
    const divide = (value: number, row: number): number =>
      norms[row] === 0 ? value : value / norms[row];
    return frame.with(names.map((name) => [name, frame.numbers(name).map(divide)] as const));
  },
};

function completeColumn(frame: Frame, name: string): Float64Array {
  const values = frame.numbers(name);
  const row = values.findIndex(Number.isNaN);
  if (row < 0) return values;
  throw new ForesailError(
    "MISSING_VALUE",
    `Column ${quote(name)} has no value at ${frame.timestamp(row)}, and Normalizer needs whole ` +
      "rows. Fill the gaps first, or use another normalizeAlgorithm.",
  );
}
