import type { Data, Panel, PanelFitOptions } from "@foresail/core";
import { collectWarnings, parseFields } from "@foresail/core/internal";
import { type AnyModel, adaptTo, agreedHorizon, modelParam } from "./any-model.js";
import { splitDataOptions } from "./data-options.js";
import { runTrial, type TrialResult } from "./run-trial.js";
import { checkBacktestParams, type ScoringOptions, scoringParams } from "./scoring-options.js";
import { prepareTestBed } from "./test-bed.js";

export type ScoreTrialOptions = ScoringOptions & PanelFitOptions;

/** Backtests one pipeline exactly as Auto and Tune do: the objective for an optimiser of your own. */
export function scoreTrial(
  pipeline: AnyModel,
  data: Data | Panel,
  options: ScoreTrialOptions = {},
): TrialResult {
  const model = modelParam.parse(pipeline, "The pipeline");
  const { ofData, others } = splitDataOptions(options);
  const scoring = parseFields(scoringParams, others, "scoreTrial");
  checkBacktestParams(scoring.backtestParams);
  const horizon = agreedHorizon(scoring.horizon, [model]);
  const prepared = collectWarnings(() => prepareTestBed(data, ofData, { ...scoring, horizon }));
  const result = runTrial(adaptTo(prepared.value, model), prepared.value, (fold) => fold);
  return { ...result, warnings: [...prepared.warnings, ...result.warnings] };
}
