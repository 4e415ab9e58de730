import { ForesailError, type Frame } from "@foresail/core";
import { checkDesignSize, isMissingAt, quote } from "@foresail/core/internal";
import { OneHot } from "@foresail/features";
import { INTERCEPT } from "@foresail/features/internal";
import type { Matrix } from "@foresail/regression";
import { missingInput } from "../missing-input.js";
import { type ColumnScale, learnScale, type NormalizeMethod, UNSCALED } from "./scaling.js";
import { withMeanOne } from "./weights.js";

const FEWEST_ROWS = 2;

/** How the output of the feature blocks becomes the matrix that a regressor sees. */
export interface Design {
  readonly encoder: OneHot;
  readonly names: readonly string[];
  readonly scales: readonly ColumnScale[];
}

/** What a regression learns from, for every training row. Any value may be missing. */
export interface TrainingRows {
  readonly features: Frame;
  readonly target: Float64Array;
  readonly weights: Float64Array | undefined;
}

/** The complete training rows, as a regressor takes them. */
export interface TrainingSet {
  readonly x: Matrix;
  readonly y: Float64Array;
  readonly weights: Float64Array | undefined;
}

/** Learns the dummies from all the training rows, and the scales from the complete ones. */
export function learnDesign(
  training: TrainingRows,
  method: NormalizeMethod,
): TrainingSet & { readonly design: Design } {
  const encoder = new OneHot();
  const encoded = encoder.fitTransform(withoutTarget(training.features));
  const { names } = encoded;
  if (names.length === 0) {
    const reason = "The features give no columns. Add a block, such as Trend.";
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  checkDesignSize(encoded.length, names.length);
  const columns = names.map((name) => encoded.numbers(name));
  const rows = usableRows(training, columns);
  if (rows.length < FEWEST_ROWS) throw tooFewRows(rows.length, encoded);

  const scales: ColumnScale[] = [];
  for (const [j, column] of columns.entries()) {
    scales.push(names[j] === INTERCEPT ? UNSCALED : learnScale(pickRows(column, rows), method));
  }
  const design = { encoder, names, scales };
  return { design, ...onRows(rows, scaledMatrix(design, columns, rows), training) };
}

export function trainingSet(design: Design, training: TrainingRows): TrainingSet {
  const columns = designColumns(design, training.features);
  const rows = usableRows(training, columns);
  return onRows(rows, scaledMatrix(design, columns, rows), training);
}

function onRows(rows: Int32Array, x: Matrix, { target, weights }: TrainingRows): TrainingSet {
  return { x, y: pickRows(target, rows), weights: weights && withMeanOne(pickRows(weights, rows)) };
}

/** The matrix of rows to forecast, which must have every feature. */
export function futureMatrix(design: Design, features: Frame, inputs: Frame): Matrix {
  const columns = designColumns(design, features);
  columns.forEach((column, j) => {
    const row = column.findIndex(Number.isNaN);
    if (row < 0) return;
    // A dummy or a product is named after the column that the user has to supply.
    const name = design.names[j];
    const input = withoutTarget(inputs).names.find(
      (each) => !inputs.has(name) && name.includes(each) && isMissingAt(inputs.column(each), row),
    );
    throw missingInput(input ?? name, features.timestamp(row));
  });
  return scaledMatrix(design, columns, Int32Array.from(features.time.keys()));
}

/** A matrix with a row for every training row, and a way to blank the results of incomplete ones. */
interface PaddedMatrix {
  readonly x: Matrix;
  blank(values: Float64Array): Float64Array;
}

/** A complete row stands in for each incomplete one, since regressors take no missing values. */
export function paddedMatrix(design: Design, features: Frame): PaddedMatrix {
  const columns = designColumns(design, features);
  const isIncomplete = incompleteRows(columns);
  const standIn = isIncomplete.indexOf(0);
  const rows = Int32Array.from(isIncomplete, (incomplete, row) => (incomplete ? standIn : row));
  return {
    x: scaledMatrix(design, columns, rows),
    blank: (values) => values.map((value, row) => (isIncomplete[row] ? NaN : value)),
  };
}

function designColumns({ encoder, names }: Design, features: Frame): Float64Array[] {
  const encoded = encoder.transform(withoutTarget(features));
  return names.map((name) => encoded.numbers(name));
}

function scaledMatrix(
  { scales }: Design,
  columns: readonly Float64Array[],
  rows: Int32Array,
): Matrix {
  const count = rows.length;
  const data = new Float64Array(count * columns.length);
  for (const [j, column] of columns.entries()) {
    writeScaled(data.subarray(j * count, (j + 1) * count), column, rows, scales[j]);
  }
  return { rows: count, columns: columns.length, data };
}

/** Most of a design is 0, and memory that is never written to is never paid for. */
function writeScaled(
  zeros: Float64Array,
  column: Float64Array,
  rows: Int32Array,
  { offset, divisor }: ColumnScale,
): void {
  for (let i = 0; i < rows.length; i++) {
    const value = column[rows[i]];
    if (value !== offset) zeros[i] = (value - offset) / divisor;
  }
}

function usableRows(
  { target, weights }: TrainingRows,
  columns: readonly Float64Array[],
): Int32Array {
  const isIncomplete = incompleteRows([target, weights ?? target, ...columns]);
  const rows = new Int32Array(isIncomplete.length);
  let count = 0;
  for (let row = 0; row < rows.length; row++) if (!isIncomplete[row]) rows[count++] = row;
  return rows.subarray(0, count);
}

function incompleteRows(columns: readonly Float64Array[]): Uint8Array {
  const isIncomplete = new Uint8Array(columns[0].length);
  for (const column of columns) markMissing(isIncomplete, column);
  return isIncomplete;
}

function markMissing(marks: Uint8Array, column: Float64Array): void {
  for (let row = 0; row < column.length; row++) if (Number.isNaN(column[row])) marks[row] = 1;
}

function pickRows(column: Float64Array, rows: Int32Array): Float64Array {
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
  const need = `A regression needs ${FEWEST_ROWS} training rows without a missing value`;
  return new ForesailError("NOT_ENOUGH_DATA", `${need}, but got ${count}. ${remedy}`);
}
