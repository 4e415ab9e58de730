import { type ParamValues, param } from "@foresail/core";
import { modelParams } from "../settings/configuration.js";

export const modelZooParams = {
  ...modelParams,
  /** The other columns that the models may read. */
  regressorCols: param.list(param.string()).orNull(),
  /** A column that is 1, or true, on public holidays. */
  holidayColumn: param.string().orNull(),
  /** For a column whose future is not given in full, the rows after an origin up to which it is. */
  knownUntil: param.record(param.integer()).default({}),
};

export type ModelZooSettings = ParamValues<typeof modelZooParams>;
