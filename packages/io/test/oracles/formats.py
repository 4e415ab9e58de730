"""Writes test/fixtures with openpyxl, XlsxWriter and pandas: /usr/bin/python3 formats.py"""

import json
from datetime import date, datetime, time, timedelta
from pathlib import Path

import openpyxl
import pandas as pd
import xlsxwriter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

HERE = Path(__file__).parent
FIXTURES = HERE.parent / "fixtures"
DAYS = [date(2024, 1, 30), date(2024, 1, 31), date(2024, 2, 1), date(2024, 2, 2)]
SALES = [1.234, 20, None, -4.5]
PLAIN = [["date", "sales"], *zip(DAYS, SALES)]


def with_openpyxl(name, sheets, hidden=(), **settings):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for key, value in settings.items():
        setattr(book, key, value)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for row in rows:
            sheet.append(row)
    book.save(FIXTURES / name)


with_openpyxl("mac.xlsx", {"Sales": PLAIN}, epoch=CALENDAR_MAC_1904)
with_openpyxl(
    "one-table.xlsx",
    {"Cover": [["Sales report"], ["Exported", DAYS[3]]], "Old": PLAIN, "Sales": PLAIN, "Blank": []},
    hidden=["Old"],
    iso_dates=True,
)
with_openpyxl(
    "cells.xlsx",
    {
        "Sales": PLAIN,
        "Text": [
            ["date", "sales", "stored"],
            ["30.01.2024", "1.200,50 €", 1.234],
            ["31.01.2024", 2.125, 2.345],
            [DAYS[2], "980,25 €", 3.456],
        ],
        "Hours": [
            ["ts", "y"],
            *[[datetime(2024, 1, 1) + timedelta(hours=hour), hour] for hour in range(24)],
        ],
        "Clocks": [["date", "time", "y"], *[[DAYS[0], time(hour), hour] for hour in range(3)]],
        "1900": [["date", "y"], [date(1900, 2, 28), 1], [date(1900, 3, 1), 2]],
        "Formulas": [["date", "y"], [DAYS[0], 1], [DAYS[1], "=B2+1"], [DAYS[2], 3]],
        "Keys": [["date", "__proto__", "constructor"], [DAYS[0], 1, 2], [DAYS[1], 3, 4]],
    },
)

with xlsxwriter.Workbook(FIXTURES / "report.xlsx") as book:
    sheet = book.add_worksheet("Report")
    day = book.add_format({"num_format": 14})
    money = book.add_format({"num_format": '[Red]#,##0.00 "days"'})
    sheet.merge_range("B2:C2", "Sales & returns", book.add_format())
    sheet.write("B4", "date")
    sheet.write_rich_string("C4", "sa", book.add_format({"bold": True}), "les")
    sheet.write("C5", "EUR")
    sheet.write_column("B6", DAYS, day)
    sheet.write("C6", 1.234, money)
    sheet.write_formula("C7", "=4*5", money, 20)
    sheet.write_formula("C8", "=1/0", money, "#DIV/0!")
    sheet.write("C9", "(4.5)")
    sheet.write("B11", "Total")
    sheet.write_formula("C11", "=SUM(C6:C9)", money, 16.734)

with xlsxwriter.Workbook(FIXTURES / "inline.xlsx", {"constant_memory": True}) as book:
    sheet = book.add_worksheet()
    fine = book.add_format({"num_format": "yyyy-mm-dd hh:mm:ss.000"})
    coarse = book.add_format({"num_format": "m/d/yy h:mm AM/PM"})
    sheet.write_row("A1", ["fine", "coarse", "a <b> & c"])
    for row in (1, 2):
        sheet.write(row, 0, datetime(2024, 1, 1, 0, 0, 0, 250_000 * row), fine)
        sheet.write(row, 1, round(45292 + row / 24, 5), coarse)
        sheet.write(row, 2, row == 1)

with xlsxwriter.Workbook(FIXTURES / "far-cell.xlsx") as book:
    book.add_worksheet().write("XFD1048576", 1)

plain = pd.DataFrame({"date": pd.to_datetime(DAYS), "sales": SALES})
texts = {"lines": plain.to_json(orient="records", lines=True)}
for dates in ("epoch", "iso"):
    texts[f"records, {dates}"] = plain.to_json(orient="records", date_format=dates)
    for orient in ("columns", "index", "split", "table"):
        if (orient, dates) == ("table", "epoch"):
            continue
        indexed = plain.set_index("date").rename_axis(None)
        texts[f"{orient}, {dates}"] = plain.to_json(orient=orient, date_format=dates)
        texts[f"{orient}, {dates}, indexed"] = indexed.to_json(orient=orient, date_format=dates)
(HERE / "formats.json").write_text(json.dumps(texts, indent=2) + "\n")
