"""Writes regression_forecaster.json: forecasts of Seattle's temperature by statsmodels."""
import json
from pathlib import Path

import numpy as np
import pandas as pd
import statsmodels.api as sm
from scipy.stats import norm
from statsmodels.tsa.ar_model import AutoReg

HERE = Path(__file__).parent
weather = pd.read_csv(HERE / "../../../../node_modules/vega-datasets/data/seattle-weather.csv")
ROWS, HORIZON, COVERAGE = 400, 10, 0.9
y = weather.temp_max[:ROWS].to_numpy()

# Least squares on two regressors. The bounds take the normal quantile, not Student's.
x = sm.add_constant(weather[["temp_min", "wind"]])
ols = sm.OLS(y, x[:ROWS]).fit()
prediction = ols.get_prediction(x[ROWS:ROWS + HORIZON])
half_width = norm.ppf((1 + COVERAGE) / 2) * prediction.se_obs

# Padding with the first value keeps the earliest rows, as Lags does.
padded = np.concatenate([np.full(7, y[0]), y])
autoregression = AutoReg(padded, lags=[1, 2, 7], old_names=False).fit()
steps = autoregression.get_prediction(len(padded), len(padded) + HORIZON - 1)

result = {
    "ols": {
        "coefficients": ols.params.tolist(),
        "forecast": prediction.predicted_mean.tolist(),
        "upper": (prediction.predicted_mean + half_width).tolist(),
        "residualQuantile": np.quantile(ols.resid, (1 + COVERAGE) / 2),
        "errorScale": (prediction.se_obs / np.std(ols.resid, ddof=1)).tolist(),
    },
    "autoregression": {
        "forecast": steps.predicted_mean.tolist(),
        "halfWidth": (norm.ppf((1 + COVERAGE) / 2) * steps.se_mean).tolist(),
    },
}
Path(__file__).with_suffix(".json").write_text(json.dumps(result) + "\n")
