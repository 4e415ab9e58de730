import {
  type Categories,
  type Column,
  ForesailError,
  type Frame,
  isNumeric,
  warn,
} from "@foresail/core";
import { isDecimal, quote, quoteNames } from "@foresail/core/internal";
import { evaluate } from "./evaluate.js";
import type { Factor } from "./parse-factor.js";

/** The code of a value that is known, but is none of a factor's levels. */
const UNSEEN = -2;
/** The code of a missing value, as in `Categories`. */
export const MISSING = -1;

/** A factor's levels in order, or null if it is numeric. Only the frame's own rows count. */
export function learnLevels(factor: Factor, frame: Frame): readonly string[] | null {
  const values = evaluate(factor, frame);
  if (isNumeric(values) && !factor.isCategorical) return null;
  const column = asCategories(values);
  if (factor.statedLevels) {
    checkStatedLevels(factor, column, frame);
    return factor.statedLevels;
  }
  if (column.kind !== "observed") return column.levels;

  const present = Array.from(new Set(column.codes), (code) => column.levels[code]).filter(
    (level) => level !== undefined,
  );
  if (present.length === 0) {
    const reason = `${describe(factor)} has no values in the training rows.`;
    throw new ForesailError("NOT_ENOUGH_DATA", `${reason} Give it some, or leave it out.`);
  }
  if (isNumeric(values)) return present.sort((a, b) => Number(a) - Number(b));
  const word = factor.isCategorical ? undefined : strayWord(present, column.levels);
  if (word !== undefined) throw strayWordError(factor, word, timeOf(word, column, frame));
  return present.sort();
}

/** Each row's place among the learned `levels`, or `MISSING`, or `UNSEEN` with a warning. */
export function encodeLevels(factor: Factor, levels: readonly string[], frame: Frame): Int32Array {
  const column = asCategories(evaluate(factor, frame));
  const codes = recode(column, levels);
  if (!codes.includes(UNSEEN)) return codes;

  const unseen = new Set(column.codes.filter((_, row) => codes[row] === UNSEEN));
  const names = quoteNames(Array.from(unseen, (code) => column.levels[code]));
  const finding = factor.statedLevels ? "outside its stated levels" : "not seen in training";
  // No timestamp, so that forecasting row by row gives one warning and not one for each row.
  warn(
    "UNSEEN_LEVEL",
    `${describe(factor)} has values ${finding}, which have no effect: ${names}.`,
  );
  return codes;
}

function asCategories(column: Column): Categories {
  if (!isNumeric(column)) return column;
  const codeOf = new Map<number, number>();
  const codes = new Int32Array(column.length).fill(MISSING);
  for (let row = 0; row < codes.length; row++) {
    if (Number.isNaN(column[row])) continue;
    codes[row] = codeOf.get(column[row]) ?? codeOf.size;
    codeOf.set(column[row], codes[row]);
  }
  return { kind: "observed", codes, levels: Array.from(codeOf.keys(), String) };
}

/** Levels are matched by text, because each table numbers its own. */
function recode(column: Categories, levels: readonly string[]): Int32Array {
  const { codes } = column;
  if (column.levels.every((level, code) => level === levels[code])) return codes;
  const codeOf = new Map(levels.map((level, code) => [level, code]));
  const recoded = column.levels.map((level) => codeOf.get(level) ?? UNSEEN);
  return codes.map((code) => (code < 0 ? MISSING : recoded[code]));
}

function checkStatedLevels(factor: Factor, column: Categories, frame: Frame): void {
  const levels = factor.statedLevels ?? [];
  const row = recode(column, levels).indexOf(UNSEEN);
  if (row < 0) return;
  throw new ForesailError(
    "INVALID_DATA",
    `${describe(factor)} has ${quote(column.levels[column.codes[row]])} at ` +
      `${frame.timestamp(row)}, but its stated levels are ${quoteNames(levels)}. ` +
      "Add it to them, or correct it.",
  );
}

/** The word that made a column of numbers be read as categories, if that is what happened. */
function strayWord(present: readonly string[], all: readonly string[]): string | undefined {
  const words = present.filter((level) => !isDecimal(level));
  if (words.length >= present.length / 2) return undefined;
  // A word in later rows counts too, or early folds would quietly get a dummy for each number.
  return words[0] ?? all.find((level) => !isDecimal(level));
}

function timeOf(level: string, column: Categories, frame: Frame): string {
  const row = column.codes.indexOf(column.levels.indexOf(level));
  return row < 0 ? "outside the training rows" : `at ${frame.timestamp(row)}`;
}

function strayWordError(factor: Factor, word: string, when: string): ForesailError {
  return new ForesailError(
    "INVALID_DATA",
    `${describe(factor)} holds numbers, but has ${quote(word)} ${when}. Correct it or leave it ` +
      "empty. If the values are categories, wrap the column in C(…) in a formula.",
  );
}

function describe({ expression, text }: Factor): string {
  if (expression.kind === "column") return `Column ${quote(expression.name)}`;
  return `The factor ${quote(text)}`;
}
