import numpy as np
import scipy
from scipy.linalg import cho_factor, cho_solve

from serve import serve


def prepare(task, x, y):
    if task["name"] == "gram":
        return lambda: (x.T @ x)[:, 0]
    square = x.T @ x
    right_side = y[: task["columns"]]
    return {
        "product": lambda: (x @ square)[:, 0],
        "eigen": lambda: np.linalg.eigh(square)[0][::-1],
        "cholesky": lambda: cho_solve(
            cho_factor(square, check_finite=False), right_side, check_finite=False
        ),
    }[task["name"]]


serve(f"numpy {np.__version__}, scipy {scipy.__version__}", prepare)
