import { ForesailError, type Frame, param } from "@foresail/core";
import { quote } from "@foresail/core/internal";

export const regressorParams = {
  /** Columns that explain the target. Their future values must be known. */
  regressorCols: param.list(param.string()).orNull().default([]),
  /** Whether to leave out the terms of a regressor that an earlier step removed, and not fail. */
  skipAbsentRegressors: param.boolean().default(false),
};

/** A model that read the target as an input would be handed its own answer. */
export function checkIsNotTarget(
  { target }: Frame,
  names: readonly string[],
  setting = "regressorCols",
): void {
  if (target === null || !names.includes(target)) return;
  const reason = `${setting} has ${quote(target)}, the column to forecast. Remove it.`;
  throw new ForesailError("INVALID_PARAMETER", reason);
}
