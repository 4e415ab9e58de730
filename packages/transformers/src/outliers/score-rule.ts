import { type ParamValues, param } from "@foresail/core";
import { standardDeviation } from "simple-statistics";
import { aggFuncParam } from "../aggregate.js";
import type { Sample } from "../sample.js";
import { exponentialMean, movingMedian, neighborBaseline } from "./baselines.js";
import { type Fences, isOutside, tailFences, tukeyFences, zScoreFences } from "./fences.js";
import type { OutlierRule } from "./outlier-step.js";

const scoreFields = {
  /** The rows whose aggregate is a value's baseline. Negative offsets lie in the past. */
  lagOrders: param
    .list(param.integer())
    .check("have at least one offset", (offsets) => offsets.length > 0)
    .orNull(),
  /** How to combine the values at `lagOrders`. */
  aggFunc: aggFuncParam,
  /** A smoother to use as the baseline, in place of `lagOrders`. */
  diffMethod: param.oneOf("moving_med", "es").orNull(),
  /** The percentage of scores, half at each end, to leave out when setting the fences. */
  trimPercent: param.number({ min: 0, below: 100 }).orNull(),
  /** For `z_score`: how many standard deviations from their mean the scores may lie. */
  zCutoff: param.number({ above: 0 }).orNull(),
  /** For `tukey`: how many interquartile ranges beyond the quartiles the scores may lie. */
  tukeyCutoff: param.number({ min: 0 }).orNull(),
  /** If more than this percentage is flagged, flag two tails that hold this much instead. */
  maxOutlierPercent: param.number({ min: 0, max: 100 }).orNull(),
};

export const scoreParams = {
  /** How the fences are set from the scores. */
  method: param.oneOf("z_score", "tukey").default("z_score"),
  /** How a value x is compared with its baseline b: x − b, or x / b − 1. */
  scoreType: param.oneOf("difference", "ratio").default("difference"),
  /** The baseline and the cutoff. Null removes nothing. */
  params: param.object(scoreFields).orNull(),
};

export type ScoreSettings = ParamValues<typeof scoreFields>;
type ScoreParams = ParamValues<typeof scoreParams> & { readonly useFitBaseline: boolean };

/** The key of `params` that each method reads its cutoff from. */
export const CUTOFF_KEYS = { z_score: "zCutoff", tukey: "tukeyCutoff" } as const;

export function scoreRule(options: ScoreParams): OutlierRule | null {
  const { method, scoreType, params: settings, useFitBaseline } = options;
  const cutoff = settings?.[CUTOFF_KEYS[method]] ?? null;
  if (settings === null || cutoff === null) return null;

  const baselineOf = baselineFor(settings);
  const compare = scoreType === "ratio" ? relativeChange : difference;
  return {
    score: baselineOf && ((values) => baselineOf(values).map((b, row) => compare(values[row], b))),
    fences(scores) {
      const typical = trim(scores, settings.trimPercent);
      const fences =
        method === "tukey"
          ? tukeyFences(typical, cutoff)
          : zScoreFences(typical, cutoff, standardDeviation);
      return capOutliers(fences, scores, settings.maxOutlierPercent);
    },
    useFitBaseline,
  };
}

function baselineFor(settings: ScoreSettings): ((values: Float64Array) => Float64Array) | null {
  const { diffMethod, lagOrders, aggFunc } = settings;
  if (diffMethod !== null) return diffMethod === "es" ? exponentialMean : movingMedian;
  if (lagOrders === null) return null;
  return (values) => neighborBaseline(values, { offsets: lagOrders, aggFunc });
}

function difference(value: number, baseline: number): number {
  return value - baseline;
}

/** Against a baseline of zero there is no score, so the value is kept. */
function relativeChange(value: number, baseline: number): number {
  return baseline === 0 ? NaN : value / baseline - 1;
}

function trim(scores: Sample, percent: number | null): Sample {
  if (percent === null) return scores;
  const tails = tailFences(scores, percent);
  return scores.filter((score) => !isOutside(score, tails));
}

function capOutliers(fences: Fences, scores: Sample, percent: number | null): Fences {
  if (percent === null) return fences;
  const flagged = scores.filter((score) => isOutside(score, fences)).length;
  return 100 * flagged > percent * scores.length ? tailFences(scores, percent) : fences;
}
