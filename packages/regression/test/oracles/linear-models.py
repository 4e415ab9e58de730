"""Writes linear-models.json: /usr/bin/python3 linear-models.py

Made with scikit-learn 1.2.1 and statsmodels 0.13.5. The designs are those of ../designs.ts.
"""
import json
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import statsmodels.api as sm
from sklearn.linear_model import Lasso, LassoCV, LinearRegression, Ridge, RidgeCV

warnings.simplefilter("ignore")
HERE = Path(__file__).resolve().parent
WEATHER = pd.read_csv(HERE.parents[3] / "node_modules/vega-datasets/data/seattle-weather.csv")
ALPHAS = np.logspace(-5, 5, 30)
AHEAD = 4


def waves(t, period, order):
    return [f(2 * np.pi * k * t / period) for k in range(1, order + 1) for f in (np.sin, np.cos)]


def design(rows, columns):
    t = np.arange(rows + AHEAD, dtype=float)
    x = np.column_stack(columns(t, WEATHER[: len(t)]))
    return x[:rows], WEATHER.temp_max.values[:rows], x[rows:]


DESIGNS = {
    "independent": design(203, lambda t, w: [w.temp_min, w.wind, w.precipitation, t / 100]),
    "dependent": design(
        733,
        lambda t, w: [np.ones(len(t)), t / 733, np.maximum(0, t - 650) / 83]
        + [t % 7 == day for day in range(7)]
        + waves(t % 7, 7, 4)
        + waves(t, 365, 3),
    ),
    "weak": design(150, lambda t, w: [np.ones(len(t))] + waves(t, 365, 6)),
    "wide": design(12, lambda t, w: [np.sin((t + 1) ** 2 * (j + 1)) for j in range(20)]),
    "unscaled": design(203, lambda t, w: [w.temp_min * 1e8, w.wind, t % 2, t / 100]),
    "hinges": design(400, lambda t, w: [np.maximum(0, t - 10 * j) / 365 for j in range(40)]),
}


def weights(y):
    return 0.5 * (np.arange(len(y)) % 4)


def describe(model, ahead):
    return {
        "coefficients": model.coef_.tolist(),
        "intercept": float(model.intercept_),
        "predictions": model.predict(ahead).tolist(),
        "alpha": float(getattr(model, "alpha_", getattr(model, "alpha", 0))),
    }


def fit(model, name, weighted=False):
    x, y, ahead = DESIGNS[name]
    options = {"sample_weight": weights(y)} if weighted else {}
    return describe(model.fit(x, y, **options), ahead)


def ols(name, weighted=False):
    x, y, ahead = DESIGNS[name]
    result = sm.WLS(y, x, weights(y) if weighted else 1.0).fit()
    return {
        "coefficients": result.params.tolist(),
        "intercept": 0,
        "predictions": result.predict(ahead).tolist(),
    }


def ols_error_scale(name, intercept):
    """The standard error of a new observation, over the standard deviation of the residuals."""
    x, y, ahead = DESIGNS[name]
    if intercept:
        x, ahead = sm.add_constant(x), sm.add_constant(ahead)
    result = sm.OLS(y, x).fit()
    return (result.get_prediction(ahead).se_obs / np.sqrt(result.ssr / (len(y) - 1))).tolist()


def ridge_error_scale(name, alpha):
    """From the weight of each y in each prediction, found by fitting the columns of an identity."""
    x, y, ahead = DESIGNS[name]
    n = len(y)
    smoother = Ridge(alpha=alpha, solver="svd").fit(x, np.eye(n))
    parameters = np.trace(smoother.predict(x))
    leverage = (smoother.predict(ahead) ** 2).sum(axis=1)
    return np.sqrt((n - 1) / (n - parameters) * (1 + leverage)).tolist()


def each(names, make):
    return {name: make(name) for name in names.split()}


results = {
    "ols": each("independent dependent weak wide unscaled", ols),
    "wls": each("dependent weak", lambda d: ols(d, True)),
    "linearRegression": each("independent hinges", lambda d: fit(LinearRegression(), d)),
    "weightedLinearRegression": each("independent", lambda d: fit(LinearRegression(), d, True)),
    "ridgeFolds": each(" ".join(DESIGNS), lambda d: fit(RidgeCV(ALPHAS, cv=5), d)),
    "ridgeWeightedFolds": each("dependent unscaled", lambda d: fit(RidgeCV(ALPHAS, cv=5), d, True)),
    "ridgeNoIntercept": each(
        "dependent", lambda d: fit(RidgeCV(ALPHAS, cv=3, fit_intercept=False), d)
    ),
    "ridgeLeaveOneOut": each("independent dependent wide hinges", lambda d: fit(RidgeCV(ALPHAS), d)),
    "ridgeWeightedLeaveOneOut": each("dependent", lambda d: fit(RidgeCV(ALPHAS), d, True)),
    "ridgeTinyAlpha": each("dependent weak", lambda d: fit(Ridge(1e-5, solver="svd"), d)),
    "lassoFolds": each("independent dependent wide hinges", lambda d: fit(LassoCV(cv=5), d)),
    "lassoGivenAlphas": each("dependent", lambda d: fit(LassoCV(alphas=[0.01, 1, 0.1], cv=3), d)),
    "lassoNoIntercept": each(
        "independent", lambda d: fit(LassoCV(n_alphas=7, eps=1e-5, fit_intercept=False), d)
    ),
    "lassoFixed": each("dependent hinges", lambda d: fit(Lasso(1e-4), d)),
    "errorScale": {
        "olsIndependent": ols_error_scale("independent", True),
        "olsDependent": ols_error_scale("dependent", False),
        "ridgeDependent": ridge_error_scale("dependent", 1e-5),
        "ridgeHinges": ridge_error_scale("hinges", 2),
    },
}
(HERE / "linear-models.json").write_text(json.dumps(results, separators=(",", ":")) + "\n")
