import { innerSteps } from "../component/inner-steps.js";
import { isForecaster } from "../component/roles.js";
import { ForesailError, inStep } from "../errors.js";
import { readComponentOption } from "../forecaster/breakdown.js";
import { finishPrediction } from "../forecaster/finish.js";
import { Forecast, type Prediction } from "../forecaster/forecast.js";
import type { AnyForecaster } from "../forecaster/forecaster.js";
import type { OutputOptions } from "../forecaster/predict-options.js";
import type { PredictionRows } from "../forecaster/prediction-rows.js";
import { inTransformedUnits, type Range, withUsualFloor } from "../forecaster/range.js";
import { checkForecast, isIntermittent } from "../forecaster/sanity.js";
import { startingRow } from "../frame/combine.js";
import type { Frame } from "../frame/frame.js";
import { type InverseRequest, TargetTransformer, UNDO } from "../transformer/target-transformer.js";
import { warn } from "../warnings.js";
import { quote } from "../wording.js";
import { innerSettings, layersOf } from "./inner-settings.js";
import { type Chain, type UnitChange, unitChanges } from "./target-route.js";
import { transformChain, transformForPrediction } from "./transformer-chain.js";

type Transform = UnitChange<TargetTransformer>;

/** Has the final forecaster predict, in the units that it was fitted in. */
type Predict = (options: OutputOptions) => Forecast;

/** The target transforms of a fitted pipeline, and the work of undoing them after its forecaster. */
export class TargetTransforms {
  readonly #transforms: readonly Transform[];
  readonly #forecaster: AnyForecaster;
  readonly #training: Frame;

  private constructor(transforms: Transform[], forecaster: AnyForecaster, training: Frame) {
    this.#transforms = transforms;
    this.#forecaster = forecaster;
    this.#training = training;
  }

  /** Null if there is nothing to undo. Warns of any change of units that cannot be undone. */
  static find(chain: Chain, forecaster: AnyForecaster, training: Frame): TargetTransforms | null {
    const transforms: Transform[] = [];
    for (const { address, step, lead } of unitChanges(chain)) {
      if (step instanceof TargetTransformer) transforms.push({ address, step, lead });
      else warnNotUndone(address);
    }
    return transforms.length > 0 ? new TargetTransforms(transforms, forecaster, training) : null;
  }

  /** Runs the final forecaster's fit. */
  fit(work: () => void): void {
    checkLimitsCanMove(this.#forecaster);
    inTransformedUnits(work);
  }

  predict(rows: PredictionRows, options: OutputOptions, predict: Predict): Forecast {
    const forecast = this.#undone(options, predict, (lead) => {
      const { history, future } = transformForPrediction(lead, rows);
      return { history, rows: future, inSample: false };
    });
    checkForecast(forecast, rows, this.#range);
    return forecast;
  }

  predictInSample(options: OutputOptions, predict: Predict): Forecast {
    return this.#undone(options, predict, (lead, index) => {
      const input = transformChain(lead, this.#training, undefined);
      // A later step may have dropped rows.
      const start = startingRow(input, index);
      const rows = input.slice(start, start + index.length);
      return { history: input.slice(0, start), rows, inSample: true };
    });
  }

  #undone(
    options: OutputOptions,
    predict: Predict,
    requestAfter: (lead: Chain, index: Frame) => InverseRequest,
  ): Forecast {
    const components = readComponentOption(options.components);
    // Centring and rescaling wait until the components are in the right units.
    const grouping = components ? { ...components, center: false, denominator: null } : false;
    const inner = inTransformedUnits(() => predict({ ...options, components: grouping }));
    const { index, coverage } = inner;
    const undone = this.#transforms.reduceRight((prediction: Prediction, transform) => {
      const request = requestAfter(transform.lead, index);
      return inStep(transform.address, () => transform.step[UNDO](prediction, request));
    }, inner);
    const finishing = { coverage, components, range: this.#range, training: this.#training };
    return new Forecast(index, finishPrediction(undone, index, finishing));
  }

  get #range(): Range {
    const stated = innerSettings(this.#forecaster);
    return withUsualFloor(stated, isIntermittent(this.#training.targetValues()));
  }
}

function warnNotUndone(address: string): void {
  warn(
    "TARGET_RESCALED",
    `The step ${quote(address)} rescales the target and cannot be undone, so the forecast is not ` +
      "in the units of the data. Give that step only the regressors, and put a target transform " +
      "such as StandardizeTarget in the pipeline.",
  );
}

/** A member of an ensemble has no forecast of its own left to clip once the units are restored. */
function checkLimitsCanMove(forecaster: AnyForecaster): void {
  const layers = layersOf(forecaster);
  for (const step of innerSteps(forecaster)) {
    if (!isForecaster(step) || layers.includes(step)) continue;
    const limit = ["floor", "cap"].find((name) => typeof step.params[name] === "number");
    if (limit === undefined) continue;
    throw new ForesailError(
      "INVALID_PARAMETER",
      `The ${limit} of ${quote(step)} cannot hold, because that step sees a transformed target. ` +
        "Set it on the forecaster that ends the pipeline.",
    );
  }
}
