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
import { requireFutureValues } from "./design.js";
import { type ArimaCoefficients, type ArimaFit, learnArima } from "./learn.js";
import { arimaParams, checkParams } from "./params.js";
import { predictRows } from "./predict.js";

type Order = "p" | "d" | "q" | "seasonalP" | "seasonalD" | "seasonalQ" | "season";

export interface ArimaSummary {
  /** Under the names of the parameters. The season is 1 if none was considered. */
  readonly orders: Readonly<Record<Order, number>>;
  /** In the form that the parameter `fixed` takes. */
  readonly coefficients: ArimaCoefficients;
  /** That of the innovations, allowing for the coefficients that were estimated. */
  readonly variance: number;
  /** Of the differenced series. Null if the fit is perfect. */
  readonly logLikelihood: number | null;
  /** Null too if there are too few rows. Compare it only under the same differences. */
  readonly aicc: number | null;
}

/**
 * A regression with seasonal ARIMA errors, fitted by exact Gaussian likelihood. The orders that are
 * not stated are chosen as by Hyndman and Khandakar (2008).
 */
export class Arima extends Forecaster<typeof arimaParams, ArimaFit> {
  static readonly id = "Arima";
  static readonly params = arimaParams;

  summary(): ArimaSummary {
    const { differences, coefficients, sigma, logLikelihood, aicc } = this.learned;
    const orders = {
      p: coefficients.ar.length,
      d: differences.d,
      q: coefficients.ma.length,
      seasonalP: coefficients.seasonalAr.length,
      seasonalD: differences.seasonalD,
      seasonalQ: coefficients.seasonalMa.length,
      season: differences.season,
    };
    const copy = arimaParams.fixed.parse(coefficients, "coefficients") as ArimaCoefficients;
    return { orders, coefficients: copy, variance: sigma ** 2, logLikelihood, aicc };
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
    requireFutureValues(fit.design, future);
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
