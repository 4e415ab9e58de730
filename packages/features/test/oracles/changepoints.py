"""Writes changepoints.json: the candidates that an adaptive lasso keeps, by scikit-learn."""
import json
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
from sklearn.linear_model import Lasso, LassoCV, LinearRegression, RidgeCV

warnings.simplefilter("ignore")
CANDIDATES = 30

t = np.arange(1100)
y = 0.1 * np.minimum(t, 1000 - t) + 5 * np.sin(t / 58.13) + np.sin(t * t)
bins = pd.Series(y, pd.date_range("2020-01-01", periods=len(t))).resample("3D").mean()
years = (bins.index.year + (bins.index.dayofyear - 1) / (365 + bins.index.is_leap_year)).to_numpy()
positions = [int(j * (len(bins) / (CANDIDATES + 1))) for j in range(CANDIDATES + 1)]
hinges = [np.maximum(0, years - years[position]) for position in positions]
waves = [f(2 * np.pi * k * years) for k in (1, 2) for f in (np.sin, np.cos)]
x = np.column_stack(hinges + waves)

FIRST_FITS = {"ridge": RidgeCV(), "lasso": LassoCV(cv=5), "ols": LinearRegression()}


def kept(first_fit, strength):
    z = x * np.abs(FIRST_FITS[first_fit].fit(x, bins).coef_)
    if strength is None:
        lasso = LassoCV(cv=5)
    else:
        strongest = np.abs(z.T @ (bins - bins.mean())).max() / len(bins)
        lasso = Lasso(alpha=strongest * 10 ** (-6 * (1 - strength)))
    coefficients = lasso.fit(z, bins).coef_
    return [bins.index[p].isoformat() for p, c in zip(positions, coefficients) if p > 0 and c != 0]


cases = [
    {"firstFit": first_fit, "strength": strength, "dates": kept(first_fit, strength)}
    for first_fit, strength in [("ridge", 0.6), ("ridge", 0.2), ("lasso", 0.6), ("ols", 0.6), ("ridge", None)]
]
Path(__file__).with_suffix(".json").write_text(json.dumps(cases) + "\n")
