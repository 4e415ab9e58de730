"""The designs of ../designs.ts, and what the oracles that fit them share."""
import json
from pathlib import Path

import numpy as np
import pandas as pd

HERE = Path(__file__).resolve().parent
WEATHER = pd.read_csv(HERE.parents[3] / "node_modules/vega-datasets/data/seattle-weather.csv")
AHEAD = 4


def waves(t, period, order):
    return [f(2 * np.pi * k * t / period) for k in range(1, order + 1) for f in (np.sin, np.cos)]


def design(rows, columns):
    t = np.arange(rows + AHEAD, dtype=float)
    x = np.column_stack(columns(t, WEATHER[: len(t)]))
    return x[:rows], WEATHER.temp_max.values[:rows], x[rows:]


DESIGNS = {
    "independent": design(203, lambda t, w: [w.temp_min, w.wind, w.precipitation, t / 100]),
    "dependent": design(
        733,
        lambda t, w: [np.ones(len(t)), t / 733, np.maximum(0, t - 650) / 83]
        + [t % 7 == day for day in range(7)]
        + waves(t % 7, 7, 4)
        + waves(t, 365, 3),
    ),
    "weak": design(150, lambda t, w: [np.ones(len(t))] + waves(t, 365, 6)),
    "wide": design(12, lambda t, w: [np.sin((t + 1) ** 2 * (j + 1)) for j in range(20)]),
    "unscaled": design(203, lambda t, w: [w.temp_min * 1e8, w.wind, t % 2, t / 100]),
    "hinges": design(400, lambda t, w: [np.maximum(0, t - 10 * j) / 365 for j in range(40)]),
}


def weights(y):
    return 0.5 * (np.arange(len(y)) % 4)


def describe(model, ahead):
    return {
        "coefficients": model.coef_.tolist(),
        "intercept": np.asarray(model.intercept_, dtype=float).item(),
        "predictions": model.predict(ahead).tolist(),
        "alpha": float(getattr(model, "alpha_", getattr(model, "alpha", 0))),
    }


def fit(model, name, weighted=False):
    x, y, ahead = DESIGNS[name]
    options = {"sample_weight": weights(y)} if weighted else {}
    return describe(model.fit(x, y, **options), ahead)


def each(names, make):
    return {name: make(name) for name in names.split()}


def write(name, results):
    (HERE / name).write_text(json.dumps(results, separators=(",", ":")) + "\n")
