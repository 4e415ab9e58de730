import { inputOf, type PartInput, type PartReader } from "@foresail/features/internal";
import type { Equation, Term } from "./equation/equation.js";
import type { KnownValues, Offsets } from "./known-values.js";

/** Evaluates one equation on one series, from what is known at given offsets. */
export class ModelReader {
  readonly #equation: Equation;
  readonly #readers: readonly (readonly PartReader[])[];

  constructor(equation: Equation, known: KnownValues, offsets: Offsets) {
    this.#equation = equation;
    this.#readers = equation.terms.map(({ factors }) =>
      factors.map(({ part }) => known.reader(part, offsets)),
    );
  }

  /** NaN if any input is missing. */
  valueAt(row: number): number {
    const { intercept, terms } = this.#equation;
    let value = intercept;
    for (let term = 0; term < terms.length; term++) {
      value += terms[term].coefficient * this.termAt(term, row);
    }
    return value;
  }

  /** A term's value before its coefficient. */
  termAt(term: number, row: number): number {
    const { factors } = this.#equation.terms[term];
    let product = 1;
    for (let index = 0; index < factors.length; index++) {
      const { center, spread } = factors[index];
      product *= (this.#readers[term][index](row) - center) / spread;
    }
    return product;
  }

  /** The first input that has no value for a row. */
  missingInput(row: number): PartInput | undefined {
    const factors = this.#equation.terms.flatMap((term) => term.factors);
    const index = this.#readers.flat().findIndex((read) => Number.isNaN(read(row)));
    return index < 0 ? undefined : (inputOf(factors[index].part) ?? undefined);
  }
}

export function inputsOf(terms: readonly Term[]): PartInput[] {
  return terms.flatMap(({ factors }) => factors.flatMap(({ part }) => inputOf(part) ?? []));
}

/** The columns that a term reads, once each. */
export function columnsOf(term: Term): string[] {
  return [...new Set(inputsOf([term]).map(({ column }) => column))];
}
