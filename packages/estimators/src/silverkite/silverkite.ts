import {
  type AnyTransformer,
  Forecaster,
  type ForecastRequest,
  ForesailError,
  type Frame,
  type InSampleRequest,
  type Prediction,
} from "@foresail/core";
import { featureEntries } from "@foresail/features";
import { type AnyRegressor, regressionEntries } from "@foresail/regression";
import {
  RegressionForecaster,
  type RegressionSummary,
} from "../regression/regression-forecaster.js";
import { createRegressor } from "./fit-algorithm.js";
import { checkCalendarCovers } from "./holidays.js";
import { type SilverkiteSettings, silverkiteParams } from "./params.js";
import { silverkiteRecipe } from "./recipe.js";
import { readTerm } from "./terms.js";
import { impliedCoverage, residualSettings } from "./uncertainty.js";

export interface SilverkiteSummary extends RegressionSummary {
  /** Where the trend bends, as ISO times on the series' own clock. */
  readonly changepoints: readonly string[];
}

interface SilverkiteFit {
  readonly engine: RegressionForecaster<AnyTransformer, AnyRegressor>;
  readonly changepoints: readonly string[];
}

/**
 * One regression on growth, changepoints, seasonal waves, events, lags, regressors and their
 * interactions: the model of Greykite (Hosseini et al. 2021). It is a recipe for a
 * RegressionForecaster, and has no numerics of its own.
 */
export class Silverkite extends Forecaster<typeof silverkiteParams, SilverkiteFit> {
  static readonly id = "Silverkite";
  static readonly params = silverkiteParams;
  static readonly uses = [RegressionForecaster, ...featureEntries, ...regressionEntries];

  summary(): SilverkiteSummary {
    const { engine, changepoints } = this.learned;
    return { ...engine.summary(), changepoints };
  }

  protected override get defaultCoverage(): number | null {
    return impliedCoverage(this.params.uncertaintyDict, this.params.coverage);
  }

  protected override validate(params: SilverkiteSettings): void {
    super.validate(params);
    createRegressor(params.fitAlgorithmDict);
    for (const term of [...(params.extraPredCols ?? []), ...(params.explicitPredCols ?? [])]) {
      readTerm(term);
    }
  }

  protected override learn(history: Frame): SilverkiteFit {
    const { params } = this;
    const { normalizeMethod, simulationNum, fastSimulation, seed, floor, cap } = params;
    checkCalendarCovers(history, params);
    const { features, changepoints } = silverkiteRecipe(history, params);
    const engine = new RegressionForecaster({
      features,
      regressor: createRegressor(params.fitAlgorithmDict),
      uncertainty: residualSettings(params.uncertaintyDict),
      ...{ normalizeMethod, simulationNum, fastSimulation, seed, floor, cap },
    });
    asOwnWork(() => engine.fit(history, { origin: history.time.at(-1) }));
    return { engine, changepoints };
  }

  protected forecast(request: ForecastRequest, { engine }: SilverkiteFit): Prediction {
    checkCalendarCovers(request.future, this.params);
    return asOwnWork(() =>
      engine.predict({
        ...request,
        components: request.components ?? false,
        origin: request.history.time.at(-1),
      }),
    );
  }

  protected override fittedValues(
    { coverage }: InSampleRequest,
    { engine }: SilverkiteFit,
  ): Prediction {
    return asOwnWork(() => engine.predictInSample({ coverage }));
  }
}

/** The engine's steps have no address that a user could set, so errors should not name them. */
function asOwnWork<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof ForesailError ? error.with({ step: undefined }) : error;
  }
}
