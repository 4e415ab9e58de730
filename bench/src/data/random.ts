import { normalQuantile } from "@foresail/core/internal";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

/** Draws from −0.5 to 0.5. */
export function uniformDraws(seed: number): () => number {
  const generator = mersenne(seed);
  return () => uniformFloat64(generator) - 0.5;
}

export function normalDraws(seed: number): () => number {
  const draw = uniformDraws(seed);
  return () => normalQuantile(draw() + 0.5);
}
