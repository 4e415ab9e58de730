import { type Column, type Frame, isNumeric, param, Transformer, warn } from "@foresail/core";
import { countOf, isMissingAt, quoteNames } from "@foresail/core/internal";

const params = {
  /** Whether to drop anything. */
  dropDegenerate: param.boolean().default(true),
};

interface Degenerate {
  readonly dropped: readonly string[];
}

/** Removes the columns that were constant in training. The target always stays. */
export class DropDegenerateTransformer extends Transformer<typeof params, Degenerate> {
  static readonly id = "DropDegenerateTransformer";
  static readonly params = params;

  protected override learn(frame: Frame): Degenerate {
    if (!this.params.dropDegenerate) return { dropped: [] };
    const dropped = frame
      .entries()
      .filter(([name, column]) => name !== frame.target && isConstant(column))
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

/** A column with a missing value is not constant. */
function isConstant(column: Column): boolean {
  const values = isNumeric(column) ? column : column.codes;
  return values.length > 0 && !isMissingAt(column, 0) && values.every((x) => x === values[0]);
}
