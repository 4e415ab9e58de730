import type { Candidate } from "@foresail/model-selection";
import type { Dimension } from "./dimension.js";
import type { Observation } from "./sampler.js";

/** The points of a space that earlier trials have, whether or not they have ended. */
export class TriedPoints {
  readonly #dimensions: readonly Dimension[];
  readonly #keys: ReadonlySet<string>;

  constructor(dimensions: readonly Dimension[], earlier: readonly Observation[]) {
    this.#dimensions = dimensions;
    this.#keys = new Set(earlier.map(({ params }) => this.#keyOf(params)));
  }

  has(candidate: Candidate): boolean {
    return this.#keys.has(this.#keyOf(candidate));
  }

  /** A value outside the space leaves a gap in the key, which then matches no point. */
  #keyOf(params: Candidate): string {
    return this.#dimensions.map(({ address, locate }) => locate(params[address])).join();
  }
}
