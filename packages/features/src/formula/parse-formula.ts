import { BOOLEAN_LEVELS } from "@foresail/core/internal";
import { MOST_FACTORS_IN_TERM, MOST_TERMS } from "./limits.js";
import { type Factor, parseFactor } from "./parse-factor.js";
import { TermReader } from "./term-reader.js";
import { type Term, TermSet } from "./term-set.js";

/** A formula multiplied out. The intercept is the term without factors. */
export interface ParsedFormula {
  /** Only those that a term uses. */
  readonly factors: readonly Factor[];
  readonly terms: readonly Term[];
}

const QUOTING_ADVICE = "Put arithmetic in I(…), and a name with other characters in Q('…').";

/** Reads the entries as one sum, so an entry can remove what an earlier one added. */
export function parseFormula(entries: readonly string[]): ParsedFormula {
  const written = new FactorList();
  const sum = new TermSet([], true);
  for (const entry of entries) new EntryParser(entry, written).addTo(sum);

  const used = new FactorList();
  const terms = sum.terms.map((term) => term.map((id) => used.idOf(written.factors[id])));
  return { factors: used.factors, terms: sum.intercept ? [[], ...terms] : terms };
}

/** Numbers factors by their first appearance. */
class FactorList {
  readonly factors: Factor[] = [];
  readonly #ids = new Map<string, number>();

  idOf(factor: Factor): number {
    const id = this.#ids.get(factor.text) ?? this.factors.push(factor) - 1;
    this.#ids.set(factor.text, id);
    return id;
  }
}

/** patsy's operators, from the loosest to the tightest: `+ -`, `* /`, `:`, `**`. */
class EntryParser {
  readonly #reader: TermReader;
  readonly #factors: FactorList;

  constructor(entry: string, factors: FactorList) {
    this.#reader = new TermReader(entry);
    this.#factors = factors;
  }

  addTo(sum: TermSet): void {
    this.#sum(sum);
    if (this.#reader.peek().kind === "end") return;
    throw this.#reader.unexpected("+, -, *, /, : or **", QUOTING_ADVICE);
  }

  #sum(sum: TermSet): TermSet {
    const reader = this.#reader;
    do {
      reader.accept("+");
      if (reader.accept("-")) sum.subtract(this.#product());
      else sum.add(this.#product());
      this.#checkCount(sum.size);
    } while (["+", "-"].includes(reader.peek().source));
    return sum;
  }

  /** `a*b` is `a + b + a:b`, and `(a + b)/c` is `a + b + a:b:c`. */
  #product(): TermSet {
    const reader = this.#reader;
    let left = this.#interaction();
    for (let sign = reader.accept("*", "/"); sign; sign = reader.accept("*", "/")) {
      const right = this.#interaction();
      const outer = sign === "*" ? left : new TermSet([left.terms.flat()], left.intercept);
      const alone = sign === "*" ? [...left.terms, ...right.terms] : left.terms;
      left = new TermSet([...alone, ...this.#multiply(outer, right).terms]);
    }
    return left;
  }

  #interaction(): TermSet {
    let left = this.#power();
    while (this.#reader.accept(":")) left = this.#multiply(left, this.#power());
    return left;
  }

  /** `(a + b + c)**2` holds every product of up to two of its terms. */
  #power(): TermSet {
    const base = this.#operand();
    if (!this.#reader.accept("**")) return base;
    if (!/^[1-9]\d*$/.test(this.#reader.peek().source)) {
      throw this.#reader.unexpected("a whole number above 0", QUOTING_ADVICE);
    }
    const exponent = Math.min(Number(this.#reader.take().source), base.size);
    this.#checkHasNoIntercept(base);
    const all = new TermSet(base.terms);
    let highest = base;
    for (let degree = 2; degree <= exponent; degree++) {
      highest = this.#multiply(base, highest);
      all.add(highest);
    }
    return all;
  }

  #operand(): TermSet {
    const reader = this.#reader;
    const { kind, source } = reader.peek();
    if (source === "(") return reader.inParentheses(() => this.#sum(new TermSet([])));
    if (reader.accept("0", "1")) return new TermSet([], source === "1");
    if (kind !== "name" || BOOLEAN_LEVELS.includes(source)) {
      throw reader.unexpected("a column, a call, 0 or 1", kind === "end" ? "" : QUOTING_ADVICE);
    }
    return new TermSet([[this.#factors.idOf(parseFactor(reader))]]);
  }

  #multiply(left: TermSet, right: TermSet): TermSet {
    this.#checkHasNoIntercept(left);
    this.#checkHasNoIntercept(right);
    this.#checkCount(left.size * right.size);
    const seconds = right.terms;
    const products = left.terms.flatMap((a) => seconds.map((b) => [...new Set([...a, ...b])]));
    if (products.every((term) => term.length <= MOST_FACTORS_IN_TERM)) return new TermSet(products);
    const problem = `It multiplies over ${MOST_FACTORS_IN_TERM} factors together. Use fewer.`;
    throw this.#reader.error("LIMIT_EXCEEDED", problem);
  }

  #checkHasNoIntercept({ intercept }: TermSet): void {
    if (!intercept) return;
    const problem = "The intercept, 1, cannot be part of a product. Add it by itself.";
    throw this.#reader.error("INVALID_PARAMETER", problem);
  }

  #checkCount(terms: number): void {
    if (terms <= MOST_TERMS) return;
    const problem = `The formula multiplies out to over ${MOST_TERMS} terms. Use fewer.`;
    throw this.#reader.error("LIMIT_EXCEEDED", problem);
  }
}
