"""Writes derived_columns.json: averages, hinges, steps, leads and products, by pandas and sklearn."""
import json
from pathlib import Path

import numpy as np
import pandas as pd
from sklearn.preprocessing import PolynomialFeatures, StandardScaler

random = np.random.default_rng(1)
time = pd.date_range("2024-01-20", periods=24)
y, x, z = (pd.Series(random.normal(10, 3, len(time)).round(1)) for _ in range(3))
y[[0, 9, 10]] = np.nan
x[[6, 15]] = np.nan


def ema(values, span):
    return values.ewm(span=span, min_periods=span, ignore_na=True).mean()


def hinges(stem, values, knots):
    columns = {}
    for label, knot in knots.items():
        columns[f"{stem}_above_{label}"] = (values - knot).clip(lower=0)
        columns[f"{stem}_below_{label}"] = (knot - values).clip(lower=0)
    return columns


def quantiles(values, levels):
    return {f"q{level}": values.quantile(level, interpolation="lower") for level in levels}


def products(table):
    columns = PolynomialFeatures(include_bias=False).fit_transform(table).T[2:]
    return dict(zip(["z:w", "w:w"], columns[1:]), **{"z:z": columns[0]})


def plain(columns):
    return {name: [None if pd.isna(v) else round(float(v), 10) for v in values] for name, values in columns.items()}


w = x.fillna(0)
factors = np.column_stack([z, w])
cases = {
    "averages of the target": {f"y_ema{span}_lag1": ema(y, span).shift(1) for span in [1, 3, 7]},
    "averages of a regressor": {"x_ema4": ema(x, 4).where(x.notna())},
    "earlier averages of a regressor": {"x_ema4_lag3": ema(x, 4).shift(3)},
    "hinges at quantiles": hinges("x", x, quantiles(x, [0.1, 0.3, 0.5, 0.7, 0.9])),
    "hinges of the target": hinges("y_lag2", y.ffill().shift(2), {"9.5": 9.5}),
    "hinges of an average": hinges("z_ema3", ema(z, 3), {"10": 10, **quantiles(ema(z, 3), [0.25])}),
    "steps": {
        **{f"dow_upto_{day}": time.dayofweek + 1 <= day for day in range(1, 7)},
        **{f"month_upto_{month}": time.month <= month for month in range(1, 12)},
    },
    "leads": {f"x_lead{order}": x.shift(-order) for order in [1, 3]},
    "products": products(factors),
    "standardised products": products(StandardScaler().fit_transform(factors)),
}
result = {
    "table": {"ts": list(time.strftime("%Y-%m-%d")), **plain({"y": y, "x": x, "z": z, "w": w})},
    "cases": {name: plain(columns) for name, columns in cases.items()},
}
Path(__file__).with_suffix(".json").write_text(json.dumps(result) + "\n")
