import {
  type AnyForecaster,
  type ForecasterParams,
  isForecaster,
  type ParamValues,
  Pipeline,
} from "@foresail/core";

interface Settings {
  readonly coverage: number | null;
  readonly floor: number;
  readonly cap: number;
}

/** The coverage, floor and cap that hold for a forecaster, through pipelines and wrappers. */
export function innerSettings(model: AnyForecaster): Settings {
  const own: Partial<ParamValues<ForecasterParams>> = model.params;
  const next = model instanceof Pipeline ? model.params.steps.at(-1)?.[1] : model.params.forecaster;
  const inner = isForecaster(next) ? innerSettings(next) : undefined;
  return {
    coverage: own.coverage ?? inner?.coverage ?? null,
    floor: Math.max(own.floor ?? -Infinity, inner?.floor ?? -Infinity),
    cap: Math.min(own.cap ?? Infinity, inner?.cap ?? Infinity),
  };
}
