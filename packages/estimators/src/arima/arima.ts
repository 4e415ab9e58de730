import {
  Forecaster,
  type ForecasterParams,
  type ForecastRequest,
  ForesailError,
  type Frame,
  type InSampleRequest,
  type ParamValues,
  type Prediction,
} from "@foresail/core";
import { concatRows } from "@foresail/core/internal";
import { OneHot } from "@foresail/features";
import { checkFutureRegressors } from "../regressor-checks.js";
import { type ArimaFit, learnArima } from "./learn.js";
import { arimaParams, checkParams } from "./params.js";
import { predictRows } from "./predict.js";
import { type ArimaSummary, summarize } from "./summary.js";

/**
 * A regression with seasonal ARIMA errors, fitted by exact Gaussian likelihood. The orders that are
 * not stated are chosen as by Hyndman and Khandakar (2008).
 */
export class Arima extends Forecaster<typeof arimaParams, ArimaFit> {
  static readonly id = "Arima";
  static readonly params = arimaParams;
  static readonly uses = [OneHot];

  /** The chosen orders, their coefficients and how well they fit. */
  summary(): ArimaSummary {
    return summarize(this.learned);
  }

  protected override validate(params: ParamValues<typeof arimaParams & ForecasterParams>): void {
    super.validate(params);
    checkParams(params);
  }

  protected override learn(history: Frame): ArimaFit {
    return learnArima(history, this.params);
  }

  protected forecast(request: ForecastRequest, fit: ArimaFit): Prediction {
    const { history, future } = request;
    checkFutureRegressors(future, fit.design?.inputs ?? []);
    return predictFrom(history.length, concatRows(history, future), request, fit);
  }

  protected override fittedValues(request: InSampleRequest, fit: ArimaFit): Prediction {
    return predictFrom(0, request.history, request, fit);
  }
}

function predictFrom(
  start: number,
  rows: Frame,
  { coverage, components }: InSampleRequest,
  fit: ArimaFit,
): Prediction {
  const { parts, ...prediction } = predictRows(fit, rows, { start, coverage });
  if (!components) return prediction;
  if (Object.keys(components.groups).length > 0) {
    const reason = "Arima's components cannot be regrouped. Leave the groups out.";
    throw new ForesailError("UNSUPPORTED", reason, { option: "components" });
  }
  return { ...prediction, components: rows.slice(start).withOnly([...parts]) };
}
