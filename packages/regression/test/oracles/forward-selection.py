"""Writes forward-selection.json: /usr/bin/python3 -B forward-selection.py

Made with scikit-learn 1.2.1. Every subset is refitted from its rows, with no updating.
"""
import numpy as np
from designs import DESIGNS, weights, write
from sklearn.feature_selection import SequentialFeatureSelector
from sklearn.linear_model import LinearRegression, Ridge

STEPS = 4


def order_by_sklearn(x, y):
    """SequentialFeatureSelector, scored on the rows that it fits, one more column at a time."""
    rows = np.arange(len(y))
    order = []
    for count in range(1, STEPS + 1):
        selector = SequentialFeatureSelector(
            LinearRegression(), n_features_to_select=count, cv=[(rows, rows)]
        )
        order += [int(j) for j in selector.fit(x, y).get_support(indices=True) if j not in order]
    return order


def fit(x, y, w, shrinkage=0, intercept=True):
    """Ridge on columns whose weighted squares add up to 1, and its penalised mean squared error."""
    center = np.average(x, axis=0, weights=w) if intercept else 0
    scale = np.sqrt(w @ (x - center) ** 2)
    model = Ridge(shrinkage, fit_intercept=intercept, solver="svd").fit(x / scale, y, w)
    loss = w @ (y - model.predict(x / scale)) ** 2 + shrinkage * model.coef_ @ model.coef_
    return {"intercept": float(model.intercept_), "coefficients": list(model.coef_ / scale)}, loss


def by_refitting(name, weighted=False, **options):
    """Tries every column at each step, and keeps the prefix with the best score."""
    x, y, _ = DESIGNS[name]
    w = weights(y) if weighted else np.ones(len(y))
    n, p = np.count_nonzero(w), x.shape[1]
    mean = np.average(y, weights=w) if options.get("intercept", True) else 0
    order, stages, losses = [], [], [w @ (y - mean) ** 2]
    scores = [n * np.log(losses[0])]
    while len(order) < min(p, n // 5) and len(order) < np.argmin(scores) + 3:
        tried = {j: fit(x[:, order + [j]], y, w, **options) for j in range(p) if j not in order}
        best = min(tried, key=lambda j: tried[j][1])
        order.append(best)
        stages.append(tried[best][0])
        losses.append(tried[best][1])
        scores.append(n * np.log(losses[-1]) + len(order) * np.log(n * p))
    size = np.argmin(scores)
    gains = -np.diff(losses)[:size] / w.sum()
    return {"order": order[:size], "stages": stages[:size], "gains": list(gains)}


NAMES = ("independent", "hinges", "wide")
results = {
    "order": {name: order_by_sklearn(*DESIGNS[name][:2]) for name in ("hinges", "wide")},
    "plain": {name: by_refitting(name) for name in NAMES},
    "weighted": {name: by_refitting(name, weighted=True) for name in NAMES},
    "shrunk": {name: by_refitting(name, weighted=True, shrinkage=0.05) for name in NAMES},
    "noIntercept": {name: by_refitting(name, intercept=False) for name in NAMES},
}
write("forward-selection.json", results)
