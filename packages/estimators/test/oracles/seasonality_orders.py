"""Writes seasonality_orders.json: the Fourier orders of least BIC, by pandas and scikit-learn."""
import json
from pathlib import Path

import numpy as np
import pandas as pd
from sklearn.linear_model import RidgeCV

DATA = Path(__file__).parents[4] / "node_modules/vega-datasets/data"
weather = pd.read_csv(DATA / "seattle-weather.csv", index_col="date", parse_dates=True)

rows = np.arange(1500)
hourly = pd.Series(
    3.0 * (rows % 24 >= 16) + 2.0 * (rows % 168 >= 120) + np.sin(rows * rows),
    pd.date_range("2018-01-01", periods=len(rows), freq="H"),
)


def share_of_cycle(index, period):
    day = index.hour / 24
    if period == "year":
        return (index.dayofyear - 1 - (index.is_leap_year & (index.month > 2)) + day) / 365
    cycles = index.to_period({"day": "D", "week": "W", "month": "M", "quarter": "Q"}[period])
    return (index - cycles.start_time) / ((cycles + 1).start_time - cycles.start_time)


def best_order(y, period, turn, averaging, largest):
    y = y - y.groupby(y.index.to_period(turn)).transform("mean")
    y = y.resample(averaging).mean() if averaging else y
    x = np.asarray(share_of_cycle(y.index, period))
    waves = [f(2 * np.pi * k * x) for k in range(1, largest + 1) for f in (np.sin, np.cos)]

    def bic(order):
        design = np.column_stack(waves[: 2 * order])
        error = np.mean((y - RidgeCV().fit(design, y).predict(design)) ** 2)
        return len(y) * np.log(error) + 2 * order * np.log(len(y))

    return min(range(1, largest + 1), key=bic)


def orders(y, is_hourly):
    return {
        "day": best_order(y, "day", "D", None, 15) if is_hourly else 0,
        "week": best_order(y, "week", "W", None, 5),
        "month": best_order(y, "month", "M", "D", 10),
        "quarter": best_order(y, "quarter", "Q", "W", 10),
        "year": best_order(y, "year", "A", "W", 30),
    }


result = {
    "seattle": orders(weather.temp_max, False),
    "hourly": orders(hourly, True),
    "seattleYearlyIn7DayBins": best_order(weather.temp_max, "year", "A", "7D", 30),
}
Path(__file__).with_suffix(".json").write_text(json.dumps(result) + "\n")
