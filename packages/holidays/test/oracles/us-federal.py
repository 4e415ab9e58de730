"""Writes us-federal.json from pandas' calendar of federal days off: python3 us-federal.py"""

import json
from pathlib import Path

from pandas.tseries.holiday import USFederalHolidayCalendar

years = {"from": 2009, "to": 2028}
days = USFederalHolidayCalendar().holidays(f"{years['from']}-01-01", f"{years['to']}-12-31")
reference = {"years": years, "dates": days.strftime("%Y-%m-%d").tolist()}
Path(__file__).with_suffix(".json").write_text(json.dumps(reference) + "\n")
