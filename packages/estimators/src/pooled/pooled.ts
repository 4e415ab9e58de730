import {
  type AnyForecaster,
  type AnyTransformer,
  ForesailError,
  type NamedSteps,
  type ParamInputs,
  Pipeline,
  param,
} from "@foresail/core";
import {
  everySeriesFailed,
  inStep,
  type PanelDeclaration,
  PanelForecaster,
  type PanelForecasterOptions,
  type PanelTraining,
  SeriesLog,
  splitAtOrigin,
  type TrainingSeries,
} from "@foresail/core/internal";
import { StandardizeTarget } from "@foresail/transformers";
import { Naive } from "../baselines/naive.js";
import { type ModelSummary, type SummaryOptions, summarize } from "../explain/summary.js";
import { type Design, learnDesign, type TrainingRows, trainingSet } from "../regression/design.js";
import { RegressionForecaster } from "../regression/regression-forecaster.js";
import { SHARED_FIT, TRAINING_ROWS } from "../regression/sharing.js";
import { checkSameDesign, stackRows } from "./stack.js";

const pooledParams = {
  /** Whether to give each series' target a mean of 0 and a spread of 1, so that all count alike. */
  standardize: param.boolean().default(true).tune([true, false]),
};

export type PooledOptions<Inner> = PanelForecasterOptions<Inner> & ParamInputs<typeof pooledParams>;

/** A forecaster taken apart. */
interface Parts {
  readonly transformers: NamedSteps<AnyTransformer | "passthrough">;
  readonly name: string;
  readonly regression: RegressionForecaster;
}

/**
 * Forecasts many series with one regression (Montero-Manso and Hyndman 2021, Principles and
 * algorithms for forecasting groups of time series). Only the regressor and the design's scales
 * are shared: transformers, lags and residuals stay inside each series.
 */
export class Pooled<Inner extends AnyForecaster = AnyForecaster> extends PanelForecaster<
  PanelDeclaration<Inner> & typeof pooledParams,
  Design
> {
  static readonly id = "Pooled";
  static readonly params = pooledParams;
  static readonly uses = [StandardizeTarget];
  readonly isPooled = true;

  // Spelled out so that the compiler infers the type of the forecaster, and so its addresses.
  constructor(options: PooledOptions<Inner>) {
    super(options as never);
  }

  /** The shared coefficients with their standard errors. */
  summary(options?: SummaryOptions): ModelSummary {
    const { series: all, failures, learned: design } = this.state;
    const failed = new Set(failures.map((failure) => failure.series));
    const series = all.filter(({ name }) => !failed.has(name));
    const rows = this.#stackedRows({ series, log: new SeriesLog() });
    const typical = series.find((each) => !this.#lacksScale(each)) ?? series[0];
    const { features, regressor } = partsOf(this.#regressionOf(typical)).regression.params;
    const model = { features, regressor, names: design.names, inputNames: typical.frame.names };
    return summarize(model, trainingSet(design, rows), options);
  }

  protected override validate({ forecaster }: { readonly forecaster: AnyForecaster }): void {
    partsOf(forecaster);
  }

  protected learn(training: PanelTraining): Design {
    const { regressor, normalizeMethod } = partsOf(this.params.forecaster).regression.params;
    const rows = this.#stackedRows(training);
    const { design, x, y, weights } = learnDesign(rows, normalizeMethod);
    inStep("regressor", () => regressor.fit(x, y, { weights }));
    return design;
  }

  /** Made anew for each use, which is quick, so that no more than its rows is kept of a series. */
  protected modelAt(index: number): AnyForecaster {
    const series = this.state.series[index];
    if (!this.#lacksScale(series)) return this.#regressionOf(series);
    const { transformers, name, regression } = this.#partsOfCopy();
    const { horizon, coverage, floor, cap } = regression.params;
    const naive = new Naive({ horizon, coverage, floor, cap });
    return new Pipeline([...transformers, [name, naive]]).fit(series.frame, {
      origin: series.origin,
    });
  }

  /** A constant has no spread to scale the pool's forecast by, so any would be in arbitrary units. */
  #lacksScale({ frame, origin }: TrainingSeries): boolean {
    if (!this.params.standardize) return false;
    const known = splitAtOrigin(frame, origin).history.targetValues().filter(Number.isFinite);
    return known.every((value) => value === known[0]);
  }

  #regressionOf({ frame, origin }: TrainingSeries): AnyForecaster {
    const { transformers, name, regression } = this.#partsOfCopy();
    const { regressor } = partsOf(this.params.forecaster).regression.params;
    regression[SHARED_FIT] = { design: this.state.learned, regressor };
    const model = new Pipeline([...transformers, [name, regression]]).fit(frame, { origin });
    regression[SHARED_FIT] = undefined;
    return model;
  }

  #stackedRows({ series, log }: PanelTraining): TrainingRows {
    const { transformers, regression } = this.#partsOfCopy();
    const preparation = new Pipeline(transformers);
    const parts: TrainingRows[] = [];
    const constants: TrainingRows[] = [];
    // The longest series is the likeliest to be typical, so the others are held to it.
    for (const each of series.toSorted((a, b) => b.frame.length - a.frame.length)) {
      log.attempt(each.name, () => {
        const { history } = splitAtOrigin(each.frame, each.origin);
        const rows = regression[TRAINING_ROWS](preparation.fitTransform(history));
        const kind = this.#lacksScale(each) ? constants : parts;
        checkSameDesign(rows.features, (kind[0] ?? rows).features);
        kind.push(rows);
      });
    }
    const pool = parts.length > 0 ? parts : constants;
    if (pool.length === 0) throw everySeriesFailed(log.failures);
    return stackRows(pool);
  }

  #partsOfCopy(): Parts {
    const parts = partsOf(this.params.forecaster.clone());
    if (!this.params.standardize) return parts;
    const scaling = ["pooledScale", new StandardizeTarget()] as const;
    return { ...parts, transformers: [...parts.transformers, scaling] };
  }
}

function partsOf(forecaster: AnyForecaster): Parts {
  const steps = forecaster instanceof Pipeline ? forecaster.params.steps : [];
  const [name, regression] = steps.at(-1) ?? ["forecaster", forecaster];
  if (regression instanceof RegressionForecaster) {
    return { transformers: steps.slice(0, -1) as Parts["transformers"], name, regression };
  }
  throw new ForesailError(
    "INVALID_PARAMETER",
    "Only a regression can be pooled. Use a RegressionForecaster, or a pipeline that ends in one.",
  );
}
