"""Writes seasonality_changepoints.json: trends, and the seasonal candidates kept, by scikit-learn."""
import json
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
from sklearn.linear_model import Lasso, LassoCV, LinearRegression, RidgeCV

warnings.simplefilter("ignore")
CANDIDATES = 10
BEND = 500

t = np.arange(1100)
weekly = np.where(t < 700, 1, 4) * np.sin(2 * np.pi * t / 7)
yearly = np.where(t < 300, 2, 6) * np.sin(t / 58.13)
y = pd.Series(0.1 * np.minimum(t, 2 * BEND - t) + weekly + yearly + np.sin(t * t))
y.index = pd.date_range("2020-01-01", periods=len(t))


def years_of(index):
    return (index.year + (index.dayofyear - 1) / (365 + index.is_leap_year)).to_numpy()


def waves(x, order):
    return [f(2 * np.pi * k * x) for k in range(1, order + 1) for f in (np.sin, np.cos)]


def trend(model):
    years = years_of(y.index)
    slopes = [np.maximum(0, years - years[row]) for row in (0, BEND)]
    model.fit(np.column_stack(slopes + waves(years, 8)), y)
    return model.intercept_ + np.column_stack(slopes) @ model.coef_[:2]


def spread(length):
    return [int(j * (length / (CANDIDATES + 1))) for j in range(CANDIDATES + 1)]


def kept(width, strength):
    bins = (y - trend(RidgeCV())).resample(width).mean().dropna()
    base = np.column_stack(waves(bins.index.dayofweek / 7, 3) + waves(years_of(bins.index), 5))
    x = np.hstack([base * (bins.index >= bins.index[p])[:, None] for p in spread(len(bins))])
    z = x * np.abs(LassoCV(cv=5).fit(x, bins).coef_)
    strongest = np.abs(z.T @ (bins - bins.mean())).max() / len(bins)
    lasso = Lasso(alpha=strongest * 10 ** (-4 * (1 - strength))).fit(z, bins)
    copies = lasso.coef_.reshape(CANDIDATES + 1, -1)
    return {
        name: [y.index[row].isoformat() for row, c in zip(spread(len(y)), part) if row and c.any()]
        for name, part in {"weekly": copies[:, :6], "yearly": copies[:, 6:]}.items()
    }


models = {"ridge": RidgeCV(), "lasso": LassoCV(cv=5), "ols": LinearRegression()}
result = {
    "trends": [
        {"estimator": name, "values": trend(model)[[0, BEND, -1]].tolist()}
        for name, model in models.items()
    ],
    "changes": [
        {"width": width, "strength": strength, "dates": kept(width, strength)}
        for width, strength in [("H", 0.6), ("H", 0.2), ("3D", 0.4)]
    ],
}
Path(__file__).with_suffix(".json").write_text(json.dumps(result) + "\n")
