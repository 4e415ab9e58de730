import { type Component, ForesailError, param } from "@foresail/core";
import { canonicalJson, NumberRange, quote } from "@foresail/core/internal";
import { mersenne } from "pure-rand/generator/mersenne";
import { type Axis, readAxes, valuesAt } from "./axes.js";
import { drawCandidates, drawIndexes } from "./draw.js";
import type { Candidate, Grids } from "./grid.js";

export const seedParam = param.integer({ min: 0, below: 2 ** 32 }).default(0);

/**
 * The candidates that some grids stand for, made only when asked for. Grids come in the order
 * given; within one, addresses are sorted and the last varies fastest.
 */
export class ParameterGrid<P extends Component = Component> implements Iterable<Candidate> {
  /** Whether any value is a range. If so, candidates can be sampled but not listed. */
  readonly hasRanges: boolean;
  /** The number of candidates: rounded above 2^53, and Infinity if there are ranges. */
  readonly size: number;
  readonly #pipeline: Component;
  readonly #grids: readonly (readonly Axis[])[];

  constructor(pipeline: P, grids?: NoInfer<Grids<P>>) {
    const given: readonly unknown[] = Array.isArray(grids) ? grids : [grids];
    if (given.length === 0) {
      const reason = "The list of grids is empty. Give at least one; {} is the pipeline as it is.";
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
    this.#pipeline = pipeline.clone();
    this.#grids = distinct(given.map((grid) => readAxes(this.#pipeline, grid ?? {})));
    this.hasRanges = this.#grids.flat().some(({ choices }) => choices instanceof NumberRange);
    this.size = this.hasRanges ? Infinity : Number(this.#exactSize());
  }

  /** The candidate at this place in the order, counted from 0. */
  at(index: number | bigint): Candidate {
    let rest = typeof index === "bigint" || Number.isInteger(index) ? BigInt(index) : -1n;
    for (const axes of this.#grids) {
      const size = sizeOf(axes);
      if (rest >= 0n && rest < size) return candidateAt(axes, rest);
      rest -= size;
    }
    const reason = `There is no candidate ${quote(index)}. Give a whole number from 0 to ${this.#exactSize() - 1n}.`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  }

  *[Symbol.iterator](): Iterator<Candidate> {
    for (const axes of this.#grids) {
      const size = sizeOf(axes);
      for (let index = 0n; index < size; index++) yield candidateAt(axes, index);
    }
  }

  /** A uniform sample without replacement, or every candidate if there are no more than `count`. */
  sample(count: number, seed?: number): Candidate[] {
    param.integer({ min: 1 }).parse(count, "The size of a sample");
    const random = mersenne(seedParam.parse(seed, "The seed"));
    if (this.hasRanges) return drawCandidates(this.#grids, count, random);
    if (count >= this.size) return [...this];
    return drawIndexes(this.#exactSize(), count, random).map((index) => this.at(index));
  }

  /** Whether any candidate has a parameter at this address. */
  has(address: string): boolean {
    return this.#grids.some((axes) => valuesAt(address, this.#pipeline, axes).length > 0);
  }

  /**
   * Every value that an address takes in any candidate, once each: the pipeline's own too, if a
   * grid leaves it alone. A range is listed as itself.
   */
  alternatives(address: string): unknown[] {
    const values = this.#grids.flatMap((axes) => valuesAt(address, this.#pipeline, axes));
    // An address that no candidate has is fine if it was swapped away, but not if it is a typo.
    if (values.length === 0) this.#pipeline.paramAt(address);
    return distinct(values);
  }

  #exactSize(): bigint {
    return this.#grids.reduce((total, axes) => total + sizeOf(axes), 0n);
  }
}

function sizeOf(axes: readonly Axis[]): bigint {
  return axes.reduce((product, axis) => product * BigInt(listedChoices(axis).length), 1n);
}

/** Reads `index` as a number with one digit for each axis. */
function candidateAt(axes: readonly Axis[], index: bigint): Candidate {
  let rest = index;
  const entries = axes.toReversed().map((axis) => {
    const choices = listedChoices(axis);
    const digit = Number(rest % BigInt(choices.length));
    rest /= BigInt(choices.length);
    return [axis.address, choices[digit]];
  });
  return Object.fromEntries(entries.reverse());
}

function listedChoices({ address, choices }: Axis): readonly unknown[] {
  if (!(choices instanceof NumberRange)) return choices;
  throw new ForesailError(
    "INVALID_PARAMETER",
    `${address} is a range, so not every candidate can be tried. Give a list of values, or use ` +
      "a RandomizedSearch with a budget.",
  );
}

function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [canonicalJson(item), item])).values()];
}
