import { ForesailError, type Frame } from "@foresail/core";
import { countOf, quote } from "@foresail/core/internal";
import { OneHot } from "@foresail/features";
import { INTERCEPT } from "@foresail/features/internal";
import type { Matrix } from "@foresail/regression";
import { type ColumnScale, learnScale, type NormalizeMethod, UNSCALED } from "./scaling.js";

const FEWEST_ROWS = 2;

/** How the output of the feature blocks becomes the matrix that a regressor sees. */
export interface Design {
  readonly encoder: OneHot;
  readonly names: readonly string[];
  readonly scales: readonly ColumnScale[];
}

export interface TrainingSet {
  readonly design: Design;
  readonly x: Matrix;
  readonly y: Float64Array;
}

/** Learns the design from the rows that have a target and every feature, and returns those rows. */
export function learnDesign(
  features: Frame,
  target: Float64Array,
  method: NormalizeMethod,
): TrainingSet {
  const encoder = new OneHot();
  const encoded = encoder.fitTransform(withoutTarget(features));
  const { names } = encoded;
  if (names.length === 0) {
    const reason = "The features give no columns. Add a block, such as Trend.";
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  const all = names.map((name) => encoded.numbers(name));
  const rows = completeRows([target, ...all]);
  if (rows.length < FEWEST_ROWS) throw tooFewRows(rows.length, encoded);

  const columns = all.map((column) => pickRows(column, rows));
  const scales = columns.map((column, j) =>
    names[j] === INTERCEPT ? UNSCALED : learnScale(column, method),
  );
  const design = { encoder, names, scales };
  return { design, x: scaledMatrix(columns, scales), y: pickRows(target, rows) };
}

/** The unscaled design columns of any rows. */
export function designColumns({ encoder, names }: Design, features: Frame): Float64Array[] {
  const encoded = encoder.transform(withoutTarget(features));
  return names.map((name) => encoded.numbers(name));
}

export function scaledMatrix(
  columns: readonly Float64Array[],
  scales: readonly ColumnScale[],
): Matrix {
  const rows = columns[0].length;
  const data = new Float64Array(rows * columns.length);
  columns.forEach((column, j) => {
    const { offset, divisor } = scales[j];
    for (let i = 0; i < rows; i++) data[j * rows + i] = (column[i] - offset) / divisor;
  });
  return { rows, columns: columns.length, data };
}

/** The rows at which no column is missing. */
export function completeRows(columns: readonly Float64Array[]): Int32Array {
  const isIncomplete = new Uint8Array(columns[0].length);
  for (const column of columns) {
    for (let i = 0; i < column.length; i++) if (Number.isNaN(column[i])) isIncomplete[i] = 1;
  }
  return Int32Array.from(isIncomplete.keys()).filter((row) => !isIncomplete[row]);
}

export function pickRows(column: Float64Array, rows: Int32Array): Float64Array {
  if (rows.length === column.length) return column;
  const picked = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) picked[i] = column[rows[i]];
  return picked;
}

/** A block that passes its input through would otherwise hand the regressor its own answer. */
function withoutTarget(features: Frame): Frame {
  if (features.target === null || !features.has(features.target)) return features;
  return features.select(features.names.filter((name) => name !== features.target));
}

function tooFewRows(count: number, features: Frame): ForesailError {
  const empty = features.names.find((name) => features.numbers(name).every(Number.isNaN));
  const remedy =
    empty === undefined
      ? "Give more history, or impute the missing values."
      : `Column ${quote(empty)} has no values there: fill it, or leave it out.`;
  return new ForesailError(
    "NOT_ENOUGH_DATA",
    `A regression needs ${FEWEST_ROWS} training rows without a missing value, but there ` +
      `${count === 1 ? "is" : "are"} ${countOf(count, "such row")}. ${remedy}`,
  );
}
