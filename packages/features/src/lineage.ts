import type { AnyTransformer } from "@foresail/core";
import type { TimeFeature } from "./calendar/time-feature.js";

/** Lets a forecaster ask a fitted block what its columns are made of. Not part of the public API. */
export const LINEAGE: unique symbol = Symbol("lineage");

/** What one column of a block is made of. */
export type Lineage =
  /** Columns of the block's input, on the same row or, as a lag, on earlier ones. */
  | { readonly kind: "inputs"; readonly names: readonly string[]; readonly isLag?: boolean }
  /** A time feature as it is, or a wave over it. */
  | { readonly kind: "time" | "wave"; readonly feature: TimeFeature }
  | { readonly kind: "pastTarget" | "event" | "changepoint" };

export type Lineages = (column: string) => Lineage;

/** Undefined for a step that is not one of this package's blocks. */
export function lineagesOf(step: AnyTransformer): Lineages | undefined {
  return (step as { [LINEAGE]?(): Lineages })[LINEAGE]?.();
}
