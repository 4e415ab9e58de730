import { type OutlierRule, OutlierStep } from "./outlier-step.js";
import { zScoreParams, zScoreRule } from "./zscore-rule.js";

const params = {
  ...zScoreParams,
  /** How many standard deviations from the mean a value may lie. Null removes nothing. */
  zCutoff: zScoreParams.zCutoff.tune([null, 3, 4, 6]),
};

/** Blanks the values that lie far from the mean of their column. */
export class ZscoreOutlierTransformer extends OutlierStep<typeof params> {
  static readonly id = "ZscoreOutlierTransformer";
  static readonly params = params;

  protected rule(): OutlierRule | null {
    return zScoreRule(this.params);
  }
}
