import { columnOf, type Matrix, zeros } from "./matrix.js";
import { addPanelProduct, type Lines, PANEL_DEPTH, pack, panelFor } from "./panels.js";
import { addScaled, dot } from "./vector.js";

/** AᵀA, exactly symmetric. */
export function gram(a: Matrix): Matrix {
  const columns = columnsOf(a);
  const result = dotProducts(columns, columns, a.rows);
  const { rows: size, data } = result;
  for (let j = 0; j < size; j++) {
    for (let i = 0; i < j; i++) data[i * size + j] = data[j * size + i];
  }
  return result;
}

/** AB. */
export function multiply(a: Matrix, b: Matrix): Matrix {
  return dotProducts(rowsOf(a), columnsOf(b), a.columns);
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
