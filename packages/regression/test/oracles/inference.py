"""Writes inference.json with statsmodels, scikit-learn and numpy: python3 inference.py"""
import warnings

import numpy as np
import statsmodels.api as sm
from scipy import stats
from sklearn.linear_model import ElasticNet, Lasso, Ridge

from designs import DESIGNS, write
from designs import weights as weights_for

warnings.simplefilter("ignore")

x, y, _ = DESIGNS["independent"]
ROWS = len(y)
t = np.arange(ROWS)
with_ones = np.column_stack([x, np.ones(ROWS)])
dependent = np.column_stack([with_ones, x[:, 0] + x[:, 1]] + [t % 3 == k for k in range(3)])
weights = weights_for(y)
counted = weights > 0


def terms(fit):
    return {
        "estimate": fit.params,
        "standardError": fit.bse,
        "statistic": fit.tvalues,
        "pValue": fit.pvalues,
        "confidenceInterval": fit.conf_int(),
    }


def least_squares(fit):
    # statsmodels keeps the constant of the log-likelihood in its criteria.
    constant = fit.nobs * np.log(fit.ssr) + 2 * fit.llf
    figures = {
        "df": fit.df_model + 1,
        "rSquared": fit.rsquared,
        "adjustedRSquared": fit.rsquared_adj,
        "fStatistic": fit.fvalue,
        "fPValue": fit.f_pvalue,
        "aic": fit.aic + constant,
        "bic": fit.bic + constant,
    }
    return {"terms": terms(fit), "fit": figures}


def glm(family, target):
    return {"terms": terms(sm.GLM(target, with_ones, family).fit(tol=1e-13)), "fit": {}}


def effective(columns, l2):
    centered = columns - columns.mean(axis=0)
    gram = centered.T @ centered
    shifted = gram + l2 * np.eye(len(gram))
    return {"df": 1 + np.trace(gram @ np.linalg.pinv(shifted)), "condition": np.linalg.cond(shifted)}


def bootstrap(alpha, row_weights):
    random = np.random.default_rng(0)
    pool = t[row_weights > 0]
    fits = []
    for _ in range(5000):
        rows = random.choice(pool, len(pool))
        fit = Ridge(alpha).fit(x[rows], y[rows], row_weights[rows])
        fits.append([*fit.coef_, fit.intercept_])
    whole = Ridge(alpha).fit(x, y, row_weights)
    distances = np.abs(fits - np.mean(fits, axis=0))
    return {
        "standardError": np.std(fits, axis=0, ddof=1),
        "pValue": np.mean(distances >= np.abs([*whole.coef_, whole.intercept_]), axis=0),
        "confidenceInterval": np.quantile(fits, [0.025, 0.975], axis=0).T,
    }


def splits(alpha, count=2000):
    """Meinshausen, Meier and Bühlmann (2009), with the intervals found on a grid."""
    random = np.random.default_rng(0)
    estimate, error = np.zeros((count, 4)), np.full((count, 4), np.inf)
    for split in range(count):
        first, second = np.split(random.permutation(ROWS), [ROWS // 2])
        kept = np.flatnonzero(Lasso(alpha).fit(x[first], y[first]).coef_)
        fit = sm.OLS(y[second], with_ones[second][:, [*kept, 4]]).fit()
        estimate[split, kept], error[split, kept] = fit.params[:-1], fit.bse[:-1]
    sizes = np.isfinite(error).sum(axis=1)
    shares = np.arange(1, count + 1) / count

    def pooled(j, value):
        statistic = np.abs(estimate[:, j] - value) / error[:, j]
        p = np.sort(2 * stats.t.sf(statistic, ROWS - ROWS // 2 - sizes - 1) * sizes)
        return (1 - np.log(0.05)) * np.min((p / shares)[shares >= 0.05])

    accepted = [value for value in np.arange(0, 2, 0.002) if pooled(0, value) >= 0.05]
    return {"probNonzero": np.isfinite(error).mean(axis=0), "interval": [accepted[0], accepted[-1]]}


ordinary = sm.OLS(y, with_ones).fit()
net = ElasticNet(alpha=2, l1_ratio=0.5).fit(x, y)
results = {
    "ordinary": least_squares(ordinary),
    "fewRows": least_squares(sm.OLS(y[:6], with_ones[:6]).fit()),
    "dependent": least_squares(sm.OLS(y, dependent).fit()),
    "weighted": least_squares(sm.WLS(y[counted], with_ones[counted], weights[counted]).fit()),
    "variances": least_squares(sm.GLS(y, with_ones, sigma=1.0 + t % 5).fit()),
    "covariance": least_squares(sm.GLS(y, with_ones, sigma=0.6 ** abs(t[:, None] - t)).fit()),
    "gamma": glm(sm.families.Gamma(), y + 10),
    "poisson": glm(sm.families.Poisson(), y + 10),
    "residuals": np.quantile(ordinary.resid, [0, 0.25, 0.5, 0.75, 1]),
    "ridge": effective(dependent[:, [0, 1, 2, 3, 5, 6, 7, 8]], 30),
    "net": effective(x[:, net.coef_ != 0], ROWS * 2 * 0.5),
    "bootstrap": bootstrap(30, np.ones(ROWS)),
    "weightedBootstrap": bootstrap(30, weights),
    "splits": splits(0.3),
}


def plain(value):
    if isinstance(value, dict):
        return {key: plain(each) for key, each in value.items()}
    return np.asarray(value).tolist()


write("inference.json", plain(results))
