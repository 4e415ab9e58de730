import type { RegistryEntry } from "@foresail/core";
import { ElasticNet } from "./elastic-net.js";
import { ForwardSelection } from "./forward/forward-selection.js";
import { GeneralizedLeastSquares } from "./generalized-least-squares.js";
import { Glm } from "./glm/glm.js";
import { Lars, LassoLars } from "./lars.js";
import { Lasso } from "./lasso.js";
import { LeastSquares } from "./least-squares.js";
import { QuantileRegression } from "./quantile/quantile-regression.js";
import { Ridge } from "./ridge.js";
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
