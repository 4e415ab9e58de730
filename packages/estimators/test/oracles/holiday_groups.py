"""Writes holiday_groups.json: scikit-learn's clusters of some made-up holiday scores."""
import json
from pathlib import Path

import numpy as np
from sklearn.cluster import KMeans
from sklearn.neighbors import KernelDensity

random = np.random.default_rng(4)
scores = np.concatenate([random.normal(centre, 0.07, 8) for centre in (-0.6, -0.2, 0.1, 0.45)])
scores = np.unique(scores.round(3))
column = scores[:, None]


def sizes(labels):
    """The sizes of the groups, from the lowest scores to the highest."""
    starts = np.flatnonzero(np.diff(labels)) + 1
    return np.diff([0, *starts, len(labels)]).tolist()


def kmeans(count):
    return sizes(KMeans(count, n_init=500, random_state=0).fit_predict(column))


def kde(bandwidth):
    grid = np.linspace(scores[0], scores[-1], 20001)
    density = KernelDensity(bandwidth=bandwidth, leaf_size=100).fit(column).score_samples(grid[:, None])
    is_dip = (density[1:-1] < density[:-2]) & (density[1:-1] < density[2:])
    return sizes(np.searchsorted(np.sort([0, *grid[1:-1][is_dip]]), scores))


quartiles = np.percentile(scores, [25, 75])
silverman = 0.9 * min(scores.std(ddof=1), np.ptp(quartiles) / 1.34) * len(scores) ** -0.2
cases = [
    [{}, kmeans(5)],
    [{"n_clusters": 3}, kmeans(3)],
    [{"n_clusters": 8}, kmeans(8)],
    [{"clustering_method": "kde"}, kde(0.2 * silverman)],
    [{"clustering_method": "kde", "bandwidth_multiplier": 0.1}, kde(0.1 * silverman)],
    [{"clustering_method": "kde", "bandwidth": 0.004}, kde(0.004)],
    [{"clustering_method": "kde", "bandwidth": 1}, kde(1)],
]
result = {"scores": scores.tolist(), "cases": cases}
Path(__file__).with_suffix(".json").write_text(json.dumps(result) + "\n")
