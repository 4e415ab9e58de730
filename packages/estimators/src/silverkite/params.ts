import { type ForecasterParams, type ParamValues, param } from "@foresail/core";
import { regressorParams } from "../regressor-columns.js";
import { autoregressionParams } from "./autoregression.js";
import { engineParams } from "./engine.js";
import { eventParams } from "./events.js";
import { featureSetParams } from "./feature-sets.js";
import { fitAlgorithmParams } from "./fit-algorithm.js";
import { growthParams } from "./growth.js";
import { oneByOneParams } from "./one-by-one.js";
import { seasonalityParams } from "./seasonality.js";
import { termParams } from "./terms.js";

/** Greykite's names in camelCase, with the defaults of its SILVERKITE template. */
export const silverkiteParams = {
  ...growthParams,
  ...seasonalityParams,
  ...eventParams,
  ...autoregressionParams,
  ...regressorParams,
  ...featureSetParams,
  ...termParams,
  ...fitAlgorithmParams,
  ...engineParams,
  ...oneByOneParams,
  /** The year, with its fraction, that time is counted from. By default, the first row's. */
  originForTimeVars: param.number().orNull(),
  /** The series' length in days, which `auto` choices go by. By default, the training rows'. */
  historyDays: param.number({ above: 0 }).orNull(),
};

export type SilverkiteSettings = ParamValues<typeof silverkiteParams & ForecasterParams>;
