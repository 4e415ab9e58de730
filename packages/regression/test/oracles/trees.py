"""Writes trees.json: /usr/bin/python3 trees.py

Made with scikit-learn 1.2.1. The data are those of ../trees.test.ts.
"""
import json
import re
from pathlib import Path

import numpy as np
import pandas as pd
from sklearn.ensemble import GradientBoostingRegressor, RandomForestRegressor

HERE = Path(__file__).resolve().parent
WEATHER = pd.read_csv(HERE.parents[3] / "node_modules/vega-datasets/data/seattle-weather.csv")
MODELS = {"RandomForest": RandomForestRegressor, "GradientBoosting": GradientBoostingRegressor}
ROWS, AHEAD, SEEDS = 400, 12, 20

ONE_TREE = {"nEstimators": 1, "bootstrap": False}
STUMPS = {"nEstimators": 6, "maxDepth": 1, "learningRate": 0.5}
EXACT = [
    ("RandomForest", {**ONE_TREE, "maxDepth": 3}),
    ("RandomForest", {**ONE_TREE, "minSamplesLeaf": 8}),
    ("RandomForest", {**ONE_TREE, "minSamplesLeaf": 0.033}),
    ("RandomForest", {**ONE_TREE, "minSamplesSplit": 60}),
    ("RandomForest", {**ONE_TREE, "minSamplesSplit": 0.201}),
    ("RandomForest", {**ONE_TREE, "minImpurityDecrease": 0.1}),
    ("RandomForest", {"nEstimators": 3, "bootstrap": False, "maxDepth": 4}),
    ("GradientBoosting", {"nEstimators": 20}),
    ("GradientBoosting", {"minSamplesLeaf": 10}),
    ("GradientBoosting", {"learningRate": 0.4, "maxDepth": 1}),
    ("GradientBoosting", {"minImpurityDecrease": 40}),
    ("GradientBoosting", {"minImpurityDecrease": 0.1, "criterion": "squared_error"}),
    ("GradientBoosting", {"loss": "huber", "nEstimators": 30, "minSamplesLeaf": 10}),
    ("GradientBoosting", {"loss": "huber", "alpha": 0.6, **STUMPS}),
    ("GradientBoosting", {"loss": "absolute_error", **STUMPS}),
    ("GradientBoosting", {"loss": "quantile", **STUMPS}),
    ("GradientBoosting", {"loss": "quantile", "alpha": 0.25, **STUMPS}),
]
RANDOM = [
    ("RandomForest", {}),
    ("RandomForest", {"maxFeatures": "sqrt"}),
    ("RandomForest", {"maxFeatures": 2, "bootstrap": False, "maxDepth": 3}),
    ("RandomForest", {"maxSamples": 0.05}),
    ("RandomForest", {"minImpurityDecrease": 1, "maxSamples": 200}),
    ("GradientBoosting", {}),
    ("GradientBoosting", {"subsample": 0.5, "maxFeatures": "log2"}),
    ("GradientBoosting", {"subsample": 0.5, "loss": "huber"}),
    ("GradientBoosting", {"loss": "absolute_error"}),
    ("GradientBoosting", {"loss": "quantile"}),
]


def generated():
    """Lehmer's generator, cut to 16 bits so that scikit-learn's float32 holds x exactly."""
    state, draws = 1, []
    for _ in range((ROWS + AHEAD) * 6):
        state = state * 48271 % 2147483647
        draws.append(state % 65536 / 65536)
    a, b, c, d, e, noise = np.reshape(draws, (-1, 6)).T
    x = np.column_stack([a, b, c, d < 0.2, np.floor(e * 5), np.ones(len(a))])
    y = 10 * a * b + 8 * (c - 0.5) ** 2 + 3 * x[:, 3] + x[:, 4] + 2 * noise
    return x[:ROWS], y[:ROWS], x[ROWS:]


def seattle():
    """The daily high: one year to fit and the next held out, from lags, waves and weekdays."""
    t = np.arange(730)
    highs = WEATHER.temp_max.values
    angle = 2 * np.pi * t / 365
    columns = [highs[t], highs[t + 1], highs[t + 2], np.sin(angle), np.cos(angle)]
    x = np.column_stack(columns + [t % 7 == day for day in range(7)])
    y = highs[t + 3]
    return x[:365], y[:365], x[365:], y[365:]


def fits(model, params, x, y):
    named = {re.sub("([A-Z])", r"_\1", name).lower(): value for name, value in params.items()}
    return [MODELS[model](**named, random_state=seed).fit(x, y) for seed in range(SEEDS)]


def rounded(values, digits):
    return np.round(values, digits).tolist()


def exact_case(model, params):
    x, y, ahead = generated()
    fitted = fits(model, params, x, y)
    results = [np.r_[fit.predict(ahead), fit.feature_importances_] for fit in fitted]
    assert np.ptp(results, axis=0).max() < 1e-10, f"The seed decides a tie in {model} {params}"
    predictions, importances = np.split(results[0], [AHEAD])
    return {"predictions": rounded(predictions, 10), "importances": rounded(importances, 10)}


def random_case(model, params):
    x, y, held_x, held_y = seattle()
    fitted = fits(model, params, x, y)
    errors = [np.sqrt(np.mean((fit.predict(held_x) - held_y) ** 2)) for fit in fitted]
    importances = np.mean([fit.feature_importances_ for fit in fitted], axis=0)
    return {
        "rmse": rounded(np.mean(errors), 4),
        "rmseDeviation": rounded(np.std(errors, ddof=1), 4),
        "importances": rounded(importances, 4),
    }


def cases(settings, run):
    return [{"model": model, "params": params, **run(model, params)} for model, params in settings]


oracle = {"exact": cases(EXACT, exact_case), "random": cases(RANDOM, random_case)}
(HERE / "trees.json").write_text(json.dumps(oracle) + "\n")
