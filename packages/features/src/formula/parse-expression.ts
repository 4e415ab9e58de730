import { BOOLEAN_LEVELS, countOf, quote, suggest } from "@foresail/core/internal";
import {
  COMPARISON_NAMES,
  type Expression,
  FUNCTION_NAMES,
  OPERATIONS,
  type Operation,
} from "./expression.js";
import { readLiteral } from "./literals.js";
import type { TermReader, Token } from "./term-reader.js";

/** Arithmetic with Python's precedence, and at most one comparison. */
export function parseExpression(reader: TermReader): Expression {
  const left = parseSum(reader);
  const comparison = reader.accept(...COMPARISON_NAMES);
  if (!comparison) return left;
  const isEquality = comparison === "==" || comparison === "!=";
  if (isEquality && left.kind === "column" && reader.peek().kind === "text") {
    const isLevel: Expression = { kind: "isLevel", name: left.name, level: parseText(reader) };
    return operation(comparison, isLevel, constant(1));
  }
  return operation(comparison, left, parseSum(reader));
}

/** A column's name, or a call. */
export function parseNamed(reader: TermReader): Expression {
  const token = reader.take();
  const name = token.source;
  if (reader.peek().source !== "(") {
    if (!name.includes(".")) return { kind: "column", name };
    const problem = `Call ${name} with parentheses or, if it is a column, write Q('${name}').`;
    throw reader.error("INVALID_PARAMETER", problem, token);
  }
  if (name === "Q") return { kind: "column", name: reader.inParentheses(() => parseText(reader)) };
  if (name === "I") return reader.inParentheses(() => parseExpression(reader));
  return parseCall(reader, token);
}

function parseSum(reader: TermReader): Expression {
  let sum = parseProduct(reader);
  for (let sign = reader.accept("+", "-"); sign; sign = reader.accept("+", "-")) {
    sum = operation(sign, sum, parseProduct(reader));
  }
  return sum;
}

function parseProduct(reader: TermReader): Expression {
  let product = parseSigned(reader);
  for (let sign = reader.accept("*", "/"); sign; sign = reader.accept("*", "/")) {
    product = operation(sign, product, parseSigned(reader));
  }
  return product;
}

function parseSigned(reader: TermReader): Expression {
  const parseRest = (): Expression => reader.nested(() => parseSigned(reader));
  const sign = reader.accept("+", "-");
  if (sign) return operation(sign, constant(0), parseRest());
  const base = parseOperand(reader);
  return reader.accept("**") ? operation("power", base, parseRest()) : base;
}

function parseOperand(reader: TermReader): Expression {
  const { kind, source } = reader.peek();
  if (source === "(") return reader.inParentheses(() => parseExpression(reader));
  if (kind === "number") return constant(Number(reader.take().source));
  if (reader.accept(...BOOLEAN_LEVELS)) return constant(BOOLEAN_LEVELS.indexOf(source));
  if (kind === "name") return parseNamed(reader);
  throw reader.unexpected("a column or a number");
}

function parseCall(reader: TermReader, callee: Token): Expression {
  const name = functionNamed(reader, callee);
  const operands = reader.inParentheses(() => {
    const list = [parseExpression(reader)];
    while (reader.accept(",")) list.push(parseExpression(reader));
    return list;
  });
  const wanted = OPERATIONS[name].length;
  if (operands.length === wanted) return operation(name, ...operands);
  const problem = `${callee.source} takes ${countOf(wanted, "argument")}, not ${operands.length}.`;
  throw reader.error("INVALID_PARAMETER", problem, callee);
}

function functionNamed(reader: TermReader, callee: Token): Operation {
  const bareName = callee.source.replace(/^(np|numpy)\./, "");
  const name = FUNCTION_NAMES.find((each) => each === bareName);
  if (name) return name;
  if (callee.source === "C") {
    const problem = "C(…) cannot stand inside a call. Multiply by it with a colon, as in C(a):x.";
    throw reader.error("INVALID_PARAMETER", problem, callee);
  }
  const hint = suggest(bareName, FUNCTION_NAMES);
  const problem = `There is no function ${quote(callee.source)}. ${hint}`;
  throw reader.error("UNKNOWN_NAME", problem, callee);
}

function parseText(reader: TermReader): string {
  if (reader.peek().kind !== "text") throw reader.unexpected("a name in quotes");
  return readLiteral(reader.take().source);
}

function operation(name: Operation, ...operands: Expression[]): Expression {
  return { kind: "operation", name, operands };
}

function constant(value: number): Expression {
  return { kind: "number", value };
}
