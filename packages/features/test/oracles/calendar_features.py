"""Writes calendar_features.json: time features of awkward timestamps, by pandas."""
import json
from pathlib import Path

import pandas as pd

STAMPS = [
    "1969-12-31T23:59:59", "2000-02-29T12:00:00", "2015-12-31T06:30:00", "2016-01-03T00:00:00",
    "2018-12-31T18:05:09", "2020-03-01T01:00:00", "2020-12-31T23:00:00", "2021-07-15T13:45:30",
    "2023-04-01T00:00:00", "2024-09-30T22:10:00",
]


def features(t):
    iso = t.isocalendar()
    quarter = t.to_period("Q")
    day_of_quarter = (t - quarter.start_time).days + 1
    quarter_length = (quarter.end_time - quarter.start_time).days + 1
    year = t.to_period("Y")
    year_length = (year.end_time - year.start_time).days + 1
    day_share = (t - t.normalize()) / pd.Timedelta(days=1)
    return {
        "year": t.year, "quarter": t.quarter, "month": t.month, "hour": t.hour,
        "minute": t.minute, "second": t.second, "dom": t.day, "doq": day_of_quarter,
        "doy": t.dayofyear, "dow": iso[2], "woy": iso[1], "year_iso": iso[0],
        "month_length": t.days_in_month, "quarter_length": quarter_length,
        "year_length": year_length, "tod": 24 * day_share, "tow": t.dayofweek + day_share,
        "tom": (t.day - 1 + day_share) / t.days_in_month,
        "toq": (day_of_quarter - 1 + day_share) / quarter_length,
        "conti_year": t.year + (t - year.start_time) / pd.Timedelta(days=year_length),
        "is_weekend": t.dayofweek >= 5, "str_dow": t.strftime("%u-%a"),
        "dow_hr": t.strftime("%u_%H"), "dow_hr_min": t.strftime("%u_%H_%M"),
        "str_doy": t.strftime("%Y-%m-%d"), "year_month": t.strftime("%Y-%m"),
        "year_quarter": f"{t.year}-{t.quarter}", "month_dom": t.strftime("%m/%d"),
        "year_woy": t.strftime("%Y_%V"), "year_woy_dow": t.strftime("%Y_%V_%u"),
        "year_woy_iso": t.strftime("%G_%V"), "year_woy_dow_iso": t.strftime("%G_%V_%u"),
        "woy_dow": t.strftime("%W_%u"),
    }


result = {stamp: features(pd.Timestamp(stamp)) for stamp in STAMPS}
Path(__file__).with_suffix(".json").write_text(json.dumps(result) + "\n")
