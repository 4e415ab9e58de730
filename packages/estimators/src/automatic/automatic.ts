import {
  Forecaster,
  type ForecastRequest,
  ForesailError,
  type Frame,
  type InSampleRequest,
  Pipeline,
  type Prediction,
  type RegistryEntry,
} from "@foresail/core";
import { BoxCoxTarget } from "@foresail/transformers";
import { SeasonalNaive } from "../baselines/seasonal-naive.js";
import { Conformal } from "../conformal/conformal.js";
import { WithEffects } from "../effects/with-effects.js";
import { Ensemble } from "../ensemble/ensemble.js";
import { predictInner } from "../inner-forecaster.js";
import { Tsb } from "../intermittent/tsb.js";
import { Theta } from "../theta/theta.js";
import { describeEffects } from "./describe-effects.js";
import { type Design, designFor } from "./design.js";
import { MEMBERS } from "./members.js";
import { automaticParams } from "./params.js";
import { withinPower } from "./power-range.js";
import type { AutomaticPipeline } from "./recipe.js";
import type { AutomaticSummary } from "./summary.js";

/**
 * Foresail's own model, which needs nothing but a series. It finds the seasons and a transform,
 * averages three robust models, and sizes its intervals by their errors in backtests.
 */
export class Automatic extends Forecaster<typeof automaticParams, Design> {
  static readonly id = "Automatic";
  static readonly params = automaticParams;
  static readonly uses: readonly RegistryEntry[] = [
    ...[Pipeline, BoxCoxTarget, Conformal, WithEffects, Ensemble, SeasonalNaive, Theta, Tsb],
    ...Object.values(MEMBERS),
  ];

  /** What the last fit chose, and why. */
  summary(): AutomaticSummary {
    return structuredClone(this.learned.summary);
  }

  /** An unfitted pipeline of the steps that the last fit chose. The same rows give it the same forecast. */
  toPipeline(): AutomaticPipeline {
    return this.learned.pipeline.clone();
  }

  protected override learn(history: Frame): Design {
    return asOneStep(() => {
      const { pipeline, summary } = designFor(history, this.params);
      pipeline.fit(history, { origin: history.time.at(-1) });
      const reasons = [...summary.reasons, ...describeEffects(pipeline)];
      return { pipeline, summary: { ...summary, reasons } };
    });
  }

  protected forecast(request: ForecastRequest, { pipeline, summary }: Design): Prediction {
    const history = withinPower(request.history, summary.power);
    return asOneStep(() => predictInner(pipeline, { ...request, history }));
  }

  protected override fittedValues(request: InSampleRequest, { pipeline }: Design): Prediction {
    return asOneStep(() => predictInner(pipeline, request));
  }
}

/** The chosen steps have no address in the user's pipeline, so errors do not name them. */
function asOneStep<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ForesailError) || error.step === undefined) throw error;
    throw new ForesailError(error.code, error.reason, { cause: error, option: error.option });
  }
}
