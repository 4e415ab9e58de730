"""China's lunar holidays, from the tables of python-holidays 0.105 (pip install holidays)."""

import json
from pathlib import Path

from holidays.calendars.chinese import _ChineseLunisolar

calendar = _ChineseLunisolar()
LOOKUPS = {
    "Chinese New Year": calendar.lunar_new_year_date,
    "Qingming Festival": calendar.qingming_date,
    "Dragon Boat Festival": calendar.dragon_boat_date,
    "Mid-Autumn Festival": calendar.mid_autumn_date,
}
dates = {
    name: " ".join(str(lookup(year)[0]) for year in range(1948, 2051))
    for name, lookup in LOOKUPS.items()
}
Path(__file__).with_suffix(".json").write_text(json.dumps(dates, indent=2) + "\n")
