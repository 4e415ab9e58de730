"""Backtests of a mean forecast on four series, by ETNA's rules, worked out with numpy.

Run with Debian's python3-sklearn: python3 backtests.py > backtests.json
"""

import json

import numpy as np
from sklearn import metrics

HORIZON = 4
random = np.random.default_rng(7)
series = {
    name: np.round(level + np.cumsum(random.normal(0.2, 2, length)), 2)
    for name, level, length in [("a", 50, 40), ("b", 200, 40), ("c", 20, 33), ("d", 90, 36)]
}


def scores(actual, forecast):
    error = actual - forecast
    return {
        "Sign": np.mean(np.sign(error)),
        "sMAPE200": 200 * np.mean(np.abs(error) / (np.abs(actual) + np.abs(forecast))),
        "MAE": metrics.mean_absolute_error(actual, forecast),
        "MSE": metrics.mean_squared_error(actual, forecast),
        "MedAE": metrics.median_absolute_error(actual, forecast),
    }


def backtest(y, nFolds=5, stride=HORIZON, mode="expand", refit=True):
    folds = []
    for fold in range(nFolds):
        origin = len(y) - HORIZON - (nFolds - 1 - fold) * stride
        if fold == 0 or (refit and fold % refit == 0):
            level = y[fold * stride if mode == "constant" else 0 : origin].mean()
        # Halfway between what was learned and the newest value, so that both show in the score.
        forecast = np.full(HORIZON, (level + y[origin - 1]) / 2)
        folds.append(scores(y[origin : origin + HORIZON], forecast))
    return {name: np.mean([fold[name] for fold in folds]) for name in folds[0]}


def aggregates(params):
    by_series = [backtest(y, **params) for y in series.values()]
    result = {}
    for name in by_series[0]:
        values = [each[name] for each in by_series]
        result[f"{name}_mean"] = np.mean(values)
        result[f"{name}_median"] = np.median(values)
        result[f"{name}_std"] = np.std(values)
        for percent in [5, 25, 75, 95]:
            result[f"{name}_percentile_{percent}"] = np.percentile(values, percent)
        result[f"{name}_notna_size"] = len(values)
    return result


cases = [
    {},
    {"nFolds": 3, "stride": 7},
    {"nFolds": 4, "stride": 2, "mode": "constant"},
    {"refit": False},
    {"refit": 2, "mode": "constant"},
]
output = {
    "horizon": HORIZON,
    "series": {name: y.tolist() for name, y in series.items()},
    "cases": [{"params": params, "metrics": aggregates(params)} for params in cases],
}
print(json.dumps(output))
