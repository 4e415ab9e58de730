import { Component } from "../component/component.js";
import { type FitOptions, readDataWithOrigin } from "../component/fit-options.js";
import { ForesailError } from "../errors.js";
import type { Data, Frame } from "../frame/frame.js";
import { checkOptionNames } from "../option-names.js";
import type { Declaration, ParamValues } from "../params/param.js";
import { number } from "../params/scalar-params.js";
import { observeWarnings } from "../warnings.js";
import { type BreakdownSettings, readComponentOption } from "./breakdown.js";
import { type FinishedPrediction, finishPrediction } from "./finish.js";
import { Forecast, type Prediction } from "./forecast.js";
import { splitAtOrigin, type Timeline } from "./origin.js";
import {
  coverageParam,
  horizonParam,
  OUTPUT_OPTIONS,
  type OutputOptions,
  type PredictOptions,
} from "./predict-options.js";
import { resolveRows } from "./prediction-rows.js";
import { predictWithQuantiles } from "./quantiles.js";
import { clipTo, type Range, statedRange, withUsualFloor } from "./range.js";
import { checkForecast, isIntermittent } from "./sanity.js";

/** What all forecasters can do. A Pipeline that ends in a forecaster is one too. */
export interface AnyForecaster extends Component {
  readonly role: "forecaster";
  /** The horizon that the forecaster is set up for, if any. */
  readonly horizon: number | null;
  fit(data: Data, options?: FitOptions): this;
  predict(options?: PredictOptions): Forecast;
  /** The fitted values of the training rows. */
  predictInSample(options?: OutputOptions): Forecast;
}

/** What a forecaster is asked for its training rows. */
export interface InSampleRequest {
  readonly history: Frame;
  /** If not null, bounds that hold this share of outcomes are wanted too. */
  readonly coverage: number | null;
  /** If not null, components are wanted too. The base class centres and rescales them. */
  readonly components: BreakdownSettings | null;
}

/** What a forecaster is asked for the future. `history` may be newer than the training rows. */
export interface ForecastRequest extends InSampleRequest {
  /** The rows to forecast, from the step after `history`. The target is missing on all of them. */
  readonly future: Frame;
  /** The option of `predict`, for a forecaster that wraps another to pass on. */
  readonly imputeFuture: boolean;
}

const commonParams = {
  /** The steps that `predict` covers by default, and that automatic choices are made for. */
  horizon: horizonParam.orNull().alsoCalled("forecastHorizon"),
  /** The coverage of the intervals that `predict` gives by default. Null gives none. */
  coverage: coverageParam.orNull(),
  /** No forecast or bound is lower than this. For a series of mostly zeros, null means 0. */
  floor: number().orNull().alsoCalled("minAdmissibleValue"),
  /** No forecast or bound is higher than this. */
  cap: number().orNull().alsoCalled("maxAdmissibleValue"),
};

/** The parameters that every forecaster has beside its own. */
export type ForecasterParams = typeof commonParams;

interface ForecasterState<Learned> extends Timeline {
  readonly learned: Learned;
  /** Whether the training rows were mostly zeros, which makes 0 the floor unless one is set. */
  readonly isIntermittent: boolean;
}

/**
 * A step that ends a pipeline. Write `learn` and `forecast`; this class finds the rows, hides the
 * future's target, applies the floor and the cap, and checks the result.
 */
export abstract class Forecaster<
  D extends Declaration = Record<never, never>,
  Learned = undefined,
> extends Component<D & ForecasterParams, ForecasterState<Learned>> {
  static readonly commonParams: ForecasterParams = commonParams;
  readonly role = "forecaster";

  get horizon(): number | null {
    return this.#common.horizon;
  }

  fit(data: Data, options: FitOptions = {}): this {
    return this.refit(() => {
      const timeline = splitAtOrigin(readDataWithOrigin(data, options), options.origin);
      const learned = this.learn(timeline.history);
      return {
        ...timeline,
        learned,
        isIntermittent: isIntermittent(timeline.history.targetValues()),
      };
    });
  }

  predict(options: PredictOptions = {}): Forecast {
    const { value, warnings } = observeWarnings(() => {
      const rows = resolveRows(this.state, options, this.horizon);
      const { future } = rows;
      return predictWithQuantiles(options, (outputs) => {
        const request = { ...this.#outputsFor(outputs), ...rows };
        const prediction = this.#finish(this.forecast(request, this.learned), future, request);
        checkForecast(prediction, rows, this.#range);
        return new Forecast(future, prediction);
      });
    });
    return new Forecast(value.index, value, warnings);
  }

  /** The fitted values of the training rows, with NaN where the model has none. */
  predictInSample(options: OutputOptions = {}): Forecast {
    const { history, learned } = this.state;
    checkOptionNames("predictInSample", options, OUTPUT_OPTIONS);
    const predict = (outputs: OutputOptions): Forecast => {
      const request = { ...this.#outputsFor(outputs), history };
      const fitted = this.fittedValues(request, learned);
      return new Forecast(history, this.#finish(fitted, history, request));
    };
    const { value, warnings } = observeWarnings(() => predictWithQuantiles(options, predict));
    return new Forecast(history, value, warnings);
  }

  /** What the last fit learned. */
  protected get learned(): Learned {
    return this.state.learned;
  }

  /** The coverage to use when `predict` is told none. */
  protected get defaultCoverage(): number | null {
    return this.#common.coverage;
  }

  /** What `learn` returns is saved, so it must be plain data, typed arrays or steps. */
  protected learn(_history: Frame): Learned {
    return undefined as Learned;
  }

  protected abstract forecast(request: ForecastRequest, learned: Learned): Prediction;

  /** The prediction of the training rows. Without one, training scores are null. */
  protected fittedValues(request: InSampleRequest, _learned: Learned): Prediction {
    const missing = new Float64Array(request.history.length).fill(NaN);
    return { values: missing, lower: missing, upper: missing };
  }

  /** Brings a value within the floor and the cap. */
  protected clip(value: number): number {
    return clipTo(this.#range, value);
  }

  /** The same for many values, in place. */
  protected clipAll(values: Float64Array): Float64Array {
    const range = this.#range;
    for (let row = 0; row < values.length; row++) values[row] = clipTo(range, values[row]);
    return values;
  }

  protected override validate(params: ParamValues<D & ForecasterParams>): void {
    const { floor, cap } = params as ParamValues<ForecasterParams>;
    if (floor !== null && cap !== null && floor > cap) {
      const reason = `The floor, ${floor}, is above the cap, ${cap}. Change one of them.`;
      throw new ForesailError("INVALID_PARAMETER", reason);
    }
  }

  get #common(): ParamValues<ForecasterParams> {
    return this.params as ParamValues<ForecasterParams>;
  }

  get #range(): Range {
    return withUsualFloor(statedRange(this.#common), this.isFitted && this.state.isIntermittent);
  }

  #outputsFor({ coverage, components }: OutputOptions): Omit<InSampleRequest, "history"> {
    return {
      coverage:
        coverage === undefined
          ? this.defaultCoverage
          : commonParams.coverage.parse(coverage, "coverage"),
      components: readComponentOption(components),
    };
  }

  #finish(
    raw: Prediction,
    rows: Frame,
    { coverage, components }: InSampleRequest,
  ): FinishedPrediction {
    const finishing = { coverage, components, range: this.#range, training: this.state.history };
    return finishPrediction(raw, rows, finishing);
  }
}
