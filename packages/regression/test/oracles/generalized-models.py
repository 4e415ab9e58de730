"""Writes generalized-models.json: /usr/bin/python3 -B generalized-models.py

Made with statsmodels 0.13.5, and SciPy's HiGHS for the linear programmes.
"""
import warnings

import numpy as np
import statsmodels.api as sm
from designs import DESIGNS, each, weights, write
from scipy.linalg import orth
from scipy.optimize import linprog

warnings.simplefilter("ignore")
F, L = sm.families, sm.families.links

GLM_CASES = [
    ({}, F.Gamma()),
    ({"link": "log"}, F.Gamma(L.log())),
    ({"link": "identity"}, F.Gamma(L.identity())),
    ({"family": "gaussian"}, F.Gaussian()),
    ({"family": "Gaussian", "link": "log"}, F.Gaussian(L.log())),
    ({"family": "poisson"}, F.Poisson()),
    ({"family": "poisson", "link": "sqrt"}, F.Poisson(L.sqrt())),
    ({"family": "binomial"}, F.Binomial()),
    ({"family": "binomial", "link": "probit"}, F.Binomial(L.probit())),
    ({"family": "binomial", "link": "cloglog"}, F.Binomial(L.cloglog())),
    ({"family": "InverseGaussian"}, F.InverseGaussian()),
    ({"family": "negative_binomial", "alpha": 0.3}, F.NegativeBinomial(alpha=0.3)),
    ({"family": "tweedie", "varPower": 1.5}, F.Tweedie(var_power=1.5)),
]


def glm(params, family):
    """The target is the high plus 10, over 50, which every family can have.

    statsmodels' IRLS fits rounding noise where columns are dependent, so it is given the row space.
    """
    x, y, ahead = DESIGNS["dependent"]
    basis = orth(x.T, rcond=1e-10)
    x, ahead = x @ basis, ahead @ basis
    result = sm.GLM((y + 10) / 50, x, family=family).fit(tol=1e-13)
    return {
        "params": params,
        "coefficients": (basis @ result.params).tolist(),
        "predictions": result.predict(ahead).tolist(),
        "dispersion": result.scale,
        "workingWeights": family.weights(result.predict(ahead)).tolist(),
    }


def gls(name, make_sigma, intercept):
    x, y, ahead = DESIGNS[name]
    if intercept:
        x, ahead = sm.add_constant(x), sm.add_constant(ahead)
    result = sm.GLS(y, x, sigma=make_sigma(np.arange(len(y)))).fit()
    return {
        "coefficients": result.params[int(intercept) :].tolist(),
        "intercept": result.params[0] if intercept else 0,
        "predictions": result.predict(ahead).tolist(),
    }


def autoregressive(t):
    return 0.6 ** np.abs(t[:, None] - t)


def quantile_optimum(name, quantile, alpha, weighted=False, intercept=True):
    """With `weighted`, the rows have the design's weights, and column j has j mod 3."""
    x, y, _ = DESIGNS[name]
    n, p = x.shape
    rows = weights(y) if weighted else np.ones(n)
    columns = alpha * (np.arange(p) % 3 if weighted else np.ones(p))
    if intercept:
        x, columns = np.c_[x, np.ones(n)], np.r_[columns, 0]
    costs = np.r_[columns, columns, quantile * rows, (1 - quantile) * rows]
    result = linprog(costs, A_eq=np.c_[x, -x, np.eye(n), -np.eye(n)], b_eq=y, method="highs")
    beta = result.x[:p] - result.x[len(columns) :][:p]
    return {
        "design": name,
        "params": {"quantile": quantile, "alpha": alpha, "fitIntercept": intercept},
        "weighted": weighted,
        "objective": result.fun,
        "nonZero": int((beta != 0).sum()),
    }


results = {
    "glm": [glm(*case) for case in GLM_CASES],
    "glsVariances": each("independent", lambda d: gls(d, lambda t: 1.0 + t % 3, True)),
    "glsCovariance": each("independent", lambda d: gls(d, autoregressive, True)),
    "glsNoIntercept": each("dependent", lambda d: gls(d, autoregressive, False)),
    "quantileExact": [
        quantile_optimum("independent", 0.5, 1),
        quantile_optimum("independent", 0.99, 1e-6),
        quantile_optimum("dependent", 0.9, 2),
        quantile_optimum("dependent", 0.2, 5, weighted=True),
        quantile_optimum("dependent", 0.5, 1, intercept=False),
        quantile_optimum("dependent", 0.5, 1e6),
        quantile_optimum("weak", 0.5, 0.01),
        quantile_optimum("wide", 0.7, 0.1),
        quantile_optimum("unscaled", 0.5, 1),
        quantile_optimum("hinges", 0.1, 0.05),
    ],
    "quantileUnpenalized": [
        quantile_optimum("independent", 0.5, 0),
        quantile_optimum("dependent", 0.9, 0),
        quantile_optimum("dependent", 0.2, 0, weighted=True, intercept=False),
        quantile_optimum("weak", 0.5, 0),
        quantile_optimum("hinges", 0.1, 0),
    ],
    "quantileSparse": quantile_optimum("hinges", 0.5, 1),
}
write("generalized-models.json", results)
