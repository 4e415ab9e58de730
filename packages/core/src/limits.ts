import { ForesailError } from "./errors.js";
import { checkOptionNames } from "./option-names.js";
import { quote } from "./wording.js";

/** Sizes past which input is refused at once, before it can exhaust the memory. */
export interface Limits {
  /** The rows of a series, once its gaps are filled. */
  readonly rows: number;
  /** The empty rows that one gap may add, if they also outnumber the rows that were given. */
  readonly gapRows: number;
  /** The steps of one forecast. */
  readonly horizon: number;
  /** The columns of a design. */
  readonly columns: number;
  /** Its rows times its columns. */
  readonly cells: number;
  /** The candidates of one search. */
  readonly candidates: number;
  /** How deep a config, a formula, a JSON table or a saved model may nest. */
  readonly nesting: number;
  /** The bytes that a compressed file, or the shared lists of a saved model, may unpack to. */
  readonly unpackedBytes: number;
  /** The values in a config, once the aliases of YAML are written out. */
  readonly configValues: number;
}

const DEFAULTS: Limits = {
  rows: 10_000_000,
  gapRows: 100_000,
  horizon: 1_000_000,
  columns: 10_000,
  cells: 500_000_000,
  candidates: 100_000,
  nesting: 100,
  unpackedBytes: 500_000_000,
  configValues: 2_000_000,
};

let current = DEFAULTS;

export function getLimits(): Limits {
  return { ...current };
}

/** Changes some limits for the whole process, and returns all of them as they were. */
export function setLimits(changes: Partial<Limits>): Limits {
  checkOptionNames("setLimits", changes, Object.keys(DEFAULTS) as (keyof Limits)[]);
  for (const [name, value] of Object.entries(changes)) {
    if (typeof value === "number" && value >= 1) continue;
    const reason = `The limit ${name} must be a number of at least 1, but got ${quote(value)}.`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  const previous = getLimits();
  current = { ...current, ...changes };
  return previous;
}

export function exceedsLimit(name: keyof Limits, amount: number): boolean {
  return amount > current[name];
}

/** `finding` says how large the input is, and `remedy` what to do besides raising the limit. */
export function limitError(name: keyof Limits, finding: string, remedy: string): ForesailError {
  const reason = `${finding}, and the limit is ${current[name]}. ${remedy}`;
  return new ForesailError("LIMIT_EXCEEDED", reason, { option: `setLimits({ ${name} })` });
}

/** Refuses a block of columns before it is made. */
export function checkDesignSize(rows: number, columns: number): void {
  const remedy = "Use fewer terms, lags or harmonics, or less history.";
  if (exceedsLimit("columns", columns)) {
    throw limitError("columns", `The design would have ${columns} columns`, remedy);
  }
  if (exceedsLimit("cells", rows * columns)) {
    const finding = `The design would have ${rows} rows by ${columns} columns, or ${rows * columns} cells`;
    throw limitError("cells", finding, remedy);
  }
}

export function checkHorizon(steps: number): void {
  if (!exceedsLimit("horizon", steps)) return;
  throw limitError("horizon", `The horizon is ${steps} steps`, "Ask for fewer.");
}
