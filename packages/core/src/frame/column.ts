/** A column of categories. Each code indexes `levels`; −1 is a missing value. */
export interface Categories {
  /**
   * `observed` levels are whatever the table held, so a model must learn its own from its training
   * rows. `declared` ones, like weekdays, are complete and in order. `boolean` ones are
   * `False` and `True`.
   */
  readonly kind: "observed" | "declared" | "boolean";
  readonly codes: Int32Array;
  readonly levels: readonly string[];
}

/** Numbers, with NaN for a missing value, or categories. */
export type Column = Float64Array | Categories;

/** One value of a column, as it appears in a plain row. */
export type Cell = number | string | boolean | null;

export const BOOLEAN_LEVELS: readonly string[] = ["False", "True"];

export function isNumeric(column: Column): column is Float64Array {
  return column instanceof Float64Array;
}

export function columnLength(column: Column): number {
  return isNumeric(column) ? column.length : column.codes.length;
}

export function isMissingAt(column: Column, row: number): boolean {
  return isNumeric(column) ? Number.isNaN(column[row]) : column.codes[row] < 0;
}

export function cellAt(column: Column, row: number): Cell {
  if (isMissingAt(column, row)) return null;
  if (isNumeric(column)) return column[row];
  return column.kind === "boolean" ? column.codes[row] === 1 : column.levels[column.codes[row]];
}

export function sliceColumn(column: Column, start: number, end: number): Column {
  if (isNumeric(column)) return column.subarray(start, end);
  return { ...column, codes: column.codes.subarray(start, end) };
}

/** A column of the same kind as `like`, with every value missing. */
export function missingColumn(like: Column, length: number): Column {
  if (isNumeric(like)) return new Float64Array(length).fill(NaN);
  return { ...like, codes: new Int32Array(length).fill(-1) };
}

/** The values at `rows`, where −1 gives a missing value. */
export function takeRows(column: Column, rows: Int32Array): Column {
  if (!isNumeric(column)) {
    return { ...column, codes: rows.map((row) => (row < 0 ? -1 : column.codes[row])) };
  }
  const values = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) values[i] = rows[i] < 0 ? NaN : column[rows[i]];
  return values;
}

export function joinNumbers(first: Float64Array, second: Float64Array): Float64Array {
  const joined = new Float64Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

export function joinCategories(first: Categories, second: Categories): Categories {
  const levels = [...new Set([...first.levels, ...second.levels])];
  const codeOf = new Map(levels.map((level, code) => [level, code]));
  const recoded = second.levels.map((level) => codeOf.get(level) ?? -1);
  const codes = new Int32Array(first.codes.length + second.codes.length);
  codes.set(first.codes);
  codes.set(
    second.codes.map((code) => recoded[code] ?? -1),
    first.codes.length,
  );
  return { kind: levels.length > first.levels.length ? "observed" : first.kind, codes, levels };
}
