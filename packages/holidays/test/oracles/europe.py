"""European calendars of python-holidays 0.10.1 (Debian's python3-holidays)."""

import json
from pathlib import Path

import holidays


def dates_by_name(calendar):
    dates = {}
    for day, joined in sorted(calendar.items()):
        for name in joined.replace("], ", "]|").replace("), ", ")|").split("|"):
            dates.setdefault(name, []).append(str(day))
    return {name: " ".join(days) for name, days in dates.items()}


def dates(calendar):
    return " ".join(sorted(str(day) for day in calendar))


result = {
    "years": {"from": 2010, "to": 2021},
    "UnitedKingdom": dates_by_name(holidays.UnitedKingdom(years=range(2010, 2022))),
    "in2021": {
        name: dates(getattr(holidays, name)(years=2021))
        for name in ["EuropeanCentralBank", "PortugalExt", "England", "Wales"]
    },
}
Path(__file__).with_suffix(".json").write_text(json.dumps(result, indent=2) + "\n")
