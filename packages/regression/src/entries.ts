import type { RegistryEntry } from "@foresail/core";
import { Lasso } from "./lasso.js";
import { LeastSquares } from "./least-squares.js";
import { Ridge } from "./ridge.js";

/** The regressors of this package, for loading saved models. */
export const regressionEntries: readonly RegistryEntry[] = [LeastSquares, Ridge, Lasso];
