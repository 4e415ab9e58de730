"""Writes metrics.json: python3 metrics.py > metrics.json"""
import json

import numpy as np
from sklearn import metrics

rng = np.random.default_rng(7)
y = np.round(rng.normal(20, 25, 24), 2)
f = np.round(y * rng.normal(1, 0.05, 24) + rng.normal(0, 0.5, 24), 2)
lower = np.round(f - rng.uniform(0.2, 2, 24), 2)
upper = np.round(f + rng.uniform(0.2, 2, 24), 2)
training = np.round(rng.normal(20, 25, 30), 2)
coverage = 0.8
e = y - f
inside = np.mean((lower < y) & (y < upper))
alpha = 1 - coverage

point = {
    "CORR": np.corrcoef(y, f)[0, 1],
    "R2": metrics.r2_score(y, f),
    "MSE": metrics.mean_squared_error(y, f),
    "RMSE": np.sqrt(metrics.mean_squared_error(y, f)),
    "MAE": metrics.mean_absolute_error(y, f),
    "MedAE": metrics.median_absolute_error(y, f),
    "MAPE": 100 * metrics.mean_absolute_percentage_error(y, f),
    "MedAPE": 100 * np.median(np.abs(e / y)),
    "sMAPE": 100 * np.mean(np.abs(e) / (np.abs(y) + np.abs(f))),
    **{f"Q{q}": metrics.mean_pinball_loss(y, f, alpha=q / 100) for q in (80, 95, 99)},
    **{f"OutsideTolerance{k}p": np.mean(~np.isclose(f, y, rtol=k / 100, atol=0)) for k in range(1, 6)},
    "sMAPE200": 200 * np.mean(np.abs(e) / (np.abs(y) + np.abs(f))),
    "WAPE": metrics.mean_absolute_error(y, f) / metrics.mean_absolute_error(y, 0 * y),
    "MASE": metrics.mean_absolute_error(y, f) / metrics.mean_absolute_error(training[7:], training[:-7]),
    "Sign": np.mean(np.sign(e)),
}
quantiles = {f"Q{q}": metrics.mean_pinball_loss(y, f, alpha=q / 100) for q in (2.5, 7, 50, 90)}
interval = {
    "BandWidth": 100 * np.mean((upper - lower) / np.abs(y)),
    "Coverage": np.mean((lower <= y) & (y <= upper)),
    "BandCoverage": inside,
    "LowerBandCoverage": np.mean((lower < y) & (y < f)),
    "UpperBandCoverage": np.mean((f < y) & (y < upper)),
    "CoverageDiff": inside - coverage,
    # The interval score is 2 / alpha times the sum of the two bounds' pinball losses.
    "MIS": 2 / alpha * (
        metrics.mean_pinball_loss(y, lower, alpha=alpha / 2)
        + metrics.mean_pinball_loss(y, upper, alpha=1 - alpha / 2)
    ),
    "Width": metrics.mean_absolute_error(lower, upper),
    "Pinball": np.mean([
        metrics.mean_pinball_loss(y, lower, alpha=alpha / 2),
        metrics.mean_pinball_loss(y, upper, alpha=1 - alpha / 2),
    ]),
}
columns = {"training": training, "actual": y, "values": f, "lower": lower, "upper": upper}
data = {name: column.tolist() for name, column in columns.items()}
scores = {"point": point, "interval": interval, "quantiles": quantiles}
print(json.dumps({**data, "coverage": coverage, **scores}))
