// Shared by Foresail's own packages, which are released together. Not a public API: anything here
// may change in any release.

export { declaredFeatures } from "./calendar/category-features.js";
export { timeOrigin } from "./calendar/continuous-time.js";
export { isTimeFeature, timeFeature } from "./calendar/time-feature.js";
export { seasonalDetectionParams } from "./changepoints/detect-seasonal.js";
export { INTERCEPT } from "./formula/formula.js";
export { categoryTerm, columnsOfTerm, columnTerm } from "./formula/term-text.js";
export { inferFourierOrder } from "./fourier-order.js";
export { fillGaps } from "./lags/gap-fillers.js";
export { rowsBefore } from "./lags/past.js";
