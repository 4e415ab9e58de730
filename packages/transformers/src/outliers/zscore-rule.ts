import { type ParamValues, param } from "@foresail/core";
import { sampleStandardDeviation } from "simple-statistics";
import { zScoreFences } from "./fences.js";
import type { OutlierRule } from "./outlier-step.js";

export const zScoreParams = {
  /** How many standard deviations from the mean a value may lie. Null removes nothing. */
  zCutoff: param.number({ above: 0 }).orNull(),
  /** Whether to judge by the training rows' statistics, or else by those of the rows given. */
  useFitBaseline: param.boolean().default(false),
};

export function zScoreRule(params: ParamValues<typeof zScoreParams>): OutlierRule | null {
  const { zCutoff, useFitBaseline } = params;
  if (zCutoff === null) return null;
  return {
    score: null,
    fences: (values) => zScoreFences(values, zCutoff, sampleStandardDeviation),
    useFitBaseline,
  };
}
