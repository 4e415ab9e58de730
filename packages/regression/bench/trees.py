"""Fits one scikit-learn model for trees.mjs, which sends the data as JSON on standard input."""
import json
import sys
import time

import numpy as np
from sklearn.ensemble import GradientBoostingRegressor, RandomForestRegressor

MODELS = {"RandomForest": RandomForestRegressor, "GradientBoosting": GradientBoostingRegressor}

job = json.load(sys.stdin)
x, y, held_out = (np.array(job[name]) for name in ("x", "y", "heldOut"))
model = MODELS[job["model"]](random_state=0)
start = time.process_time()
model.fit(x, y)
seconds = time.process_time() - start
json.dump({"seconds": seconds, "predictions": model.predict(held_out).tolist()}, sys.stdout)
