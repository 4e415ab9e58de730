import {
  Forecaster,
  type ForecasterParams,
  type ForecastRequest,
  ForesailError,
  type Frame,
  type InSampleRequest,
  type Prediction,
  type Tuning,
} from "@foresail/core";
import { OneHot } from "@foresail/features";
import { checkCalendarCovers } from "../holiday-calendar.js";
import { componentsOf } from "./components.js";
import { fitProphet, type ProphetFit } from "./fit.js";
import { checkGrowth } from "./growth.js";
import { checkHolidayYears } from "./holidays.js";
import { withBounds } from "./intervals.js";
import { idleParams, inputColumns, type ProphetSettings, prophetParams } from "./params.js";
import { pointForecast } from "./predict.js";
import { Rows } from "./rows.js";
import { type ProphetSummary, summarize } from "./summary.js";

/**
 * A trend that may bend at changepoints, with seasonal waves, holidays and regressors that add to
 * it or scale it (Taylor and Letham, "Forecasting at Scale", 2018). The fit is the exact mode of
 * the posterior.
 */
export class Prophet extends Forecaster<typeof prophetParams, ProphetFit> {
  static readonly id = "Prophet";
  static readonly params = prophetParams;
  static readonly uses = [OneHot];
  static override readonly commonParams: ForecasterParams = {
    ...Forecaster.commonParams,
    coverage: Forecaster.commonParams.coverage.alsoCalled("intervalWidth"),
  };

  /** The trend's rate and its changes, the coefficients and the noise. */
  summary(): ProphetSummary {
    return summarize(this.learned, this.state.history);
  }

  /** Parameters that would change nothing, such as those of holidays without any, are left out. */
  override searchSpace(): Record<string, Tuning> {
    const idle: readonly string[] = idleParams(this.params);
    const ranges = Object.entries(super.searchSpace());
    return Object.fromEntries(ranges.filter(([name]) => !idle.includes(name)));
  }

  protected override get defaultCoverage(): number | null {
    return this.params.uncertaintySamples === 0 ? null : this.params.coverage;
  }

  protected override validate(params: ProphetSettings): void {
    super.validate(params);
    checkGrowth(params);
    checkHolidayYears(params);
  }

  protected override learn(history: Frame): ProphetFit {
    checkCalendarCovers(history, this.params);
    return fitProphet(history, this.params);
  }

  protected forecast(request: ForecastRequest): Prediction {
    const { future } = request;
    checkCalendarCovers(future, this.params);
    const remedy = "Give future rows with it filled in, or shorten the horizon.";
    Rows.all(future).requireValues(inputColumns(this.params), remedy);
    return this.#predict(future, request);
  }

  protected override fittedValues(request: InSampleRequest): Prediction {
    return this.#predict(request.history, request);
  }

  #predict(frame: Frame, { coverage, components: grouping }: InSampleRequest): Prediction {
    const { uncertaintySamples: pathCount, seed } = this.params;
    if (coverage !== null && pathCount === 0) {
      const reason =
        "uncertaintySamples is 0, so there are no intervals. Ask for none, or raise it.";
      throw new ForesailError("UNSUPPORTED", reason, { option: "coverage" });
    }
    const fit = this.learned;
    const rows = Rows.all(frame);
    const point = pointForecast(fit, rows);
    const { values, trend } = point;
    return {
      ...(coverage === null ? { values } : withBounds(fit, point, { coverage, pathCount, seed })),
      ...(grouping && { components: frame.withOnly(componentsOf(fit, { rows, trend }, grouping)) }),
    };
  }
}
