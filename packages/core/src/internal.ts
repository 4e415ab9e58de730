// Shared by Foresail's own packages, which are released together. Not a public API: anything here
// may change in any release.

export { type Aggregate, aggregates } from "./aggregates.js";
export { commonest } from "./commonest.js";
export { addressIn } from "./component/addresses.js";
export { LEARNED } from "./component/component.js";
export { idOf } from "./component/component-class.js";
export { FitCache } from "./component/fit-cache.js";
export { FIT_OPTIONS } from "./component/fit-options.js";
export { innerSteps } from "./component/inner-steps.js";
export { VALUES } from "./component/slots.js";
export { FINAL_STEP, innerSettings } from "./compose/inner-settings.js";
export { findStep, namedSteps, type StepNamed } from "./compose/named-steps.js";
export { countKnown } from "./count-known.js";
export { inStep, messageOf } from "./errors.js";
export { rowsUpToOrigin, splitAtOrigin } from "./forecaster/origin.js";
export { coverageParam, quantilesParam } from "./forecaster/predict-options.js";
export { isIntermittent } from "./forecaster/sanity.js";
export { BOOLEAN_LEVELS, cellAt, isMissingAt, joinNumbers } from "./frame/column.js";
export {
  concatRows,
  lastKnownRow,
  overlay,
  readLike,
  resize,
  schemaOf,
  startingRow,
} from "./frame/combine.js";
export { findTimeColumn, matchColumn, requireColumn, unknownColumn } from "./frame/find-columns.js";
export { layoutOf } from "./frame/frame.js";
export { FRAME_OPTIONS, frameChoices } from "./frame/frame-options.js";
export { isDecimal } from "./frame/read-values.js";
export { isBlank, type RawColumns, rawColumnsOf } from "./frame/table.js";
export { checkDesignSize, checkHorizon, exceedsLimit, limitError } from "./limits.js";
export { nearestNames, suggest } from "./nearest-names.js";
export { normalQuantile } from "./normal-quantile.js";
export { checkOptionNames } from "./option-names.js";
export { forecastWithFallback } from "./panel/fallback.js";
export { groupRows, type SeriesId, tableOf } from "./panel/groups.js";
export {
  everySeriesFailed,
  failureOf,
  nameSeries,
  SeriesLog,
  warnOfFailures,
} from "./panel/outcomes.js";
export { groupByParam, WITH_SERIES } from "./panel/panel.js";
export { reportFailures } from "./panel/panel-forecast.js";
export {
  type PanelDeclaration,
  PanelForecaster,
  type PanelForecasterOptions,
  type PanelTraining,
} from "./panel/panel-forecaster.js";
export { withFittedSeries } from "./panel/per-series.js";
export type { TrainingSeries } from "./panel/read-panel.js";
export { matchField, parseFields } from "./params/fields.js";
export { FunctionChoice } from "./params/function-choice.js";
export { functionParam } from "./params/function-param.js";
export { anyOf, type JsonSchema, schemaOfType, spellingsOf } from "./params/json-schema.js";
export { NumberRange } from "./params/number-range.js";
export { Param } from "./params/param.js";
export { type SnakeCased, snakeAddress, snakeCase } from "./params/spelling.js";
export type { StoredTable } from "./params/table-param.js";
export { decode } from "./persistence/decode.js";
export { digest } from "./persistence/digest.js";
export { encode } from "./persistence/encode.js";
export { entriesIn } from "./persistence/entries-in.js";
export { canonicalJson } from "./persistence/hash.js";
export { nameOfEntry } from "./persistence/registry.js";
export { isPlainObject } from "./plain-object.js";
export { printableUrl } from "./printable-url.js";
export { roundHalfToEven } from "./round-half-to-even.js";
export {
  DAY,
  dateOfDay,
  dayNumber,
  dayOfDate,
  daysInMonth,
  HOUR,
  isoWeekday,
  MINUTE,
  SECOND,
  timeOfDay,
} from "./time/civil.js";
export { DateFormat } from "./time/date-format.js";
export { parseDuration } from "./time/duration.js";
export { defaultHorizon, type FrequencyClass, frequencyClass } from "./time/frequency-class.js";
export { usualSeason, usualSeasons } from "./time/seasons.js";
export { formatTime, parseIso, parseTime } from "./time/timestamp.js";
export { formatOffset, fromWallTime, toWallTime } from "./time/zone.js";
export { CHANGES_UNITS } from "./transformer/target-transformer.js";
export { collectWarnings, repeatWarnings } from "./warnings.js";
export { countOf, joinWords, quote, quoteNames } from "./wording.js";
