import { isForecaster } from "../component/roles.js";
import type { AnyForecaster, ForecasterParams } from "../forecaster/forecaster.js";
import { type Range, statedRange } from "../forecaster/range.js";
import type { ParamValues } from "../params/param.js";

/**
 * The step whose forecast a pipeline or wrapper passes on, if that is not its `forecaster`; not part
 * of the public API.
 */
export const FINAL_STEP: unique symbol = Symbol("final step");

interface Settings extends Range {
  readonly coverage: number | null;
}

/** The coverage, floor and cap that hold for a forecaster, through pipelines and wrappers. */
export function innerSettings(model: AnyForecaster): Settings {
  const layers = layersOf(model).map(
    ({ params }): Partial<ParamValues<ForecasterParams>> => params,
  );
  const ranges = layers.map(statedRange);
  return {
    coverage: layers.find(({ coverage }) => typeof coverage === "number")?.coverage ?? null,
    floor: Math.max(...ranges.map(({ floor }) => floor)),
    cap: Math.min(...ranges.map(({ cap }) => cap)),
  };
}

/** A forecaster, the one that it ends in or wraps, and so on inwards. */
export function layersOf(model: AnyForecaster): AnyForecaster[] {
  const next = FINAL_STEP in model ? model[FINAL_STEP] : model.params.forecaster;
  return isForecaster(next) ? [model, ...layersOf(next)] : [model];
}
