import { normalQuantile } from "@foresail/core/internal";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

/** A source of standard normal numbers, the same ones for the same seed. */
export function normalDraws(seed: number): () => number {
  const generator = mersenne(seed);
  return () => normalQuantile(Math.max(Number.EPSILON, uniformFloat64(generator)));
}
