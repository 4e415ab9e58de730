"""Writes penalized-models.json: /usr/bin/python3 -B penalized-models.py

Made with scikit-learn 1.2.1.
"""
import warnings

import numpy as np
from designs import DESIGNS, each, fit, write
from sklearn.linear_model import (
    ElasticNet,
    ElasticNetCV,
    Lars,
    LarsCV,
    Lasso,
    LassoLars,
    LassoLarsCV,
    SGDRegressor,
)

warnings.simplefilter("ignore")

EXACT = {"tol": 1e-14, "max_iter": 10**6}
SGD_CASES = [
    {},
    {"penalty": "l1", "alpha": 0.5},
    {"penalty": "elasticnet", "alpha": 0.1, "l1_ratio": 0.4, "power_t": 0.5},
    {"penalty": None, "fit_intercept": False, "learning_rate": "constant", "eta0": 0.001},
    {"loss": "huber", "epsilon": 1.5, "n_iter_no_change": 2},
    {"loss": "epsilon_insensitive", "learning_rate": "optimal", "alpha": 0.01},
    {"loss": "squared_epsilon_insensitive", "epsilon": 1, "tol": None, "max_iter": 7},
    {"learning_rate": "adaptive", "tol": 0.01},
]


def net_with_ratios(name):
    model = ElasticNetCV(l1_ratio=[0.9, 0.1, 0.5], n_alphas=20)
    return {**fit(model, name), "l1Ratio": model.l1_ratio_}


def thinned_alpha(count):
    x, y, _ = DESIGNS["wide"]
    return LassoLarsCV(cv=3, max_n_alphas=count, max_iter=4).fit(x, y).alpha_


def lasso_objective(name, alpha):
    x, y, _ = DESIGNS[name]
    model = Lasso(alpha, **EXACT).fit(x, y)
    return np.mean((y - model.predict(x)) ** 2) / 2 + alpha * np.abs(model.coef_).sum()


def sgd_held_out_error(seed):
    x, y, _ = DESIGNS["dependent"]
    held = np.arange(len(y)) % 5 == 0
    model = SGDRegressor(random_state=seed).fit(x[~held], y[~held])
    return np.sqrt(np.mean((y[held] - model.predict(x[held])) ** 2))


results = {
    "netFolds": each("independent dependent wide", lambda d: fit(ElasticNetCV(), d)),
    "netRatios": each("independent dependent", net_with_ratios),
    "netPositive": each("dependent", lambda d: fit(ElasticNet(0.01, positive=True), d)),
    "netRidge": each("independent", lambda d: fit(ElasticNet(0.5, l1_ratio=0, tol=0), d)),
    "larsFolds": each("independent", lambda d: fit(LarsCV(), d)),
    "larsThreeSteps": each("independent wide", lambda d: fit(Lars(n_nonzero_coefs=3), d)),
    "lassoLarsFolds": each("independent wide", lambda d: fit(LassoLarsCV(), d)),
    "lassoLarsFixed": each("wide hinges", lambda d: fit(LassoLars(0.001), d)),
    "lassoLarsThinned": {count: thinned_alpha(count) for count in (2, 5, 1000)},
    # scikit-learn's LassoLars(positive=True) only approximates the optimum.
    "lassoPositive": each(
        "hinges", lambda d: fit(Lasso(0.01, positive=True, fit_intercept=False, **EXACT), d)
    ),
    "lassoObjectives": [
        {"alpha": alpha, "objective": lasso_objective("dependent", alpha)}
        for alpha in (0.3, 0.01, 1e-4)
    ],
    "sgd": [
        {"params": case, "fit": fit(SGDRegressor(shuffle=False, **case), "dependent")}
        for case in SGD_CASES
    ],
    "sgdHeldOutErrors": [sgd_held_out_error(seed) for seed in range(10)],
}
write("penalized-models.json", results)
