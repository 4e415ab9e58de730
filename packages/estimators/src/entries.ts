import type { RegistryEntry } from "@foresail/core";
import { featureEntries } from "@foresail/features";
import { regressionEntries } from "@foresail/regression";
import { Conformal } from "./conformal/conformal.js";
import { LagBased } from "./lag-based/lag-based.js";
import { RegressionForecaster } from "./regression/regression-forecaster.js";
import { SeasonalNaive } from "./seasonal-naive.js";
import { Silverkite } from "./silverkite/silverkite.js";

/** The forecasters of this package, with the blocks and regressors that they take, for `load`. */
export const estimatorEntries: readonly RegistryEntry[] = [
  Conformal,
  LagBased,
  RegressionForecaster,
  SeasonalNaive,
  Silverkite,
  ...featureEntries,
  ...regressionEntries,
];
