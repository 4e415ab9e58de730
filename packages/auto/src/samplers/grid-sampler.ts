import { ForesailError, type ParamInputs } from "@foresail/core";
import { canonicalJson, parseFields } from "@foresail/core/internal";
import type { Candidate } from "@foresail/model-selection";
import { seedParam } from "@foresail/model-selection/internal";
import { uniformBigInt } from "pure-rand/distribution/uniformBigInt";
import { mersenne } from "pure-rand/generator/mersenne";
import { type Dimension, dimensionsOf } from "./dimension.js";
import type { Observation, Sampler, SearchSpace } from "./sampler.js";
import { TriedPoints } from "./tried-points.js";

const gridParams = { seed: seedParam };

export type GridSamplerOptions = ParamInputs<typeof gridParams>;

/** Tries every point once, in a shuffled order, so that a search cut short is still a fair sample. */
export class GridSampler implements Sampler {
  readonly id: string;
  readonly #seed: number;

  constructor(options?: GridSamplerOptions) {
    const params = parseFields(gridParams, options ?? {}, "GridSampler");
    this.id = `GridSampler ${canonicalJson(params)}`;
    this.#seed = params.seed;
  }

  waitsFor(_number: number): number {
    return 0;
  }

  sample(space: SearchSpace, earlier: readonly Observation[]): Candidate | null {
    const dimensions = dimensionsOf(space);
    const size = dimensions.reduce((product, dimension) => product * finiteSize(dimension), 1n);
    const tried = new TriedPoints(dimensions, earlier);
    for (const index of shuffledIndexes(size, this.#seed)) {
      const point = pointAt(dimensions, index);
      if (!tried.has(point)) return point;
    }
    return null;
  }
}

function finiteSize({ address, size }: Dimension): bigint {
  if (size !== Infinity) return BigInt(size);
  throw new ForesailError(
    "INVALID_PARAMETER",
    `${address} is a continuous range, so a GridSampler cannot try every value. Give the range ` +
      "a step, list the values, or use another sampler.",
  );
}

/** Fisher and Yates's shuffle, which here stores only the entries that it has moved. */
function* shuffledIndexes(size: bigint, seed: number): Generator<bigint> {
  const random = mersenne(seed);
  const moved = new Map<bigint, bigint>();
  for (let place = 0n; place < size; place++) {
    const other = uniformBigInt(random, place, size - 1n);
    yield moved.get(other) ?? other;
    moved.set(other, moved.get(place) ?? place);
  }
}

/** Reads `index` as a number with one digit for each dimension. */
function pointAt(dimensions: readonly Dimension[], index: bigint): Candidate {
  let rest = index;
  const entries = dimensions.map(({ address, size, at }) => {
    const digit = Number(rest % BigInt(size));
    rest /= BigInt(size);
    return [address, at(digit)];
  });
  return Object.fromEntries(entries);
}
