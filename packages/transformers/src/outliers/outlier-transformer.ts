import { ForesailError, type ParamValues } from "@foresail/core";
import { quote } from "@foresail/core/internal";
import { type OutlierRule, OutlierStep } from "./outlier-step.js";
import { CUTOFF_KEYS, type ScoreSettings, scoreParams, scoreRule } from "./score-rule.js";
import { zScoreParams, zScoreRule } from "./zscore-rule.js";

const params = { ...zScoreParams, ...scoreParams };

type Params = ParamValues<typeof params>;

/**
 * Blanks outliers, in either of two ways: `zCutoff` judges the values as ZscoreOutlierTransformer
 * does, and `params` judges how far each lies from a baseline.
 */
export class OutlierTransformer extends OutlierStep<typeof params> {
  static readonly id = "OutlierTransformer";
  static readonly params = params;

  protected rule(): OutlierRule | null {
    return zScoreRule(this.params) ?? scoreRule(this.params);
  }

  protected override validate(values: Params): void {
    if (values.zCutoff !== null) checkZScoreForm(values);
    if (values.params !== null) checkScoreForm(values, values.params);
  }
}

function checkZScoreForm({ method, scoreType, params: settings }: Params): void {
  if (settings !== null) {
    throw conflict("zCutoff and params are both set, but each is a rule by itself. Keep one.");
  }
  if (method !== "z_score" || scoreType !== "difference") {
    throw conflict(
      "method and scoreType apply to params, not to zCutoff. Leave them out, or give the " +
        "cutoff inside params.",
    );
  }
}

function checkScoreForm({ method, scoreType }: Params, settings: ScoreSettings): void {
  const cutoffKey = CUTOFF_KEYS[method];
  const hasCutoff = settings.zCutoff !== null || settings.tukeyCutoff !== null;
  if (hasCutoff && settings[cutoffKey] === null) {
    throw conflict(
      `The method ${quote(method)} needs params.${cutoffKey}, but params has only the other ` +
        "method's cutoff. Change the method or the cutoff.",
    );
  }
  if (scoreType === "ratio" && (settings.lagOrders === null || settings.diffMethod !== null)) {
    throw conflict(
      'The scoreType "ratio" needs params.lagOrders, and no params.diffMethod. Change params, ' +
        'or use "difference".',
    );
  }
}

function conflict(reason: string): ForesailError {
  return new ForesailError("INVALID_PARAMETER", reason);
}
