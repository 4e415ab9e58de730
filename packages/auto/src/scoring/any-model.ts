import {
  type AnyForecaster,
  type AnyPanelForecaster,
  ForesailError,
  isPanelForecaster,
  type Param,
  PerSeries,
  param,
} from "@foresail/core";
import { joinWords } from "@foresail/core/internal";
import { pinHorizon } from "@foresail/model-selection/internal";
import type { TestBed } from "./test-bed.js";

/** A forecaster or pipeline for one series, or a forecaster of many. */
export type AnyModel = AnyForecaster | AnyPanelForecaster;

export const modelParam: Param<AnyModel> = param
  .step<AnyForecaster>("forecaster")
  .or(param.step<AnyPanelForecaster>("panelForecaster"));

/** The part of a model that forecasts one series. */
export function forecasterIn(model: AnyModel): AnyForecaster {
  return isPanelForecaster(model) ? (model.params.forecaster as AnyForecaster) : model;
}

/** The one horizon that the option and the models state, since scores at two could not be compared. */
export function agreedHorizon(option: number | null, models: readonly AnyModel[]): number {
  const stated = [option, ...models.map((model) => forecasterIn(model).horizon)];
  const horizons = [...new Set(stated.filter((horizon) => horizon !== null))];
  if (horizons.length === 1) return horizons[0];
  const reason =
    horizons.length === 0
      ? "Say how many steps the backtests should forecast."
      : `The search and its pipelines have the horizons ${joinWords(horizons.map(String), "and")}. ` +
        "Give them all the same, or leave it unset in the pipelines.";
  throw new ForesailError("INVALID_PARAMETER", reason, { option: "horizon" });
}

/** A copy that is set up for the bed's horizon, and for many series if the bed has many. */
export function adaptTo({ groupBy, horizon }: TestBed, model: AnyModel): AnyModel {
  const copy = pinHorizon(model.clone(), horizon);
  if (!isPanelForecaster(copy)) return groupBy ? new PerSeries({ forecaster: copy }) : copy;
  if (groupBy) return copy;
  const reason = "A pipeline is for many series. Say which column tells them apart.";
  throw new ForesailError("INVALID_PARAMETER", reason, { option: "groupBy" });
}
