import {
  type AnyTransformer,
  Forecaster,
  type ForecasterParams,
  type ForecastRequest,
  ForesailError,
  type Frame,
  type InSampleRequest,
  type Param,
  type ParamInputs,
  type Prediction,
  param,
} from "@foresail/core";
import { inStep, LEARNED } from "@foresail/core/internal";
import { OneHot } from "@foresail/features";
import { timeOrigin } from "@foresail/features/internal";
import { type AnyRegressor, type Matrix, Ridge } from "@foresail/regression";
import { componentsOf } from "../explain/components.js";
import { type ModelSummary, type SummaryOptions, summarize } from "../explain/summary.js";
import { joinPredictions } from "../join-predictions.js";
import {
  type Design,
  futureMatrix,
  learnDesign,
  paddedMatrix,
  type TrainingRows,
  type TrainingSet,
  trainingSet,
} from "./design.js";
import type { Bounds } from "./levels.js";
import { regressionParams, usesResiduals } from "./params.js";
import { quantileBounds } from "./quantile-intervals.js";
import { forecastInBlocks } from "./recursion.js";
import { ResidualModel, type ResidualSettings } from "./residual-model.js";
import { SHARED_FIT, type SharedFit, TRAINING_ROWS } from "./sharing.js";
import { simulate } from "./simulation.js";
import { readWeights } from "./weights.js";

/** A long horizon is forecast this many rows at a time, so that its design is never held whole. */
const LARGEST_BLOCK = 4096;

type Declaration<Features, Regressor> = typeof regressionParams & {
  /** Makes the columns: one block, or a FeatureUnion or Pipeline of them. */
  readonly features: Param<Features, AnyTransformer>;
  /** Learns the target from the columns. The default is a cross-validated Ridge. */
  readonly regressor: Param<Regressor, AnyRegressor, true>;
};

export type RegressionForecasterOptions<Features, Regressor> = {
  readonly features: Features;
  readonly regressor?: Regressor;
} & ParamInputs<typeof regressionParams & ForecasterParams>;

interface RegressionFit {
  readonly design: Design;
  /** Before clipping, and NaN where a feature is missing. */
  readonly fitted: Float64Array;
  readonly isPooled?: boolean;
}

/** Rows that have been predicted, with their design and their clipped values. */
interface Predicted {
  readonly rows: Frame;
  readonly x: Matrix;
  readonly values: Float64Array;
}

/**
 * Forecasts by regressing the target on any feature blocks with any regressor. Categories become
 * dummies, and past the shortest lag of the target the forecasts are fed back step by step.
 */
export class RegressionForecaster<
  Features extends AnyTransformer = AnyTransformer,
  Regressor extends AnyRegressor = Ridge,
> extends Forecaster<Declaration<Features, Regressor>, RegressionFit> {
  static readonly id = "RegressionForecaster";
  static readonly params = {
    features: param.step<AnyTransformer>("transformer"),
    regressor: param.step<AnyRegressor>("regressor").default(() => new Ridge()),
    ...regressionParams,
  };
  static readonly uses = [OneHot, Ridge];

  /** While this is set, a fit takes its design and coefficients from it. */
  [SHARED_FIT]: SharedFit | undefined;

  // Spelled out so that the compiler infers the types of the steps, and so their addresses.
  constructor(options: RegressionForecasterOptions<Features, Regressor>) {
    super(options as never);
  }

  /** The columns of the design, in order. */
  get featureNames(): readonly string[] {
    return this.learned.design.names;
  }

  /** The coefficients with their standard errors, and how well the model fits its training rows. */
  summary(options?: SummaryOptions): ModelSummary {
    if (this.learned.isPooled) {
      const reason = "These coefficients were fitted to many series. Ask Pooled for its summary.";
      throw new ForesailError("UNSUPPORTED", reason);
    }
    return summarize(this.#explained, this.#trainingSet(), options);
  }

  /** Fits the features alone, and returns what the regressor would learn from. */
  [TRAINING_ROWS](history: Frame): TrainingRows {
    const columns = inStep("features", () => this.params.features.fitTransform(history));
    return this.#trainingRows(history, columns);
  }

  protected override learn(history: Frame): RegressionFit {
    const { regressor, normalizeMethod } = this.params;
    const training = this[TRAINING_ROWS](history);
    const shared = this[SHARED_FIT];
    if (shared) {
      regressor[LEARNED] = shared.regressor[LEARNED];
      return { ...this.#fitOn(training.features, shared.design), isPooled: true };
    }
    const { design, x, y, weights } = learnDesign(training, normalizeMethod);
    inStep("regressor", () => regressor.fit(x, y, { weights }));
    if (x.rows === history.length) return { design, fitted: regressor.predict(x) };
    return this.#fitOn(training.features, design);
  }

  protected forecast(request: ForecastRequest): Prediction {
    const { future, coverage } = request;
    const { features, regressor, uncertainty, fastSimulation } = this.params;
    const feedsBack = future.length > features.shortestLag;
    const simulates =
      coverage !== null && feedsBack && !fastSimulation && usesResiduals(uncertainty);
    const boundsOf = coverage === null || simulates ? undefined : this.#intervals(coverage);

    const parts: Prediction[] = [];
    const scales = new Float64Array(future.length);
    forecastInBlocks(request, this.#blockSize, (history, rows, step) => {
      const x = this.#futureMatrix(history, rows);
      const predicted = { rows, x, values: this.#clippedPrediction(x) };
      if (simulates) scales.set(regressor.errorScale(x), step);
      const components = this.#components(predicted, request);
      parts.push({ values: predicted.values, components, ...boundsOf?.(predicted) });
      return predicted.values;
    });
    const plain = joinPredictions(future, parts);
    if (!simulates) return plain;
    return { ...plain, ...this.#simulate({ ...request, coverage }, scales, uncertainty) };
  }

  protected override fittedValues(request: InSampleRequest): Prediction {
    const { history, coverage } = request;
    const values = this.#clipped(this.learned.fitted);
    if (coverage === null && request.components === null) return { values };

    const { x, blank } = paddedMatrix(this.learned.design, this.params.features.transform(history));
    const predicted = { rows: history, x, values };
    const components = this.#components(predicted, request)?.mapNumbers(blank);
    if (coverage === null) return { values, components };
    const { lower, upper } = this.#intervals(coverage)(predicted);
    return { values, components, lower: blank(lower), upper: blank(upper) };
  }

  get #explained(): Parameters<typeof summarize>[0] {
    const { features, regressor } = this.params;
    return { features, regressor, names: this.featureNames, inputNames: this.state.history.names };
  }

  #fitOn(features: Frame, design: Design): RegressionFit {
    const { x, blank } = paddedMatrix(design, features);
    return { design, fitted: blank(this.params.regressor.predict(x)) };
  }

  #trainingRows(history: Frame, features: Frame): TrainingRows {
    const { weightColumn, origin } = this.params;
    const weights =
      weightColumn === null
        ? undefined
        : readWeights(history, weightColumn, origin ?? timeOrigin(history));
    return { features, target: history.targetValues(), weights };
  }

  /** Built again when it is needed, since it is far larger than all else that a fit keeps. */
  #trainingSet(): TrainingSet {
    const { history } = this.state;
    const training = this.#trainingRows(history, this.params.features.transform(history));
    return trainingSet(this.learned.design, training);
  }

  #clippedPrediction(x: Matrix): Float64Array {
    return this.#clipped(this.params.regressor.predict(x));
  }

  #clipped(values: Float64Array): Float64Array {
    const clipped = new Float64Array(values.length);
    for (let row = 0; row < values.length; row++) clipped[row] = this.clip(values[row]);
    return clipped;
  }

  get #blockSize(): number {
    return Math.min(this.params.features.shortestLag, LARGEST_BLOCK);
  }

  #futureMatrix(history: Frame, rows: Frame): Matrix {
    const columns = inStep("features", () => this.params.features.transform(rows, { history }));
    return futureMatrix(this.learned.design, columns, rows);
  }

  #components({ rows, x }: Predicted, { components }: InSampleRequest): Frame | undefined {
    if (components === null) return undefined;
    return rows.withOnly(componentsOf(this.#explained, x, components));
  }

  /** Learns what intervals need, and returns what gives them for any rows. */
  #intervals(coverage: number): (predicted: Predicted) => Bounds {
    const { uncertainty, regressor } = this.params;
    if (usesResiduals(uncertainty)) {
      const model = this.#residualModel(uncertainty);
      return (each) => model.bounds({ ...each, scales: regressor.errorScale(each.x) }, coverage);
    }
    const { x, y } = this.#trainingSet();
    return quantileBounds({ x, y, values: regressor.predict(x) }, { ...uncertainty, coverage });
  }

  /** Each step's noise is widened by the error scale that it has along the plain forecast. */
  #simulate(
    request: ForecastRequest & { readonly coverage: number },
    scales: Float64Array,
    settings: ResidualSettings | "auto",
  ): Prediction {
    const { features, simulationNum, seed } = this.params;
    const model = this.#residualModel(settings);
    const spreads = model.spreads(request.future);
    return simulate(request, {
      pathCount: simulationNum,
      seed,
      levels: model.levels(request.coverage),
      blockSize: this.#blockSize,
      lookback: features.lookback,
      advance: ({ history, rows, step }, shocks) =>
        this.#clippedPrediction(this.#futureMatrix(history, rows)).map((value, i) =>
          this.clip(value + shocks[i] * spreads[step + i].sigma * scales[step + i]),
        ),
    });
  }

  #residualModel(settings: ResidualSettings | "auto"): ResidualModel {
    return new ResidualModel(this.state.history, this.learned.fitted, settings);
  }
}
