"""Writes pooled.json: one least-squares autoregression on three stacked series, by statsmodels."""

import json
from pathlib import Path

import numpy as np
import statsmodels.api as sm

LAGS = (1, 7)
HORIZON = 9


def series(start, length, size):
    t = np.arange(start, start + length)
    return size * (10 + t % 7 + np.sin(t * t + size))


def design(y):
    """Lags from before the first row take its value."""
    return np.array([[1] + [y[max(row - lag, 0)] for lag in LAGS] for row in range(len(y))])


def forecasts(standardize):
    panel = [series(0, 60, 1), series(10, 50, 100), series(5, 30, 10)]
    scales = [(y.mean(), y.std(ddof=0)) if standardize else (0, 1) for y in panel]
    scaled = [(y - mean) / spread for y, (mean, spread) in zip(panel, scales)]
    fit = sm.OLS(np.concatenate(scaled), np.vstack([design(y) for y in scaled])).fit()
    values = []
    for y, (mean, spread) in zip(scaled, scales):
        path = list(y)
        for _ in range(HORIZON):
            path.append(fit.params @ ([1] + [path[-lag] for lag in LAGS]))
        values += [mean + spread * value for value in path[-HORIZON:]]
    return values


result = {"standardized": forecasts(True), "raw": forecasts(False)}
Path(__file__).with_suffix(".json").write_text(json.dumps(result) + "\n")
