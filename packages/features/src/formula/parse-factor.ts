import { BOOLEAN_LEVELS, exceedsLimit, limitError, quote } from "@foresail/core/internal";
import type { Expression } from "./expression.js";
import { MOST_TOKENS_IN_ARITHMETIC } from "./limits.js";
import { readLiteral } from "./literals.js";
import { parseExpression, parseNamed } from "./parse-expression.js";
import type { TermReader } from "./term-reader.js";

/** One of the things that a term multiplies together. */
export interface Factor {
  /** As written, spaces aside. It identifies the factor and names its columns. */
  readonly text: string;
  readonly expression: Expression;
  /** Whether `C(…)` asks for categories. Without it, the data decide. */
  readonly isCategorical: boolean;
  readonly statedLevels: readonly string[] | null;
}

export function parseFactor(reader: TermReader): Factor {
  const start = reader.position;
  const isCategorical = reader.peek().source === "C" && reader.peek(1).source === "(";
  if (!isCategorical) {
    const expression = parseBounded(reader, parseNamed);
    return { text: reader.textSince(start), expression, isCategorical, statedLevels: null };
  }
  reader.take();
  const contents = reader.inParentheses(() => ({
    expression: parseBounded(reader, parseExpression),
    statedLevels: reader.accept(",") ? parseLevels(reader) : null,
  }));
  return { text: reader.textSince(start), isCategorical, ...contents };
}

/** A long sum has no brackets, yet makes as deep a tree as it has operators. */
function parseBounded(reader: TermReader, parse: (reader: TermReader) => Expression): Expression {
  const [start, first] = [reader.position, reader.peek()];
  const expression = parse(reader);
  if (reader.position - start <= MOST_TOKENS_IN_ARITHMETIC) return expression;
  const problem =
    `The arithmetic has over ${MOST_TOKENS_IN_ARITHMETIC} names, numbers and signs. ` +
    "Compute it beforehand, as a column.";
  throw reader.error("LIMIT_EXCEEDED", problem, first);
}

function parseLevels(reader: TermReader): string[] {
  if (!reader.accept("levels")) {
    throw reader.unexpected(
      "levels=[…]",
      "C has no other option; its first level is the reference.",
    );
  }
  reader.expect("=");
  const first = reader.peek();
  const levels = reader.accept("list")
    ? reader.inParentheses(() => parseSequence(reader))
    : parseSequence(reader);
  if (levels.length === 0) throw reader.error("INVALID_PARAMETER", "Give some levels.", first);

  const seen = new Set<string>();
  for (const level of levels) {
    if (seen.has(level)) {
      const problem = `The level ${quote(level)} is listed twice. Keep one.`;
      throw reader.error("INVALID_PARAMETER", problem, first);
    }
    seen.add(level);
  }
  return levels;
}

function parseSequence(reader: TermReader): string[] {
  if (reader.accept("range")) return reader.inParentheses(() => parseRange(reader));
  if (!reader.accept("[")) throw reader.unexpected("a list such as ['a', 'b'] or range(1, 13)");
  const levels: string[] = [];
  while (reader.peek().source !== "]") {
    levels.push(parseLevel(reader));
    if (!reader.accept(",")) break;
  }
  reader.expect("]");
  return levels;
}

function parseLevel(reader: TermReader): string {
  if (reader.peek().kind === "text") return readLiteral(reader.take().source);
  return (
    reader.accept(...BOOLEAN_LEVELS) ??
    String(parseNumber(reader, "quoted text, a number, True or False", Number.isFinite))
  );
}

function parseRange(reader: TermReader): string[] {
  const parseEnd = (): number => parseNumber(reader, "a whole number", Number.isSafeInteger);
  const first = parseEnd();
  const [start, stop] = reader.accept(",") ? [first, parseEnd()] : [0, first];
  if (exceedsLimit("columns", stop - start)) {
    const { reason, option } = limitError(
      "columns",
      `The range has ${stop - start} levels`,
      "Shorten it.",
    );
    throw reader.error("LIMIT_EXCEEDED", reason).with({ option });
  }
  return Array.from({ length: stop - start }, (_, step) => String(start + step));
}

function parseNumber(reader: TermReader, wanted: string, fits: (x: number) => boolean): number {
  const sign = reader.accept("+", "-") === "-" ? -1 : 1;
  const { kind, source } = reader.peek();
  if (kind !== "number" || !fits(Number(source))) throw reader.unexpected(wanted);
  return sign * Number(reader.take().source);
}
