import type { Frame } from "@foresail/core";
import { distinctList, rowCount } from "../row-params.js";
import type { NamedPart } from "./part-block.js";
import { TrailingBlock, trailingParams } from "./trailing-block.js";

const params = {
  ...trailingParams,
  /** A column for each of these spans. The newest value has the weight 2 / (window + 1). */
  windows: distinctList(rowCount)
    .default([3, 7])
    .tune([[3], [3, 7], [3, 7, 28]]),
};

/** Exponential moving averages of a column or of the target, named like `y_ema7_lag1`. */
export class ExponentialAverages extends TrailingBlock<typeof params> {
  static readonly id = "ExponentialAverages";
  static readonly params = params;

  protected get longestWindow(): number {
    return Math.max(0, ...this.params.windows);
  }

  protected parts(frame: Frame): NamedPart[] {
    return this.params.windows.map((window) => this.reading(frame, window));
  }
}
