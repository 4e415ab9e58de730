import type { RegistryEntry } from "@foresail/core";
import { ForwardSelection } from "./forward/forward-selection.js";
import { Glm } from "./glm/glm.js";
import { Lars, LassoLars } from "./lars/lars.js";
import { GeneralizedLeastSquares } from "./least-squares/generalized-least-squares.js";
import { LeastSquares } from "./least-squares/least-squares.js";
import { ElasticNet } from "./net/elastic-net.js";
import { Lasso } from "./net/lasso.js";
import { QuantileRegression } from "./quantile/quantile-regression.js";
import { Ridge } from "./ridge/ridge.js";
import { Sgd } from "./sgd/sgd.js";
import { GradientBoosting } from "./trees/gradient-boosting.js";
import { RandomForest } from "./trees/random-forest.js";

/** The regressors of this package, for loading saved models. */
export const regressionEntries: readonly RegistryEntry[] = [
  LeastSquares,
  GeneralizedLeastSquares,
  Glm,
  Ridge,
  Lasso,
  ElasticNet,
  Lars,
  LassoLars,
  ForwardSelection,
  Sgd,
  QuantileRegression,
  RandomForest,
  GradientBoosting,
];
