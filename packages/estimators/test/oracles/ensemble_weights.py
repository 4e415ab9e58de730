"""Writes ensemble_weights.json: python3 ensemble_weights.py > ensemble_weights.json"""
import json

import numpy as np
from scipy.optimize import minimize

rng = np.random.default_rng(3)
y = np.round(rng.normal(50, 10, 38), 1)
shared = rng.normal(0, 1, 38)
noise = {
    "a": shared + rng.normal(0, 0.5, 38),
    "b": rng.normal(0.5, 1.5, 38),
    "c": 4 * shared + rng.normal(0, 1, 38),
    "d": rng.normal(-1, 2, 38),
}
forecasts = {name: np.round(y + each, 1) for name, each in noise.items()}

# With a horizon of 1, each row of the later half is forecast once.
errors = np.array([(y - each)[19:] for each in forecasts.values()])
products = errors @ errors.T / 19
shrunk = (products + np.diag(np.diag(products))) / 2
best = minimize(
    lambda w: w @ shrunk @ w,
    np.full(4, 0.25),
    jac=lambda w: 2 * shrunk @ w,
    method="SLSQP",
    bounds=[(0, 1)] * 4,
    constraints={"type": "eq", "fun": lambda w: w.sum() - 1},
    tol=1e-14,
)
columns = {name: each.tolist() for name, each in forecasts.items()}
print(json.dumps({"y": y.tolist(), "forecasts": columns, "weights": best.x.round(9).tolist()}))
