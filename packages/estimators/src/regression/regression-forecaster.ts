import {
  type AnyTransformer,
  Forecaster,
  type ForecasterParams,
  type ForecastRequest,
  type Frame,
  type InSampleRequest,
  type Param,
  type ParamInputs,
  type Prediction,
  param,
} from "@foresail/core";
import { inStep } from "@foresail/core/internal";
import { OneHot } from "@foresail/features";
import { timeOrigin } from "@foresail/features/internal";
import { type AnyRegressor, type Matrix, Ridge } from "@foresail/regression";
import { componentsOf } from "../explain/components.js";
import { type ModelSummary, type SummaryOptions, summarize } from "../explain/summary.js";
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
import { forecastInBlocks, stackRows } from "./recursion.js";
import { ResidualModel, type ResidualSettings } from "./residual-model.js";
import { simulate } from "./simulation.js";
import { readWeights } from "./weights.js";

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
    return summarize(this.#explained, this.#trainingSet(), options);
  }

  protected override learn(history: Frame): RegressionFit {
    const { features, regressor, normalizeMethod } = this.params;
    const columns = inStep("features", () => features.fitTransform(history));
    const training = this.#trainingRows(history, columns);
    const design = learnDesign(training, normalizeMethod);
    const { x, y, weights } = trainingSet(design, training);
    inStep("regressor", () => regressor.fit(x, y, { weights }));
    if (x.rows === history.length) return { design, fitted: regressor.predict(x) };
    const padded = paddedMatrix(design, columns);
    return { design, fitted: padded.blank(regressor.predict(padded.x)) };
  }

  protected forecast(request: ForecastRequest): Prediction {
    const { future, coverage } = request;
    const blocks: Matrix[] = [];
    const values = this.#recurse(request, (x) => {
      blocks.push(x);
      return this.#clippedPrediction(x);
    });
    const predicted = { rows: future, x: stackRows(blocks), values };
    const components = this.#components(predicted, request);
    if (coverage === null) return { values, components };

    const { uncertainty, fastSimulation } = this.params;
    if (usesResiduals(uncertainty) && blocks.length > 1 && !fastSimulation) {
      return { ...this.#simulate({ ...request, coverage }, predicted.x, uncertainty), components };
    }
    return { values, components, ...this.#bounds(predicted, coverage) };
  }

  protected override fittedValues(request: InSampleRequest): Prediction {
    const { history, coverage } = request;
    const values = this.learned.fitted.map((value) => this.clip(value));
    if (coverage === null && request.components === null) return { values };

    const { x, blank } = paddedMatrix(this.learned.design, this.params.features.transform(history));
    const predicted = { rows: history, x, values };
    const components = this.#components(predicted, request)?.mapNumbers(blank);
    if (coverage === null) return { values, components };
    const { lower, upper } = this.#bounds(predicted, coverage);
    return { values, components, lower: blank(lower), upper: blank(upper) };
  }

  get #explained(): Parameters<typeof summarize>[0] {
    const { features, regressor } = this.params;
    return { features, regressor, names: this.featureNames, inputNames: this.state.history.names };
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
    return this.params.regressor.predict(x).map((value) => this.clip(value));
  }

  /** `predictBlock` is given the design of rows that start `step` steps after the origin. */
  #recurse(
    request: ForecastRequest,
    predictBlock: (x: Matrix, step: number) => Float64Array,
  ): Float64Array {
    const { features } = this.params;
    return forecastInBlocks(request, features.shortestLag, (history, rows, step) => {
      const columns = inStep("features", () => features.transform(rows, { history }));
      return predictBlock(futureMatrix(this.learned.design, columns), step);
    });
  }

  #components({ rows, x }: Predicted, { components }: InSampleRequest): Frame | undefined {
    if (components === null) return undefined;
    return rows.withOnly(componentsOf(this.#explained, x, components));
  }

  #bounds(predicted: Predicted, coverage: number): Bounds {
    const { uncertainty, regressor } = this.params;
    if (usesResiduals(uncertainty)) {
      const scales = regressor.errorScale(predicted.x);
      return this.#residualModel(uncertainty).bounds({ ...predicted, scales }, coverage);
    }
    const { x, y } = this.#trainingSet();
    const training = { x, y, values: regressor.predict(x) };
    return quantileBounds(training, predicted, { ...uncertainty, coverage });
  }

  /** Each step's noise has the width that it has along the plain forecast, whose design is `x`. */
  #simulate(
    request: ForecastRequest & { readonly coverage: number },
    x: Matrix,
    settings: ResidualSettings | "auto",
  ): Prediction {
    const { regressor, simulationNum: pathCount, seed } = this.params;
    const model = this.#residualModel(settings);
    const spreads = model.spreads(request.future);
    const sigmas = regressor.errorScale(x).map((scale, step) => scale * spreads[step].sigma);
    const levels = model.levels(request.coverage);
    return simulate({ pathCount, seed, steps: sigmas.length, levels }, (shocks) =>
      this.#recurse(request, (block, step) =>
        this.#clippedPrediction(block).map((value, i) =>
          this.clip(value + shocks[step + i] * sigmas[step + i]),
        ),
      ),
    );
  }

  #residualModel(settings: ResidualSettings | "auto"): ResidualModel {
    return new ResidualModel(this.state.history, this.learned.fitted, settings);
  }
}
