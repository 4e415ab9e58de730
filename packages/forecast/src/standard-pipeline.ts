import {
  type AnyForecaster,
  ColumnSelector,
  FeatureUnion,
  Pipeline,
  TypeSelector,
} from "@foresail/core";
import { canonicalJson } from "@foresail/core/internal";
import {
  DropDegenerateTransformer,
  NormalizeTransformer,
  NullTransformer,
  OutlierTransformer,
} from "@foresail/transformers";

type DateBranch = Pipeline<[["selectDate", ColumnSelector]]>;

type ResponseBranch = Pipeline<
  [["selectVal", ColumnSelector], ["outlier", OutlierTransformer], ["null", NullTransformer]]
>;

type NumericBranch = Pipeline<
  [
    ["selectReg", ColumnSelector],
    ["selectRegNumeric", TypeSelector],
    ["outlier", OutlierTransformer],
    ["normalize", NormalizeTransformer],
    ["null", NullTransformer],
  ]
>;

type OtherBranch = Pipeline<[["selectReg", ColumnSelector], ["selectRegNonNumeric", TypeSelector]]>;

type Input = FeatureUnion<
  [
    ["date", DateBranch],
    ["response", ResponseBranch],
    ["regressorsNumeric", NumericBranch],
    ["regressorsOther", OtherBranch],
  ]
>;

export type StandardPipeline<Estimator extends AnyForecaster = AnyForecaster> = Pipeline<
  [["input", Input], ["degenerate", DropDegenerateTransformer], ["estimator", Estimator]]
>;

export interface StandardColumns {
  /** The column to forecast. */
  readonly target: string;
  /** The other columns that the estimator reads, lagged or not. */
  readonly regressors?: readonly string[];
}

/**
 * Greykite's pipeline, with the same addresses, around any estimator. As it comes it only fills
 * missing values; outlier removal, normalisation and dropping constant columns are there to turn on.
 */
export function standardPipeline<Estimator extends AnyForecaster>(
  estimator: Estimator,
  { target, regressors = [] }: StandardColumns,
): StandardPipeline<Estimator> {
  const select = (columnNames: readonly string[]): ColumnSelector =>
    new ColumnSelector({ columnNames });

  // The time index passes through every branch by itself, so this one has no column to pick.
  const date: DateBranch = new Pipeline([["selectDate", select([])]]);
  const response: ResponseBranch = new Pipeline([
    ["selectVal", select([target])],
    ["outlier", new OutlierTransformer()],
    ["null", new NullTransformer()],
  ]);
  const numeric: NumericBranch = new Pipeline([
    ["selectReg", select(regressors)],
    ["selectRegNumeric", new TypeSelector({ include: "number" })],
    ["outlier", new OutlierTransformer()],
    ["normalize", new NormalizeTransformer()],
    ["null", new NullTransformer()],
  ]);
  const other: OtherBranch = new Pipeline([
    ["selectReg", select(regressors)],
    ["selectRegNonNumeric", new TypeSelector({ exclude: "number" })],
  ]);
  const input: Input = new FeatureUnion([
    ["date", date],
    ["response", response],
    ["regressorsNumeric", numeric],
    ["regressorsOther", other],
  ]);
  return new Pipeline([
    ["input", input],
    ["degenerate", new DropDegenerateTransformer({ dropDegenerate: false })],
    ["estimator", estimator],
  ]);
}

/** Leaves the target's gaps to an estimator that bridges them better than a straight line does. */
export function withGapsKept(pipeline: StandardPipeline): StandardPipeline {
  return pipeline.clone({ input__response__null__imputeAlgorithm: null });
}

/** A copy without the input branches that have nothing to do, which are half the cost of a small fit. */
export function withoutIdleBranches(pipeline: StandardPipeline): StandardPipeline {
  const input = pipeline.step("input");
  if (!(input instanceof FeatureUnion)) return pipeline;
  const blank = standardPipeline(pipeline.step("estimator"), { target: "y" }).step("input");
  const idle = blank.params.steps.filter(([name]) => name !== "response").map(canonicalJson);
  const busy = input.params.steps.filter((branch) => !idle.includes(canonicalJson(branch)));
  return pipeline.clone({ input: new FeatureUnion(busy) });
}
