import type { PanelData } from "@foresail/core";
import { checkOptionNames, collectWarnings } from "@foresail/core/internal";
import { meanScores } from "@foresail/model-selection/internal";
import { checkConfig, type ForecastConfig, type GreykiteConfig } from "../config/config.js";
import { withConfigKey } from "../config/config-keys.js";
import { withOwnFunctions } from "../config/own-functions.js";
import { reachOf } from "../plan/holidays.js";
import { sharedSearchSpace } from "../plan/search-space.js";
import { readPanel } from "../plan/series.js";
import {
  beginStage,
  checkJobs,
  RUN_OPTIONS,
  type RunPanelForecastOptions,
  unlessQuiet,
} from "../run-options.js";
import { mergeWarnings } from "../run-warnings.js";
import { forecastEachSeries } from "./each-series.js";
import { fallbackFor } from "./fallback.js";
import { planPanel } from "./panel-plan.js";
import type { BacktestScores, PanelResult, SeriesResult } from "./panel-result.js";
import { forecastPooled } from "./pooled-series.js";

/**
 * From a long table to a backtested forecast of each of its series, by one config. A series that
 * fails is reported, or falls back, and the others go on.
 */
export async function runPanelForecast(
  data: PanelData,
  config: ForecastConfig | GreykiteConfig = {},
  given: RunPanelForecastOptions = {},
): Promise<PanelResult> {
  try {
    checkOptionNames("runPanelForecast", given, [...RUN_OPTIONS, "keepModels"]);
    const checked = checkConfig(withOwnFunctions(config, given.entries ?? []));
    const options = unlessQuiet(given, checked);
    await beginStage("preparing", options);
    const { value: plan, warnings } = collectWarnings(() => {
      checkJobs(checked, options);
      return planPanel(readPanel(data, checked.metadataParam), checked);
    });
    const frames = plan.panel.series.map(({ frame }) => frame);
    const reach = reachOf(frames, plan.periods.horizon + plan.periods.gap);
    const space = await sharedSearchSpace(plan, reach);
    const fallback = await fallbackFor(plan, reach);
    const forecastAll = checked.pooled ? forecastPooled : forecastEachSeries;
    const outcome = await forecastAll(plan, { space, fallback }, options);
    const backtest = meanBacktest(outcome.series);
    const history = plan.panel;
    return { ...outcome, backtest, history, warnings: mergeWarnings([warnings, outcome.warnings]) };
  } catch (error) {
    throw withConfigKey(error);
  }
}

function meanBacktest(series: readonly SeriesResult[]): BacktestScores | null {
  const scored = series.flatMap(({ backtest }) => backtest ?? []);
  if (scored.length === 0) return null;
  return {
    test: meanScores(scored.map(({ test }) => test)),
    baseline: meanScores(scored.map(({ baseline }) => baseline)),
  };
}
