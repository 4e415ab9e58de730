import { type Categories, type Column, ForesailError, type Frame, isNumeric } from "@foresail/core";
import { BOOLEAN_LEVELS, cellAt, isMissingAt, joinWords, quote } from "@foresail/core/internal";
import { columnsRead, type Expression, isCondition, OPERATIONS } from "./expression.js";
import type { Factor } from "./parse-factor.js";

/** A factor's value on each row: missing where an input is, and otherwise finite. */
export function evaluate(factor: Factor, frame: Frame): Column {
  const { expression } = factor;
  if (expression.kind === "column") return frame.column(expression.name);
  const values = compute(expression, frame);
  checkFinite(factor, values, frame);
  if (!isCondition(expression)) return values;
  const codes = new Int32Array(values.map((value) => (Number.isNaN(value) ? -1 : value)));
  return { kind: "boolean", codes, levels: BOOLEAN_LEVELS };
}

/** The same for a factor that is known to be numeric. */
export function evaluateNumbers(factor: Factor, frame: Frame): Float64Array {
  const values = evaluate(factor, frame);
  return isNumeric(values) ? values : compute(factor.expression, frame);
}

function compute(expression: Expression, frame: Frame): Float64Array {
  switch (expression.kind) {
    case "number":
      return new Float64Array(frame.length).fill(expression.value);
    case "column": {
      const column = frame.column(expression.name);
      const isBoolean = !isNumeric(column) && column.kind === "boolean";
      return isBoolean ? indicator(column, "True") : frame.numbers(expression.name);
    }
    case "isLevel":
      return compareWithText(expression, frame);
    case "operation": {
      const [first, second = first] = expression.operands.map((each) => compute(each, frame));
      return combine(OPERATIONS[expression.name], first, second);
    }
  }
}

function combine(
  operate: (a: number, b: number) => number,
  first: Float64Array,
  second: Float64Array,
): Float64Array {
  const result = new Float64Array(first.length);
  for (let row = 0; row < result.length; row++) {
    // A comparison, or a power of 0, would turn a missing value into a known one.
    const isMissing = Number.isNaN(first[row]) || Number.isNaN(second[row]);
    result[row] = isMissing ? NaN : operate(first[row], second[row]);
  }
  return result;
}

function compareWithText(
  { name, level }: { name: string; level: string },
  frame: Frame,
): Float64Array {
  const column = frame.column(name);
  if (!isNumeric(column)) return indicator(column, level);
  throw new ForesailError(
    "INVALID_DATA",
    `Column ${quote(name)} holds numbers, but a term compares it with the text ${quote(level)}. ` +
      "Compare it with a number.",
  );
}

function indicator({ codes, levels }: Categories, level: string): Float64Array {
  const wanted = levels.indexOf(level);
  return new Float64Array(codes).map((code) => (code < 0 ? NaN : Number(code === wanted)));
}

function checkFinite({ text, expression }: Factor, values: Float64Array, frame: Frame): void {
  const names = [...new Set(columnsRead(expression))];
  const inputs = names.map((name) => frame.column(name));
  for (let row = 0; row < values.length; row++) {
    if (Number.isFinite(values[row]) || inputs.some((input) => isMissingAt(input, row))) continue;
    const cells = names.map((name, i) => `${quote(name)} is ${quote(cellAt(inputs[i], row))}`);
    const where = cells.length > 0 ? `, where ${joinWords(cells, "and")}` : "";
    throw new ForesailError(
      "INVALID_DATA",
      `The factor ${quote(text)} is ${values[row]} at ${frame.timestamp(row)}${where}. ` +
        "Change the term or the data so that it is finite on every row.",
    );
  }
}
