"""Writes normal-quantile.json: pairs of p and scipy.stats.norm.ppf(p)."""

import json
from pathlib import Path

from scipy.stats import norm

TAIL = [1e-300, 1e-50, 1e-12, 1e-7, 1e-4, 0.001, 0.00134, 0.00136, 0.005]
BODY = [0.025, 0.1, 0.3, 0.4999, 0.5, 0.6, 0.9, 0.975, 0.9999999]

pairs = [[p, norm.ppf(p)] for p in TAIL + BODY]
Path(__file__).with_suffix(".json").write_text(json.dumps(pairs) + "\n")
