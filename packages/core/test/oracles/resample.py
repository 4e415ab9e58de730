"""Writes resample.json: irregular rows through pandas' resample. Run with /usr/bin/python3."""

import json
from pathlib import Path

import numpy as np
import pandas as pd

AGGREGATIONS = ["mean", "sum", "min", "max", "median", "first", "last"]
# The time scale, the first instant in UTC, the days that the rows span, and the zone.
CASES = [
    ("15min", "2024-01-01 07:08", 0.1, None),
    ("5H", "2024-01-01 07:08", 2, None),
    ("D", "1969-12-27 07:08", 9, None),
    ("3D", "2024-02-20 07:08", 20, None),
    ("B", "2024-01-06 07:08", 12, None),
    ("W-WED", "2024-01-01 07:08", 50, None),
    ("MS", "2023-11-20 07:08", 200, None),
    ("2MS", "2023-11-20 07:08", 300, None),
    ("M", "2023-11-20 07:08", 200, None),
    ("BMS", "2023-11-20 07:08", 200, None),
    ("BM", "2023-11-20 07:08", 200, None),
    ("QS-FEB", "2023-11-20 07:08", 500, None),
    ("Q", "2023-11-20 07:08", 500, None),
    ("AS", "2020-11-20 07:08", 1500, None),
    ("A-JUN", "2020-11-20 07:08", 1500, None),
    ("H", "2024-11-03 02:08", 0.3, "America/New_York"),
    ("6H", "2024-03-09 07:08", 2, "America/New_York"),
    ("H", "2024-01-01 07:08", 0.3, "Asia/Kolkata"),
    ("D", "2024-03-28 07:08", 6, "Europe/Paris"),
    ("D", "2024-10-31 02:08", 6, "America/New_York"),
    ("M", "2023-11-20 07:08", 200, "Pacific/Auckland"),
]
random = np.random.default_rng(1)


def milliseconds(index):
    return [time.value // 10**6 for time in index]


def case(time_scale, start, days, zone):
    seconds = np.sort(random.integers(0, days * 86400, 20))
    index = pd.Timestamp(start) + pd.to_timedelta(seconds, unit="s")
    index = index.tz_localize("UTC").tz_convert(zone) if zone else index
    y = pd.Series(random.integers(1, 100, len(index)), index)
    # pandas ends a week on its anchor day unless it is told otherwise.
    edges = {"closed": "left", "label": "left"} if time_scale.startswith("W") else {}
    periods = y.resample(time_scale, **edges)
    results = periods.agg(AGGREGATIONS)[periods.count() > 0].reindex(periods.count().index)
    return {
        "timeScale": time_scale,
        "zone": zone,
        "ts": milliseconds(index),
        "y": y.tolist(),
        "periods": milliseconds(results.index),
        "results": {name: json.loads(results[name].to_json(orient="values")) for name in results},
    }


lines = ",\n".join(json.dumps(case(*each), separators=(",", ":")) for each in CASES)
Path(__file__).with_suffix(".json").write_text(f"[\n{lines}\n]\n")
