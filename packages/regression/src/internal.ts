// Shared by Foresail's own packages, which are released together. Not a public API: anything here
// may change in any release.

export { type Assessment, assess } from "./inference/assess.js";
export type { FitFigures } from "./inference/fit-figures.js";
export type { Inference } from "./inference/method.js";
export type { TermFigures } from "./inference/term-figures.js";
export { meanOf } from "./moments.js";
export { sortedQuantile } from "./sorted-quantile.js";
export { criticalValue } from "./tails.js";
