/** A product of distinct factors, each given by its number, in the order written. */
export type Term = readonly number[];

/** What equal terms have in common, whatever the order of their factors. */
export function keyOf(term: Term): string {
  return term.toSorted((a, b) => a - b).join();
}

/** The terms that part of a formula stands for, in order and without repeats. */
export class TermSet {
  /** Whether the part asks for the intercept (`1`), against it (`0`), or says nothing. */
  intercept: boolean | null;
  readonly #terms = new Map<string, Term>();

  constructor(terms: readonly Term[], intercept: boolean | null = null) {
    this.intercept = intercept;
    this.#include(terms);
  }

  get terms(): Term[] {
    return [...this.#terms.values()];
  }

  get size(): number {
    return this.#terms.size;
  }

  add(other: TermSet): void {
    this.#include(other.terms);
    this.intercept = other.#interceptInSum ?? this.intercept;
  }

  subtract(other: TermSet): void {
    for (const key of other.#terms.keys()) this.#terms.delete(key);
    if (other.#interceptInSum !== null) this.intercept = !other.#interceptInSum;
  }

  /** As in patsy, `a + 0` has no intercept, but `a + (b + 0)` has. */
  get #interceptInSum(): boolean | null {
    return this.intercept === false && this.size > 0 ? null : this.intercept;
  }

  #include(terms: readonly Term[]): void {
    for (const term of terms) {
      const key = keyOf(term);
      if (!this.#terms.has(key)) this.#terms.set(key, term);
    }
  }
}
