"""Published dates of India's movable holidays, from python-holidays 0.105 (pip install holidays)."""

import json
from pathlib import Path

import holidays
from holidays.calendars.hindu import _HinduLunisolar as hindu

FIRST, LAST = 2001, 2035
# Later Islamic dates in python-holidays are estimates, not announcements.
LAST_ANNOUNCED = 2025

TABLES = {
    "Maha Shivaratri": hindu.MAHA_SHIVARATRI_DATES,
    "Holi": hindu.HOLI_DATES,
    "Ram Navami": hindu.RAM_NAVAMI_DATES,
    "Mahavir Jayanti": hindu.MAHAVIR_JAYANTI_DATES,
    "Buddha Purnima": hindu.BUDDHA_PURNIMA_DATES,
    "Janmashtami": hindu.JANMASHTAMI_DATES,
    "Dussehra": hindu.DUSSEHRA_DATES,
    "Diwali": hindu.DIWALI_INDIA_DATES,
    "Guru Nanak Jayanti": hindu.GURU_NANAK_JAYANTI_DATES,
}
ISLAMIC = {
    "Eid al-Fitr": "Eid al-Fitr",
    "Eid al-Adha": "Eid al-Adha",
    "Ashura": "Ashura",
    "Mawlid": "Prophet's Birthday",
}

dates = {
    name: ["%d-%02d-%02d" % (year, *table[year]) for year in range(FIRST, LAST + 1)]
    for name, table in TABLES.items()
}
india = holidays.India(years=range(FIRST, LAST_ANNOUNCED + 1), language="en_US")
for name, theirs in ISLAMIC.items():
    dates[name] = sorted(str(day) for day in india.get_named(theirs))

joined = {name: " ".join(days) for name, days in dates.items()}
Path(__file__).with_suffix(".json").write_text(json.dumps(joined, indent=2) + "\n")
