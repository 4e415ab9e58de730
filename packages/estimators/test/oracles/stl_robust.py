"""python3 stl_robust.py > stl_robust.json: statsmodels' robust STL of an even length, set up as R's."""

import json

from statsmodels.tsa.seasonal import STL

air = json.load(open("stl.json"))["series"]["air"]
model = STL(
    air, period=12, seasonal=13, trend=21, low_pass=13, seasonal_deg=0, robust=True,
    seasonal_jump=2, trend_jump=3, low_pass_jump=2,
)
parts = model.fit(inner_iter=1, outer_iter=15)
print(json.dumps({
    "series": "air", "seasons": [12], "seasonalWindow": 13, "trendWindow": None, "robust": True,
    "trend": parts.trend[::5].round(8).tolist(), "seasonals": [parts.seasonal[::5].round(8).tolist()],
}))
