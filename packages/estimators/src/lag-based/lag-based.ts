import {
  Forecaster,
  type ForecasterParams,
  type ForecastRequest,
  ForesailError,
  type Frame,
  Frequency,
  type InSampleRequest,
  type ParamValues,
  type Prediction,
  param,
} from "@foresail/core";
import { aggregates, concatRows, countOf } from "@foresail/core/internal";
import { Lags } from "@foresail/features";
import { fillGaps, rowsBefore } from "@foresail/features/internal";
import { ResidualModel } from "../regression/residual-model.js";
import { impliedCoverage, residualsDictParam } from "../uncertainty-dict.js";
import { checkUnit, laggedRow } from "./lagged-rows.js";

const params = {
  /** The unit that lags are counted in. Days and longer follow the calendar. */
  lagUnit: param.oneOf("minute", "hour", "day", "week", "month", "year").default("week"),
  /** How many units back each value lies. */
  lags: param
    .list(param.integer({ min: 1, max: 10_000 }))
    .check("hold a lag", (lags) => lags.length > 0)
    .default([1])
    .nullAsDefault()
    .tune([[1], [1, 2], [1, 2, 3]]),
  /** How those values become the forecast. */
  aggFunc: param.oneOf("weighted_average").or(aggregates.param).default("mean"),
  /** For `weighted_average`, a weight for each lag. By default they are equal. */
  aggFuncParams: param.object({ weights: param.list(param.number({ min: 0 })).orNull() }).orNull(),
  /** The frequency that the data must have. */
  freq: param.string().orNull(),
  /** Rows before the training ones, for the earliest lags to read. */
  pastDf: Lags.params.pastDf,
  /** How to fill a missing value of the history: `bfill`, the default, takes the next known one. */
  seriesNaFillFunc: Lags.params.seriesNaFillFunc.orNull(),
  /** How residuals become intervals. Setting it turns them on, even without a coverage. */
  uncertaintyDict: residualsDictParam,
};

interface LagBasedFit {
  /** The rows of `pastDf`, which lead up to the training ones. */
  readonly past: Frame;
  readonly fitted: Float64Array;
}

/**
 * Forecasts a value from those whole weeks, or other units, before it: Greykite's LAG_BASED. Past
 * the end of the history, earlier forecasts stand in.
 */
export class LagBased extends Forecaster<typeof params, LagBasedFit> {
  static readonly id = "LagBased";
  static readonly params = params;

  protected override get defaultCoverage(): number | null {
    return impliedCoverage(this.params.uncertaintyDict, this.params.coverage);
  }

  protected override validate(values: ParamValues<typeof params & ForecasterParams>): void {
    super.validate(values);
    const { aggFunc, aggFuncParams, lags } = values;
    const weights = aggFuncParams?.weights ?? null;
    if (weights === null) return;
    const fits = weights.length === lags.length && weights.some((weight) => weight > 0);
    if (fits && aggFunc === "weighted_average") return;
    throw new ForesailError(
      "INVALID_PARAMETER",
      'The aggFunc "weighted_average" needs one of its weights for each lag, not all zero, and no ' +
        "other aggFunc takes any.",
    );
  }

  protected override learn(history: Frame): LagBasedFit {
    const { lagUnit, freq, pastDf } = this.params;
    if (freq !== null && new Frequency(freq).alias !== history.frequency.alias) {
      const reason = `freq is ${freq}, but the data's frequency is ${history.frequency}.`;
      throw new ForesailError("INVALID_PARAMETER", `${reason} Leave it out, or correct it.`);
    }
    checkUnit(lagUnit, history);
    const past = rowsBefore(history, pastDf);
    const rows = concatRows(past, history);
    const known = this.#filled(rows);
    const fitted = history.time.map((_, row) => this.#valueAt(rows, known, past.length + row));
    return { past, fitted };
  }

  protected forecast(request: ForecastRequest, { past }: LagBasedFit): Prediction {
    const { history, future } = request;
    const earlier =
      history.time[0] === this.state.history.time[0] ? concatRows(past, history) : history;
    const rows = concatRows(earlier, future);
    const known = new Float64Array(rows.length);
    known.set(this.#filled(earlier));
    for (let row = earlier.length; row < rows.length; row++) {
      known[row] = this.clip(this.#valueAt(rows, known, row));
      if (Number.isNaN(known[row])) throw this.#tooShort(rows.timestamp(row));
    }
    return this.#withBounds(future, known.slice(earlier.length), request.coverage);
  }

  protected override fittedValues(request: InSampleRequest, { fitted }: LagBasedFit): Prediction {
    return this.#withBounds(request.history, fitted, request.coverage);
  }

  #filled(rows: Frame): Float64Array {
    return fillGaps(rows.targetValues(), this.params.seriesNaFillFunc ?? "bfill");
  }

  /** Sums up those of a row's lags that the history reaches, or gives NaN if it reaches none. */
  #valueAt(rows: Frame, known: Float64Array, row: number): number {
    const { lags, lagUnit, aggFunc, aggFuncParams } = this.params;
    const found = lags
      .map((lag, index) => ({
        value: known[laggedRow(rows, row, lag, lagUnit)],
        weight: aggFuncParams?.weights?.[index] ?? 1,
      }))
      .filter(({ value, weight }) => Number.isFinite(value) && weight > 0);
    if (found.length === 0) return NaN;
    if (aggFunc !== "weighted_average") {
      return aggregates.resolve(aggFunc)(found.map(({ value }) => value));
    }
    const total = found.reduce((sum, { weight }) => sum + weight, 0);
    return found.reduce((sum, { value, weight }) => sum + (value * weight) / total, 0);
  }

  #withBounds(rows: Frame, values: Float64Array, coverage: number | null): Prediction {
    if (coverage === null) return { values };
    const setting = this.params.uncertaintyDict ?? "auto";
    const settings = setting === "auto" ? setting : setting.params;
    const model = new ResidualModel(this.state.history, this.learned.fitted, settings);
    return { values, ...model.bounds({ rows, values }, coverage) };
  }

  #tooShort(timestamp: string): ForesailError {
    const back = countOf(Math.min(...this.params.lags), this.params.lagUnit);
    const reason = `The history does not reach ${back} before ${timestamp}.`;
    return new ForesailError("NOT_ENOUGH_DATA", `${reason} Give more, or use shorter lags.`);
  }
}
