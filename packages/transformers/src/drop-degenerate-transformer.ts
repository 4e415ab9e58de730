import { type Frame, param, Transformer, warn } from "@foresail/core";
import { countOf, quoteNames } from "@foresail/core/internal";
import { numericColumns } from "./numeric-columns.js";

const params = {
  /** Whether to drop anything. */
  dropDegenerate: param.boolean().default(true),
};

interface Degenerate {
  readonly dropped: readonly string[];
}

/** Removes the numeric columns that were constant in training. The target always stays. */
export class DropDegenerateTransformer extends Transformer<typeof params, Degenerate> {
  static readonly id = "DropDegenerateTransformer";
  static readonly params = params;

  protected override learn(frame: Frame): Degenerate {
    if (!this.params.dropDegenerate) return { dropped: [] };
    const dropped = numericColumns(frame)
      .filter(([name, values]) => name !== frame.target && isConstant(values))
      .map(([name]) => name);
    if (dropped.length > 0) {
      const count = countOf(dropped.length, "constant column");
      warn("DROPPED_COLUMNS", `Dropped ${count}: ${quoteNames(dropped)}.`);
    }
    return { dropped };
  }

  protected apply(frame: Frame, { dropped }: Degenerate): Frame {
    return frame.select(frame.names.filter((name) => !dropped.includes(name)));
  }
}

/** NaN equals nothing, so a column with a missing value is not constant. */
function isConstant(values: Float64Array): boolean {
  return values.length > 0 && values.every((value) => value === values[0]);
}
