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
import { inStep, quote } from "@foresail/core/internal";
import { OneHot } from "@foresail/features";
import { type AnyRegressor, type Matrix, Ridge } from "@foresail/regression";
import {
  completeRows,
  type Design,
  designColumns,
  learnDesign,
  pickRows,
  scaledMatrix,
} from "./design.js";
import { forecastInBlocks } from "./recursion.js";
import { ResidualModel, residualParams } from "./residual-model.js";
import { normalizeMethodParam } from "./scaling.js";
import { simulate } from "./simulation.js";

const settings = {
  /** How each design column is rescaled before the fit, so that one penalty suits them all. */
  normalizeMethod: normalizeMethodParam,
  /** How training residuals become intervals. `auto` groups them by hour of the week. */
  uncertainty: param.oneOf("auto").or(param.object(residualParams)).default("auto"),
  /** The paths behind the intervals, once forecasts are fed back into lags. */
  simulationNum: param.integer({ min: 2, max: 100_000 }).default(100),
  /** Whether to use the one-step interval at every step instead. It is quick but too narrow. */
  fastSimulation: param.boolean().default(false),
  /** The seed of the simulated paths. */
  seed: param.integer({ min: 0, max: 2 ** 32 - 1 }).default(0),
};

type Declaration<Features, Regressor> = typeof settings & {
  /** Makes the columns: one block, or a FeatureUnion or Pipeline of them. */
  readonly features: Param<Features, AnyTransformer>;
  /** Learns the target from the columns. The default is a cross-validated Ridge. */
  readonly regressor: Param<Regressor, AnyRegressor, true>;
};

export type RegressionForecasterOptions<Features, Regressor> = {
  readonly features: Features;
  readonly regressor?: Regressor;
} & ParamInputs<typeof settings & ForecasterParams>;

export interface RegressionSummary {
  /** The design's columns, in order. */
  readonly columns: readonly string[];
  /** For a linear regressor, each column's coefficient on the rescaled design. */
  readonly coefficients: readonly number[] | null;
  readonly intercept: number | null;
}

interface RegressionFit {
  readonly design: Design;
  /** Before clipping, and NaN where a feature is missing. */
  readonly fitted: Float64Array;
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
    ...settings,
  };
  static readonly uses = [OneHot, Ridge];

  // Spelled out so that the compiler infers the types of the steps, and so their addresses.
  constructor(options: RegressionForecasterOptions<Features, Regressor>) {
    super(options as never);
  }

  summary(): RegressionSummary {
    const columns = this.learned.design.names;
    const linear = this.params.regressor.linearModel;
    return {
      columns,
      coefficients: linear && [...linear.coefficients],
      intercept: linear?.intercept ?? null,
    };
  }

  protected override learn(history: Frame): RegressionFit {
    const { features, regressor, normalizeMethod } = this.params;
    const columns = inStep("features", () => features.fitTransform(history));
    const { design, x, y } = learnDesign(columns, history.targetValues(), normalizeMethod);
    inStep("regressor", () => regressor.fit(x, y));
    const fitted =
      x.rows === history.length
        ? regressor.predict(x)
        : onCompleteRows(design, columns, (rows) => regressor.predict(rows));
    return { design, fitted };
  }

  protected forecast(request: ForecastRequest): Prediction {
    const { future, coverage } = request;
    const { features, regressor, fastSimulation } = this.params;
    const feedsBack = future.length > features.shortestLag;
    if (coverage !== null && feedsBack && !fastSimulation) return this.#simulate(request, coverage);

    const errorScales = new Float64Array(future.length);
    const values = forecastInBlocks(request, features.shortestLag, (history, rows, step) => {
      const x = this.#futureMatrix(history, rows);
      if (coverage !== null) errorScales.set(regressor.errorScale(x), step);
      return regressor.predict(x).map((value) => this.clip(value));
    });
    return coverage === null ? { values } : this.#withBounds(future, values, errorScales, coverage);
  }

  protected override fittedValues(
    { history, coverage }: InSampleRequest,
    { design, fitted }: RegressionFit,
  ): Prediction {
    const { features, regressor } = this.params;
    const values = fitted.map((value) => this.clip(value));
    if (coverage === null) return { values };
    const columns = features.transform(history);
    const errorScales = onCompleteRows(design, columns, (x) => regressor.errorScale(x));
    return this.#withBounds(history, values, errorScales, coverage);
  }

  #residualModel(): ResidualModel {
    return new ResidualModel(this.state.history, this.learned.fitted, this.params.uncertainty);
  }

  #withBounds(
    rows: Frame,
    values: Float64Array,
    scales: Float64Array,
    coverage: number,
  ): Prediction {
    const model = this.#residualModel();
    const spreads = model.spreads(rows);
    const [lower, upper] = model
      .levels(coverage)
      .map((level) => values.map((value, i) => value + spreads[i].quantile(level) * scales[i]));
    return { values, lower, upper };
  }

  #simulate(request: ForecastRequest, coverage: number): Prediction {
    const { features, regressor, simulationNum: pathCount, seed } = this.params;
    const model = this.#residualModel();
    const spreads = model.spreads(request.future);
    const simulation = { pathCount, seed, steps: spreads.length, levels: model.levels(coverage) };
    return simulate(simulation, (shocks) =>
      forecastInBlocks(request, features.shortestLag, (history, rows, step) => {
        const x = this.#futureMatrix(history, rows);
        const scales = regressor.errorScale(x);
        return regressor.predict(x).map((value, i) => {
          const noise = shocks[step + i] * spreads[step + i].sigma * scales[i];
          return this.clip(this.clip(value) + noise);
        });
      }),
    );
  }

  #futureMatrix(history: Frame, rows: Frame): Matrix {
    const { design } = this.learned;
    const features = inStep("features", () => this.params.features.transform(rows, { history }));
    const columns = designColumns(design, features);
    columns.forEach((column, j) => {
      const row = column.findIndex(Number.isNaN);
      if (row < 0) return;
      throw new ForesailError(
        "MISSING_VALUE",
        `The model needs ${quote(design.names[j])} on ${rows.timestamp(row)}, but has no value ` +
          "for it. Give future rows with every regressor filled in, or shorten the horizon.",
      );
    });
    return scaledMatrix(columns, design.scales);
  }
}

/** Computes a value for each row that has all its features, and leaves the others missing. */
function onCompleteRows(
  design: Design,
  features: Frame,
  compute: (x: Matrix) => Float64Array,
): Float64Array {
  const columns = designColumns(design, features);
  const rows = completeRows(columns);
  const picked = columns.map((column) => pickRows(column, rows));
  const computed = compute(scaledMatrix(picked, design.scales));
  const values = new Float64Array(features.length).fill(NaN);
  for (const [i, row] of rows.entries()) values[row] = computed[i];
  return values;
}
