import {
  type ComponentClass,
  type Declaration,
  ForesailError,
  type Param,
  type ParamInputs,
  type ParamValues,
  param,
} from "@foresail/core";
import { quote } from "@foresail/core/internal";
import {
  type AnyRegressor,
  ElasticNet,
  GeneralizedLeastSquares,
  Glm,
  GradientBoosting,
  Lars,
  Lasso,
  LassoLars,
  LeastSquares,
  QuantileRegression,
  RandomForest,
  Ridge,
  Sgd,
} from "@foresail/regression";

interface Algorithm<D extends Declaration> {
  readonly type: ComponentClass;
  readonly params: D;
  create(params: ParamValues<D>): AnyRegressor;
}

interface RegressorClass<D extends Declaration> {
  readonly params: D;
  new (params: never): AnyRegressor;
}

function scikitLearn<D extends Declaration>(type: RegressorClass<D>): Algorithm<D> {
  return { type, params: type.params, create: (params) => new type(params as never) };
}

/** Rows with missing values are always left out, so `missing: "drop"` only says what happens. */
const missing = param.oneOf("drop").default("drop");

type StatsmodelsParams<D> = Omit<D, "fitIntercept" | "leverage"> & { missing: typeof missing };

/** These fit no intercept of their own: the design's column serves, and counts in the least norm. */
function statsmodels<D extends Declaration>(
  type: RegressorClass<D>,
  fixed: { readonly leverage?: boolean } = {},
): Algorithm<StatsmodelsParams<D>> {
  const { fitIntercept: _fitIntercept, leverage: _leverage, ...open } = type.params;
  return {
    type,
    params: { ...open, missing },
    create: ({ missing: _missing, ...params }) =>
      new type({ ...params, ...fixed, fitIntercept: false } as never),
  };
}

const ALGORITHMS = {
  linear: statsmodels(LeastSquares),
  statsmodels_ols: statsmodels(LeastSquares, { leverage: false }),
  statsmodels_wls: statsmodels(LeastSquares, { leverage: false }),
  statsmodels_gls: statsmodels(GeneralizedLeastSquares),
  statsmodels_glm: statsmodels(Glm),
  ridge: scikitLearn(Ridge),
  lasso: scikitLearn(Lasso),
  elastic_net: scikitLearn(ElasticNet),
  lars: scikitLearn(Lars),
  lasso_lars: scikitLearn(LassoLars),
  sgd: scikitLearn(Sgd),
  rf: scikitLearn(RandomForest),
  gradient_boosting: scikitLearn(GradientBoosting),
  quantile_regression: scikitLearn(QuantileRegression),
};

/** The classes behind those names. */
export const FIT_REGRESSORS: readonly ComponentClass[] = Object.values(ALGORITHMS).map(
  ({ type }) => type,
);

type Algorithms = typeof ALGORITHMS;
type Variants = { [Name in keyof Algorithms]: Variant<Algorithms[Name]["params"]> };
type Variant<D extends Declaration> = {
  fitAlgorithmParams: Param<ParamValues<D> | null, ParamInputs<D> | null, true>;
};

function variantOf({ params }: Algorithm<Declaration>): Variant<Declaration> {
  return { fitAlgorithmParams: param.object(params).orNull().default({}) };
}

const variants = Object.fromEntries(
  Object.entries(ALGORITHMS).map(([name, algorithm]) => [name, variantOf(algorithm)]),
) as Variants;

export const fitAlgorithmParams = {
  /** The regression, with its settings under scikit-learn's or statsmodels' names. */
  fitAlgorithmDict: param.variants("fitAlgorithm", variants, "ridge").default({}).nullAsDefault(),
  /** A regressor of your own, in place of `fitAlgorithmDict`. */
  regressor: param.step<AnyRegressor>("regressor").orNull(),
};

type FitSettings = ParamValues<typeof fitAlgorithmParams>;

export function createRegressor({ fitAlgorithmDict, regressor }: FitSettings): AnyRegressor {
  const algorithm: Algorithm<Declaration> = ALGORITHMS[fitAlgorithmDict.fitAlgorithm];
  return regressor?.clone() ?? algorithm.create(fitAlgorithmDict.fitAlgorithmParams ?? {});
}

export function checkFitSettings(params: FitSettings, isWeighted: boolean): void {
  const { fitAlgorithmDict, regressor } = params;
  const name = fitAlgorithmDict.fitAlgorithm;
  const usual = fitAlgorithmParams.fitAlgorithmDict.parse({}, "fitAlgorithmDict");
  // Parsed settings have their keys in the declared order, so equal ones give equal texts.
  if (regressor && JSON.stringify(fitAlgorithmDict) !== JSON.stringify(usual)) {
    const reason = "Both regressor and fitAlgorithmDict are set. Keep one of them.";
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  const { takesWeights } = createRegressor(params);
  const allowsWeights = regressor ? takesWeights : ["ridge", "statsmodels_wls"].includes(name);
  if (!isWeighted || allowsWeights) return;
  throw new ForesailError(
    "INVALID_PARAMETER",
    `regressionWeightCol does not go with ${regressor ? "this regressor" : quote(name)}. ` +
      'Use the fit algorithm "ridge" or "statsmodels_wls".',
  );
}

/** Greykite drops the waves that repeat others for these algorithms only. */
export function sparesRedundantWaves({ fitAlgorithmDict }: FitSettings): boolean {
  return ["linear", "statsmodels_wls", "statsmodels_gls"].includes(fitAlgorithmDict.fitAlgorithm);
}
