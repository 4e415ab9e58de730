import { ForesailError } from "@foresail/core";
import { checkDesignSize, quote } from "@foresail/core/internal";
import type { Coding } from "./choose-dummies.js";
import { MISSING } from "./levels.js";
import type { Factor } from "./parse-factor.js";

/** The name of the column of ones. */
export const INTERCEPT = "Intercept";

export interface LearnedFactor extends Factor {
  /** Null for a numeric factor. */
  readonly levels: readonly string[] | null;
}

/** A column for each combination of some factors' dummies. The first factor varies fastest. */
export interface Block {
  readonly names: readonly string[];
  /** All its factors, numeric ones too. */
  readonly term: readonly number[];
  readonly dummies: readonly Dummies[];
}

interface Dummies {
  readonly factor: number;
  /** The code of the first level that has a column: 1 if the reference level has none. */
  readonly first: number;
  readonly count: number;
}

/** Plans the blocks of one design, and holds them to its limits. */
export class BlockPlanner {
  readonly #factors: readonly LearnedFactor[];
  readonly #rows: number;
  readonly #names = new Set<string>();

  constructor(factors: readonly LearnedFactor[], rows: number) {
    this.#factors = factors;
    this.#rows = rows;
  }

  plan({ term, full }: Coding): Block {
    const dummies: Dummies[] = [];
    const labels = term.map((factor) => {
      const { text, levels } = this.#factors[factor];
      if (!levels) return [text];
      const [first, mark] = full.includes(factor) ? [0, ""] : [1, "T."];
      dummies.push({ factor, first, count: levels.length - first });
      return levels.slice(first).map((level) => `${text}[${mark}${level}]`);
    });
    const count = labels.reduce((product, { length }) => product * length, 1);
    this.#checkRoom(term, count);

    const names = count === 0 ? [] : crossLabels(labels);
    for (const name of names) this.reserve(name);
    return { names, term, dummies };
  }

  /** Claims a name. A second column by that name would silently replace the first. */
  reserve(name: string): void {
    if (this.#names.has(name)) {
      const reason = `Two columns would be called ${quote(name)}. Rename the input column.`;
      throw new ForesailError("INVALID_DATA", reason);
    }
    this.#names.add(name);
  }

  #checkRoom(term: readonly number[], count: number): void {
    try {
      checkDesignSize(this.#rows, this.#names.size + count);
    } catch (error) {
      if (!(error instanceof ForesailError)) throw error;
      const text = term.map((factor) => this.#factors[factor].text).join(":");
      throw new ForesailError(error.code, `At the term ${quote(text)}: ${error.reason}`, error);
    }
  }
}

function crossLabels(labels: readonly string[][]): string[] {
  if (labels.length === 0) return [INTERCEPT];
  return labels.reduce((heads, tails) =>
    tails.flatMap((tail) => heads.map((head) => `${head}:${tail}`)),
  );
}

/**
 * Hands out columns of zeros for the dummies of some blocks. They are cut from one array, since the
 * system gives a large one no memory until it is written to, and dummies hardly are.
 */
export function zerosFor(blocks: readonly Block[], rows: number): () => Float64Array {
  const count = blocks.reduce((sum, x) => sum + (x.dummies.length > 0 ? x.names.length : 0), 0);
  const zeros = new Float64Array(count * rows);
  let taken = 0;
  return () => zeros.subarray(taken * rows, ++taken * rows);
}

/** The block's columns: its dummies times `weights`. `codesOf` gives a factor's level by row. */
export function fillBlock(
  { names, dummies }: Block,
  codesOf: (factor: number) => Int32Array,
  weights: Float64Array,
  nextZeros: () => Float64Array,
): Float64Array[] {
  if (dummies.length === 0) return [weights];
  const codes = dummies.map(({ factor }) => codesOf(factor));
  const columns = names.map(nextZeros);
  // A row is zero in all columns but one at most, so only that one is written.
  for (let row = 0; row < weights.length; row++) {
    let isMissing = Number.isNaN(weights[row]);
    let hasColumn = true;
    let column = 0;
    for (let i = dummies.length - 1; i >= 0; i--) {
      const { first, count } = dummies[i];
      const code = codes[i][row];
      isMissing ||= code === MISSING;
      hasColumn &&= code >= first && code < first + count;
      column = column * count + code - first;
    }
    if (isMissing) for (const each of columns) each[row] = NaN;
    else if (hasColumn) columns[column][row] = weights[row];
  }
  return columns;
}
