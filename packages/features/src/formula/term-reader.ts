import { type ErrorCode, ForesailError } from "@foresail/core";
import { exceedsLimit, limitError, quote } from "@foresail/core/internal";
import { IDENTIFIER } from "./literals.js";

export interface Token {
  readonly kind: "text" | "name" | "number" | "symbol" | "end";
  /** As written, so a text has its quotes. */
  readonly source: string;
  readonly offset: number;
}

const PATTERNS: readonly (readonly [Token["kind"], RegExp])[] = [
  ["text", /'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"/sy],
  ["name", new RegExp(`${IDENTIFIER.source}(?:\\.${IDENTIFIER.source})?`, "uy")],
  ["number", /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy],
  ["symbol", /\*\*|[<>=!]=|\S/uy],
];
const SPACE = /\s*/y;
const OPERATOR = /^(?:[-+*/<>]|\*\*|[<>=!]=)$/;

/** Walks through the tokens of one entry of a formula, and words the errors about it. */
export class TermReader {
  readonly #term: string;
  readonly #tokens: readonly Token[];
  #position = 0;
  #depth = 0;

  constructor(term: string) {
    this.#term = term;
    this.#tokens = tokenize(term);
  }

  /** How many tokens have been taken. */
  get position(): number {
    return this.#position;
  }

  peek(ahead = 0): Token {
    return this.#tokens[Math.min(this.#position + ahead, this.#tokens.length - 1)];
  }

  take(): Token {
    const token = this.peek();
    this.#position++;
    return token;
  }

  /** Takes the next token if it is one of `choices`. */
  accept<Choice extends string>(...choices: readonly Choice[]): Choice | undefined {
    const { source } = this.peek();
    const choice = choices.find((each) => each === source);
    if (choice !== undefined) this.#position++;
    return choice;
  }

  expect(source: string): void {
    if (!this.accept(source)) throw this.unexpected(quote(source));
  }

  /** Reads `(`, then whatever `read` does, then `)`. */
  inParentheses<Result>(read: () => Result): Result {
    this.expect("(");
    const result = this.nested(read);
    this.expect(")");
    return result;
  }

  /** All recursion goes through here, so that no text can overflow the stack. */
  nested<Result>(read: () => Result): Result {
    if (exceedsLimit("nesting", ++this.#depth)) {
      const { reason, option } = limitError(
        "nesting",
        `It nests ${this.#depth} deep`,
        "Simplify it.",
      );
      throw this.error("LIMIT_EXCEEDED", reason).with({ option });
    }
    const result = read();
    this.#depth--;
    return result;
  }

  /** The tokens taken since `start`, spaced as patsy spaces them in the names of columns. */
  textSince(start: number): string {
    let text = "";
    let followsOperand = false;
    for (const { kind, source } of this.#tokens.slice(start, this.#position)) {
      if (followsOperand && OPERATOR.test(source)) text += ` ${source} `;
      else text += source === "," ? ", " : source;
      followsOperand = kind !== "symbol" || source === ")";
    }
    return text;
  }

  unexpected(wanted: string, remedy = ""): ForesailError {
    const { kind, source } = this.peek();
    const isOpenQuote = source === "'" || source === '"';
    if (isOpenQuote) return this.error("INVALID_PARAMETER", "This quote is never closed.");
    const found = kind === "end" ? "the term ends" : `found ${quote(source)}`;
    return this.error("INVALID_PARAMETER", `Expected ${wanted}, but ${found}. ${remedy}`.trim());
  }

  error(code: ErrorCode, problem: string, at: Token = this.peek()): ForesailError {
    const where = `Cannot read the term ${quote(this.#term)} at position ${at.offset + 1}.`;
    return new ForesailError(code, `${where} ${problem}`);
  }
}

function tokenize(term: string): Token[] {
  const tokens: Token[] = [];
  let offset = endOfMatch(SPACE, term, 0);
  while (offset < term.length) {
    for (const [kind, pattern] of PATTERNS) {
      const end = endOfMatch(pattern, term, offset);
      if (end === offset) continue;
      tokens.push({ kind, source: term.slice(offset, end), offset });
      offset = endOfMatch(SPACE, term, end);
      break;
    }
  }
  tokens.push({ kind: "end", source: "", offset });
  return tokens;
}

function endOfMatch(sticky: RegExp, text: string, offset: number): number {
  sticky.lastIndex = offset;
  return sticky.test(text) ? sticky.lastIndex : offset;
}
