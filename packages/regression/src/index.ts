export type { Matrix } from "@foresail/linalg";
export { regressionEntries } from "./entries.js";
export { ForwardSelection } from "./forward/forward-selection.js";
export type { GlmFamily } from "./glm/families.js";
export { Glm } from "./glm/glm.js";
export { Lars, LassoLars } from "./lars/lars.js";
export { GeneralizedLeastSquares } from "./least-squares/generalized-least-squares.js";
export { LeastSquares } from "./least-squares/least-squares.js";
export { ElasticNet } from "./net/elastic-net.js";
export { Lasso } from "./net/lasso.js";
export { QuantileRegression } from "./quantile/quantile-regression.js";
export type { Design, TrainingData } from "./read-input.js";
export {
  type AnyRegressor,
  type LinearModel,
  Regressor,
  type RegressorFitOptions,
} from "./regressor.js";
export { Ridge } from "./ridge/ridge.js";
export { Sgd } from "./sgd/sgd.js";
export { GradientBoosting } from "./trees/gradient-boosting.js";
export { RandomForest } from "./trees/random-forest.js";
