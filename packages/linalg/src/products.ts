import { columnOf, type Matrix, zeros } from "./matrix.js";
import { addPanelProduct, type Lines, PANEL_DEPTH, pack, panelFor } from "./panels.js";
import { addScaled, dot } from "./vector.js";

/** Which rows of a matrix take part in a product, and what is first taken off each column. */
export interface RowOptions {
  /** The first row. The default is 0. */
  readonly start?: number;
  /** The row after the last. The default is the number of rows. */
  readonly end?: number;
  /** One for each column. */
  readonly offsets?: Float64Array;
}

export interface GramOptions extends RowOptions {
  /** One for each row of the whole matrix, which multiplies it once the offsets are off. */
  readonly rowScales?: Float64Array;
}

/** AᵀA, exactly symmetric. A column that equals its offset gives exact zeros. */
export function gram(a: Matrix, options: GramOptions = {}): Matrix {
  const { start = 0, end = a.rows, offsets, rowScales } = options;
  const columns: Lines = {
    ...columnsOf(a),
    data: a.data.subarray(start),
    lineOffsets: offsets,
    termScales: rowScales?.subarray(start),
  };
  const result = dotProducts(columns, columns, end - start);
  const { rows: size, data } = result;
  for (let j = 0; j < size; j++) {
    for (let i = 0; i < j; i++) data[i * size + j] = data[j * size + i];
  }
  return result;
}

/** AB. */
export function multiply(a: Matrix, b: Matrix, options: RowOptions = {}): Matrix {
  const { start = 0, end = a.rows, offsets } = options;
  const rows: Lines = {
    ...rowsOf(a),
    data: a.data.subarray(start),
    count: end - start,
    termOffsets: offsets,
  };
  return dotProducts(rows, columnsOf(b), a.columns);
}

/** Av. */
export function multiplyVector(a: Matrix, vector: Float64Array): Float64Array {
  const result = new Float64Array(a.rows);
  for (let j = 0; j < a.columns; j++) {
    if (vector[j] !== 0) addScaled(result, vector[j], columnOf(a, j));
  }
  return result;
}

/** Aᵀv. */
export function transposeTimesVector(a: Matrix, vector: Float64Array): Float64Array {
  return Float64Array.from({ length: a.columns }, (_, j) => dot(columnOf(a, j), vector));
}

function rowsOf({ rows, data }: Matrix): Lines {
  return { data, count: rows, lineStep: 1, termStep: rows };
}

function columnsOf({ rows, columns, data }: Matrix): Lines {
  return { data, count: columns, lineStep: rows, termStep: 1 };
}

/** Each left line times each right line. If the two are one object, only the upper triangle. */
function dotProducts(left: Lines, right: Lines, terms: number): Matrix {
  const leftPanel = panelFor(left, terms);
  const rightPanel = left === right ? leftPanel : panelFor(right, terms);
  const padded = zeros(leftPanel.width, rightPanel.width);
  for (let start = 0; start < terms; start += PANEL_DEPTH) {
    const end = Math.min(start + PANEL_DEPTH, terms);
    pack(leftPanel, left, start, end);
    if (left !== right) pack(rightPanel, right, start, end);
    addPanelProduct(padded.data, leftPanel, rightPanel);
  }
  const result = zeros(left.count, right.count);
  for (let j = 0; j < right.count; j++) {
    columnOf(result, j).set(columnOf(padded, j).subarray(0, left.count));
  }
  return result;
}
