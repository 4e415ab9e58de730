export type { Matrix } from "@foresail/linalg";
export { ElasticNet } from "./elastic-net.js";
export { regressionEntries } from "./entries.js";
export { ForwardSelection } from "./forward/forward-selection.js";
export { GeneralizedLeastSquares } from "./generalized-least-squares.js";
export type { FamilySpelling } from "./glm/families.js";
export { Glm } from "./glm/glm.js";
export { Lars, LassoLars } from "./lars.js";
export { Lasso } from "./lasso.js";
export { LeastSquares } from "./least-squares.js";
export { QuantileRegression } from "./quantile/quantile-regression.js";
export type { Design, TrainingData } from "./read-input.js";
export {
  type AnyRegressor,
  type LinearModel,
  Regressor,
  type RegressorFitOptions,
} from "./regressor.js";
export { Ridge } from "./ridge.js";
export { Sgd } from "./sgd/sgd.js";
export { GradientBoosting } from "./trees/gradient-boosting.js";
export { RandomForest } from "./trees/random-forest.js";
