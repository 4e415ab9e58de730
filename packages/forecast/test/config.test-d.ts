import { Silverkite } from "@foresail/estimators";
import { runForecast, standardPipeline } from "@foresail/forecast";

runForecast([], {
  forecastHorizon: 30,
  modelComponentsParam: {
    seasonality: { yearlySeasonality: [10, 20] },
    custom: { minAdmissibleValue: 0 },
    hyperparameterOverride: [{}, { input__response__outlier__zCutoff: [4, null] }],
  },
});
runForecast([], {
  forecast_horizon: 30,
  model_components_param: {
    changepoints: { changepoints_dict: { method: "uniform", n_changepoints: 3 } },
    hyperparameter_override: { input__regressors_numeric__null__impute_algorithm: null },
  },
});
// @ts-expect-error: a misspelt key
runForecast([], { forecastHorizn: 30 });
// @ts-expect-error: a key of another group
runForecast([], { modelComponentsParam: { growth: { yearlySeasonality: 3 } } });
// @ts-expect-error: a misspelt address
runForecast([], { overrides: { input__response__outliers__zCutoff: 4 } });
runForecast([], { overrides: { estimator__power: [0, 1], input__response__outlier__zCutoff: 4 } });
runForecast([], { modelTemplate: "ETS", overrides: { estimator__damped: true } });
runForecast([], { modelTemplate: "MOVING_AVERAGE", overrides: { estimator__window: 3 } });
// @ts-expect-error: no template's estimator has it
runForecast([], { overrides: { estimator__dampened: true } });
// @ts-expect-error: not one of the powers
runForecast([], { overrides: { estimator__power: 2 } });

const pipeline = standardPipeline(new Silverkite(), { target: "y" });
pipeline.setParams({ input__regressorsNumeric__normalize__normalizeAlgorithm: "RobustScaler" });
// @ts-expect-error: there is no such algorithm
pipeline.setParams({ input__response__null__imputeAlgorithm: "spline" });
