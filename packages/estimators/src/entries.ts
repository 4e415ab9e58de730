import type { RegistryEntry } from "@foresail/core";
import { featureEntries } from "@foresail/features";
import { regressionEntries } from "@foresail/regression";
import { Arima } from "./arima/arima.js";
import { Automatic } from "./automatic/automatic.js";
import { Drift } from "./baselines/drift.js";
import { Mean } from "./baselines/mean.js";
import { MovingAverage } from "./baselines/moving-average.js";
import { Naive } from "./baselines/naive.js";
import { SeasonalMovingAverage } from "./baselines/seasonal-moving-average.js";
import { SeasonalNaive } from "./baselines/seasonal-naive.js";
import { Conformal } from "./conformal/conformal.js";
import { WithEffects } from "./effects/with-effects.js";
import { Ensemble } from "./ensemble/ensemble.js";
import { ExponentialSmoothing } from "./ets/exponential-smoothing.js";
import { Croston } from "./intermittent/croston.js";
import { Sba } from "./intermittent/sba.js";
import { Tsb } from "./intermittent/tsb.js";
import { LagBased } from "./lag-based/lag-based.js";
import { Pooled } from "./pooled/pooled.js";
import { Prophet } from "./prophet/prophet.js";
import { RegressionForecaster } from "./regression/regression-forecaster.js";
import { DirectRegression } from "./robust/direct/direct-regression.js";
import { RecursiveRegression } from "./robust/recursive/recursive-regression.js";
import { RobustSmoothing } from "./robust/smoothing/robust-smoothing.js";
import { Silverkite } from "./silverkite/silverkite.js";
import { Mstl } from "./stl/mstl.js";
import { Theta } from "./theta/theta.js";
import { ModelZoo } from "./zoo/model-zoo.js";
import { Zoo } from "./zoo/zoo.js";

/** The forecasters of this package, with the blocks and regressors that they take, for `load`. */
export const estimatorEntries: readonly RegistryEntry[] = [
  Arima,
  Automatic,
  Conformal,
  Croston,
  DirectRegression,
  Drift,
  Ensemble,
  ExponentialSmoothing,
  LagBased,
  Mean,
  ModelZoo,
  MovingAverage,
  Mstl,
  Naive,
  Pooled,
  Prophet,
  RecursiveRegression,
  RegressionForecaster,
  RobustSmoothing,
  Sba,
  SeasonalMovingAverage,
  SeasonalNaive,
  Silverkite,
  Theta,
  Tsb,
  WithEffects,
  Zoo,
  ...featureEntries,
  ...regressionEntries,
];
