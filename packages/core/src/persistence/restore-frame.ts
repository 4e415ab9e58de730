import type { Values } from "../component/slots.js";
import { type Column, columnLength } from "../frame/column.js";
import { CONTENTS, Frame } from "../frame/frame.js";
import type { Layout } from "../frame/layout.js";
import { isPlainObject } from "../plain-object.js";
import { Frequency } from "../time/frequency.js";
import { checkZone } from "../time/zone.js";
import { countOf, quote } from "../wording.js";
import { damaged } from "./damaged.js";

const CATEGORY_KINDS: readonly unknown[] = ["observed", "declared", "boolean"];

interface DecodedParts {
  readonly layout: Values;
  readonly time: unknown;
  readonly columns: unknown;
}

/** Builds a frame from its decoded parts, and throws unless they agree with each other. */
export function restoreFrame(parts: DecodedParts): Frame {
  const layout = restoreLayout(parts.layout);
  const { time } = parts;
  if (!(time instanceof Float64Array) || !isOnGrid(time, layout)) {
    throw damaged(`a frame's times do not rise at its frequency, ${layout.frequency}`);
  }
  return Frame[CONTENTS]({ layout, time, columns: restoreColumns(parts.columns, time.length) });
}

function restoreLayout(fields: Values): Layout {
  const { timeName, target, frequency, timeZone, anchor, merging } = fields;
  const isValid =
    typeof timeName === "string" &&
    typeof frequency === "string" &&
    Number.isFinite(anchor) &&
    isPlainObject(merging) &&
    (target === null || typeof target === "string") &&
    (timeZone === null || typeof timeZone === "string");
  if (!isValid) throw damaged(`a frame has ${quote(fields)} in place of its layout`);
  if (timeZone !== null) checkZone(timeZone);
  return { ...fields, frequency: new Frequency(frequency) } as Layout;
}

function isOnGrid(time: Float64Array, { frequency, timeZone }: Layout): boolean {
  const rises = time.every((each, row) => Number.isFinite(each) && !(each <= time[row - 1]));
  // A zone's rules may have been revised since the model was saved, and it must still open.
  if (!rises || time.length < 2 || timeZone !== null) return rises;
  return frequency.stepsBetween(time[0], time[time.length - 1]) === time.length - 1;
}

function restoreColumns(pairs: unknown, length: number): Map<string, Column> {
  if (!Array.isArray(pairs) || !pairs.every(isNamedPair)) {
    throw damaged("a frame's columns are not pairs of a name and values");
  }
  const columns = new Map<string, Column>();
  for (const [name, column] of pairs) {
    if (columns.has(name)) throw damaged(`a frame has two columns called ${quote(name)}`);
    if (!isColumn(column)) throw damaged(`column ${quote(name)} is neither numbers nor categories`);
    if (columnLength(column) !== length) {
      const values = countOf(columnLength(column), "value");
      throw damaged(`column ${quote(name)} has ${values} for ${countOf(length, "row")}`);
    }
    columns.set(name, column);
  }
  return columns;
}

function isNamedPair(value: unknown): value is [string, unknown] {
  return Array.isArray(value) && value.length === 2 && typeof value[0] === "string";
}

function isColumn(value: unknown): value is Column {
  if (!isPlainObject(value)) return value instanceof Float64Array;
  const { kind, codes, levels } = value;
  return (
    CATEGORY_KINDS.includes(kind) &&
    Array.isArray(levels) &&
    levels.every((level) => typeof level === "string") &&
    codes instanceof Int32Array &&
    codes.every((code) => code >= -1 && code < levels.length)
  );
}
