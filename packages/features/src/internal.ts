// Shared by Foresail's own packages, which are released together. Not a public API: anything here
// may change in any release.

export { declaredFeatures } from "./calendar/category-features.js";
export { timeOrigin } from "./calendar/continuous-time.js";
export { isTimeFeature, timeFeature, timeFeatures } from "./calendar/time-feature.js";
export { seasonalDetectionParams } from "./changepoints/detect-seasonal.js";
export { hinge } from "./changepoints/hinge.js";
export { isoText } from "./changepoints/wall-dates.js";
export { mark, type RowDays, rowDays } from "./events/days.js";
export { type EventColumn, eventColumns, windowSuffix } from "./events/layout.js";
export { INTERCEPT } from "./formula/block.js";
export { categoryTerm, columnsOfTerm, columnTerm } from "./formula/term-text.js";
export { inferFourierOrder } from "./fourier-order.js";
export { fillGaps } from "./lags/gap-fillers.js";
export { rowsBefore } from "./lags/past.js";
export { type Lineage, lineagesOf } from "./lineage.js";
export { exponentialAverages } from "./parts/averages.js";
export { describePart, less } from "./parts/describe-part.js";
export {
  type AveragePart,
  type CalendarPart,
  inputOf,
  type Part,
  type PartInput,
  type ValuePart,
} from "./parts/part.js";
export { type PartReader, PartValues } from "./parts/part-values.js";
export { waveNames, waves } from "./waves.js";
