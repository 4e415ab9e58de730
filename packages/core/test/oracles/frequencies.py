"""Writes frequencies.json: runs of pandas.date_range. Run with /usr/bin/python3 frequencies.py."""

import json
from pathlib import Path

import pandas as pd

NAIVE = "250L 30S 15min H 6H 36H D 3D B W-MON W-SUN 2W-WED MS M 2MS BMS BM QS Q QS-FEB Q-NOV AS A AS-JUL A-JUN"
ZONED = [
    ("H", "2024-03-09 20:00", "America/New_York"),
    ("H", "2024-11-02 20:00", "America/New_York"),
    ("30min", "2024-04-06 23:00", "Australia/Lord_Howe"),
    ("D", "2024-03-25", "Europe/Paris"),
    ("D", "2024-10-21 09:30", "Europe/Paris"),
    ("B", "2024-03-04", "America/New_York"),
    ("W-SUN", "2024-02-04", "America/New_York"),
    ("MS", "2023-11-01", "Europe/Paris"),
    ("H", "2024-01-01", "Asia/Kolkata"),
]


def run(alias, start, zone=None):
    index = pd.date_range(start, periods=14, freq=alias, tz=zone)
    return {"alias": alias, "zone": zone, "times": [time.value // 10**6 for time in index]}


runs = [run(alias, "2023-11-29") for alias in NAIVE.split()]
runs += [run(alias, "1969-09-24") for alias in ["B", "W-FRI", "M", "QS"]]
runs += [run(*case) for case in ZONED]
lines = ",\n".join(json.dumps(each) for each in runs)
Path(__file__).with_suffix(".json").write_text(f"[\n{lines}\n]\n")
