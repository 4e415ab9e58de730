import { meanOf } from "@foresail/regression/internal";
import { pick, pickCandidates, placesWhere, type Table } from "./table.js";
import { errorsOf, type SearchPlan, searchTerms } from "./term-search.js";
import { meanSquareAbout, recencyWeights } from "./weights.js";

const BLOCKS = 5;

/**
 * The errors on each block of time of a whole search on the other blocks. Unlike a model's own
 * residuals, they pay for having chosen the terms.
 */
export class HeldOutErrors {
  /** For each block and each number of terms, the errors on the block's rows. */
  readonly #blocks: readonly Float64Array[][];
  /** For each number of terms, each block's mean absolute error. */
  readonly #losses: readonly Float64Array[];

  /** The table must have two rows or more. */
  constructor(table: Table, plan: SearchPlan) {
    const count = Math.min(BLOCKS, table.y.length);
    // Half a row more keeps rounding from moving a row across the edge of a block.
    const blockOf = table.recency.map((share) =>
      Math.floor(count * (share + 0.5 / table.y.length)),
    );
    const weights = recencyWeights(table.recency);
    this.#blocks = Array.from({ length: count }, (_, block) => {
      const others = weights.map((weight, row) => (blockOf[row] === block ? 0 : weight));
      const rows = placesWhere(blockOf.length, (row) => blockOf[row] === block);
      const path = searchTerms(table, others, plan);
      const onBlock = { ...path, terms: pickCandidates(path.terms, rows) };
      const y = pick(table.y, rows);
      return path.stages.map((_, size) => errorsOf(onBlock, y, size));
    });
    const longest = Math.max(...this.#blocks.map((stages) => stages.length));
    this.#losses = Array.from({ length: longest }, (_, size) =>
      Float64Array.from(this.#errorsByBlock(size), (errors) => meanOf(errors.map(Math.abs), null)),
    );
  }

  /** The number of terms with the least error. */
  get bestSize(): number {
    const means = this.#losses.map((losses) => meanOf(losses, null));
    return means.indexOf(Math.min(...means));
  }

  /** The most terms whose error is within a standard error of the least. Infinity if all are. */
  get largestSafeSize(): number {
    const best = this.#losses[this.bestSize];
    const size = this.#losses.findLastIndex((losses) => {
      const excess = losses.map((loss, block) => loss - best[block]);
      const mean = meanOf(excess, null);
      return mean <= Math.sqrt(meanSquareAbout(mean, excess, null) / (excess.length - 1));
    });
    return size === this.#losses.length - 1 ? Infinity : size;
  }

  /** Those of models with up to this many terms. */
  errors(size: number): Float64Array {
    return Float64Array.from(this.#errorsByBlock(size).flatMap((errors) => [...errors]));
  }

  #errorsByBlock(size: number): Float64Array[] {
    return this.#blocks.map((stages) => stages[Math.min(size, stages.length - 1)]);
  }
}
