"""Writes reference.json from scikit-learn, pandas and scipy: python3 reference.py"""

import itertools
import json
import re
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import scipy
import sklearn
from scipy import stats
from sklearn import preprocessing

warnings.simplefilter("ignore")
random = np.random.RandomState(0)


def plain(values):
    return [None if np.isnan(x) else float(f"{x:.12g}") for x in values]


def columns(frame):
    return {name: plain(frame[name]) for name in frame}


def normalization():
    """Each scaler is fitted to `training` and applied to `later`, which passes both its ends."""
    training = pd.DataFrame({
        "skewed": random.lognormal(1, 0.8, 17).round(2),
        "signed": (random.gamma(2, 3, 17) - 4).round(2),
        "negative": (2 - random.gamma(2, 3, 17)).round(2),
        "tied": random.randint(1, 6, 17).astype(float),
    })
    later = pd.DataFrame({
        "skewed": [0.05, 1.5, 3, 7, 40],
        "signed": [-9, -1, 0, 2.5, 30],
        "negative": [-30, -5, -0.5, 0.5, 4],
        "tied": [0.5, 2, 3, 3.5, 5],
    })
    cases = []
    for algorithm, params in [
        ("MinMaxScaler", {}),
        ("MinMaxScaler", {"feature_range": (-1, 3), "clip": True}),
        ("MaxAbsScaler", {}),
        ("StandardScaler", {}),
        ("StandardScaler", {"with_mean": False}),
        ("StandardScaler", {"with_std": False}),
        ("RobustScaler", {}),
        ("RobustScaler", {"quantile_range": (10, 80), "unit_variance": True}),
        ("RobustScaler", {"with_centering": False}),
        ("RobustScaler", {"with_scaling": False}),
        ("Normalizer", {}),
        ("Normalizer", {"norm": "l1"}),
        ("Normalizer", {"norm": "max"}),
        ("QuantileTransformer", {}),
        ("QuantileTransformer", {"n_quantiles": 6}),
        ("QuantileTransformer", {"output_distribution": "normal"}),
        ("PowerTransformer", {}),
        ("PowerTransformer", {"standardize": False}),
        ("PowerTransformer", {"method": "box-cox"}),
        ("PowerTransformer", {"method": "box-cox", "standardize": False}),
    ]:
        names = ["skewed", "tied"] if params.get("method") == "box-cox" else list(training)
        scaler = getattr(preprocessing, algorithm)(**params).fit(training[names])
        expected = pd.DataFrame(scaler.transform(later[names]), columns=names)
        cases.append({"algorithm": algorithm, "params": params, "expected": columns(expected)})
    return {"training": columns(training), "later": columns(later), "cases": cases}


def interpolation():
    y = pd.Series([None, None, 1, None, None, None, None, 11, 4, None, 5, None, None], dtype=float)
    cases = []
    for limit, direction, area in itertools.product(
        [None, 1], ["forward", "backward", "both"], [None, "inside", "outside"]
    ):
        params = {"limit": limit, "limit_direction": direction, "limit_area": area}
        cases.append({"params": params, "expected": plain(y.interpolate(**params))})
    for limit, area in itertools.product([None, 1], [None, "inside", "outside"]):
        params = {"method": "pad", "limit": limit, "limit_area": area}
        cases.append({"params": params, "expected": plain(y.interpolate(**params))})
    gap_length = y.isna().groupby(y.notna().cumsum()).transform("sum").where(y.isna(), 0)
    for method, longest, area in itertools.product(["linear", "pad"], [0, 3, 4], [None, "inside"]):
        direction = "forward" if method == "pad" else "both"
        params = {"method": method, "limit_direction": direction, "limit_area": area}
        filled = y.interpolate(**params).where(gap_length <= longest)
        cases.append({"params": {**params, "max_gap": longest}, "expected": plain(filled)})
    return {"y": plain(y), "cases": cases}


def scores_of(y, score_type, params):
    if params.get("diff_method") == "es":
        return y - y.ewm(alpha=0.5).mean()
    if params.get("diff_method") == "moving_med":
        return y - y.rolling(5, center=True, min_periods=1).median()
    if "lag_orders" not in params:
        return y
    neighbors = pd.concat([y.shift(-k) for k in params["lag_orders"]], axis=1)
    baseline = neighbors.agg(params["agg_func"], axis=1)
    return y / baseline - 1 if score_type == "ratio" else y - baseline


def flagged_rows(y, method, score_type, params):
    scores = scores_of(y, score_type, params).dropna()

    def within_tails(percent):
        return scores.between(*np.percentile(scores, [percent / 2, 100 - percent / 2]))

    typical = scores[within_tails(params.get("trim_percent", 0))]
    if method == "z_score":
        flagged = np.abs(stats.zmap(scores.values, typical.values)) > params["z_cutoff"]
    else:
        reach = params["tukey_cutoff"] * stats.iqr(typical)
        flagged = ~scores.between(typical.quantile(0.25) - reach, typical.quantile(0.75) + reach)
    if 100 * flagged.mean() > params.get("max_outlier_percent", 100):
        flagged = ~within_tails(params["max_outlier_percent"])
    return scores.index[flagged].tolist()


def outliers():
    y = pd.Series(20 + np.arange(60) + 2 * random.standard_t(2, 60)).round(3)
    y[[8, 30, 47]] += [25, 70, -35]
    y[[15, 16, 41]] = np.nan
    around = [-2, -1, 1, 2]
    cases = [
        {"method": m, "score_type": s, "params": p, "expected": flagged_rows(y, m, s, p)}
        for m, s, p in [
            ("z_score", "difference", {"z_cutoff": 1.5}),
            ("z_score", "difference", {"z_cutoff": 1.5, "trim_percent": 20}),
            ("z_score", "difference", {"z_cutoff": 0.5, "diff_method": "es"}),
            ("z_score", "difference", {"z_cutoff": 1, "lag_orders": around, "agg_func": "mean"}),
            ("z_score", "ratio", {"z_cutoff": 1, "lag_orders": [-3, -1], "agg_func": "max"}),
            ("tukey", "difference", {"tukey_cutoff": 0.3}),
            ("tukey", "difference", {"tukey_cutoff": 1.5, "diff_method": "moving_med"}),
            ("tukey", "difference", {"tukey_cutoff": 1, "lag_orders": [1, 2], "agg_func": "min"}),
            ("tukey", "ratio", {"tukey_cutoff": 1.5, "lag_orders": around, "agg_func": "median"}),
            ("tukey", "difference", {"tukey_cutoff": 0.1, "max_outlier_percent": 5}),
            ("tukey", "difference", {"tukey_cutoff": 0.3, "max_outlier_percent": 50}),
        ]
    ]
    z = np.abs(stats.zscore(y, ddof=1, nan_policy="omit"))
    z_scores = [{"cutoff": c, "expected": np.flatnonzero(z > c).tolist()} for c in [1, 1.5, 3]]
    return {"y": plain(y), "cases": cases, "zScores": z_scores}


reference = {
    "versions": {each.__name__: each.__version__ for each in [sklearn, pd, scipy]},
    "normalization": normalization(),
    "interpolation": interpolation(),
    "outliers": outliers(),
}
text = re.sub(r'(?=\{"(algorithm|method": "[tz]|params))', "\n", json.dumps(reference))
Path(__file__).with_suffix(".json").write_text(text + "\n")
