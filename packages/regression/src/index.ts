export type { Matrix } from "@foresail/linalg";
export { regressionEntries } from "./entries.js";
export { Lasso } from "./lasso.js";
export { LeastSquares } from "./least-squares.js";
export type { Design, TrainingData } from "./read-input.js";
export {
  type AnyRegressor,
  type LinearModel,
  Regressor,
  type RegressorFitOptions,
} from "./regressor.js";
export { Ridge } from "./ridge.js";
