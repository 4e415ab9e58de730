"""Writes linear-models.json: /usr/bin/python3 -B linear-models.py

Made with scikit-learn 1.2.1 and statsmodels 0.13.5.
"""
import warnings

import numpy as np
import statsmodels.api as sm
from designs import DESIGNS, each, fit, weights, write
from sklearn.linear_model import Lasso, LassoCV, LinearRegression, Ridge, RidgeCV

warnings.simplefilter("ignore")
ALPHAS = np.logspace(-5, 5, 30)
SCORES = ["r2"] + [
    f"neg_{name}_error"
    for name in ("mean_squared", "root_mean_squared", "mean_absolute", "mean_absolute_percentage")
]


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


def ridge_alpha(name, **options):
    return fit(RidgeCV(ALPHAS, **options), name)["alpha"]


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
    "ridgeScoring": {
        score: each("independent dependent hinges", lambda d: ridge_alpha(d, cv=5, scoring=score))
        for score in SCORES
    },
    "ridgeAbsoluteLeaveOneOut": each(
        "dependent hinges", lambda d: ridge_alpha(d, scoring="neg_mean_absolute_error")
    ),
    "lassoPositive": each("independent dependent", lambda d: fit(LassoCV(positive=True), d)),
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
write("linear-models.json", results)
