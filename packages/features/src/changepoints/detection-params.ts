import { floatRange, type ParamValues, param } from "@foresail/core";
import { parseDuration } from "@foresail/core/internal";
import { estimatorParam } from "../column-fit.js";
import { hingeParams } from "./hinge-params.js";

const share = param.number({ min: 0, max: 1 });
const distance = param.duration().orNull();
const spacing = param
  .duration()
  .check("be longer than zero", (text) => milliseconds(text) > 0)
  .orNull();

export const detectionParams = {
  /** The width of the bins that the target is averaged in first. Null uses the rows as they are. */
  resampleFreq: spacing.default("D"),
  /** How many evenly spaced candidates to try. */
  potentialChangepointN: param.integer({ min: 0, max: 10_000 }).default(100),
  /** The distance between candidates. It replaces `potentialChangepointN`. */
  potentialChangepointDistance: spacing,
  /** The most candidates that `potentialChangepointDistance` may give. */
  potentialChangepointNMax: param.integer({ min: 1 }).orNull(),
  /** No changepoint lies this close to the start. It replaces the proportion. */
  noChangepointDistanceFromBegin: distance,
  /** No changepoint lies this close to the end. It replaces the proportion. */
  noChangepointDistanceFromEnd: distance,
  /** The share of the series, at its start, that has no changepoint. */
  noChangepointProportionFromBegin: share.default(0),
  /** The share of the series, at its end, that has no changepoint. */
  noChangepointProportionFromEnd: share.default(0),
  /** The harmonics of the yearly pattern that is told apart from the trend. */
  yearlySeasonalityOrder: param.integer({ min: 0, max: 1000 }).default(8),
  /** How often that pattern may change. Null keeps it fixed. */
  yearlySeasonalityChangeFreq: spacing,
  /** The first fit, whose coefficients weight the lasso's penalty. */
  adaptiveLassoInitialEstimator: estimatorParam,
  /** The fit behind `trend()`. It has no effect on the changepoints. */
  trendEstimator: estimatorParam,
  /** From 0, which keeps every candidate, to 1, which keeps none. Null cross-validates. */
  regularizationStrength: share.orNull().tune(floatRange(0.3, 0.9)),
  /** The least distance between detected changepoints. Null means 30 days. */
  actualChangepointMinDistance: distance,
  /** Known changepoints, which are added to the detected ones. */
  dates: param.list(param.time()).orNull(),
  /** The least distance between a known and a detected changepoint. By default, the one above. */
  combineChangepointMinDistance: distance,
  /** Whether a detected changepoint wins over a known one that is too close to it. */
  keepDetected: param.boolean().default(false).nullAsDefault(),
  ...hingeParams,
};

export type DetectionSettings = ParamValues<typeof detectionParams>;

/** The width of the bins in milliseconds, or null if the rows are used as they are. */
export function binWidth({ resampleFreq }: Pick<DetectionSettings, "resampleFreq">): number | null {
  return resampleFreq === null ? null : milliseconds(resampleFreq);
}

/** The length of a duration that its parameter has already checked. */
export function milliseconds(duration: string): number {
  return parseDuration(duration) ?? NaN;
}
