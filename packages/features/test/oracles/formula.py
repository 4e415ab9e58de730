"""Writes formula.json: the design matrices that patsy builds. Run it with Python 3.

Each column is reduced to a weighted sum. For the generated formulas, the names are reduced to a
digest and the sums to one number, which keeps the file small.
"""

import hashlib
import json
import random
from pathlib import Path

import numpy as np
import pandas as pd
import patsy

ROWS = 28
DAYS = ["1-Mon", "2-Tue", "3-Wed", "4-Thu", "5-Fri", "6-Sat", "7-Sun"]
DOW = f"C(Q('str_dow'), levels={DAYS})"
EVENT = "C(Q('events_New Years Day'), levels=['', 'event'])"

rng = random.Random(1)


def numbers(low, high):
    return [round(rng.uniform(low, high), 2) for _ in range(ROWS)]


DATA = {
    "x": numbers(0.5, 3),
    "s": numbers(-2, 2),
    "ct1": numbers(0, 1),
    "sin1_tod_daily": numbers(-1, 1),
    "température": numbers(0, 9),
    "it's 5%": numbers(0, 9),
    "n": rng.choices([-1, 2, 10], k=ROWS),
    "A": rng.choices(["b", "a", "C"], k=ROWS),
    "B": rng.choices(["p", "q", "r", "o"], k=ROWS),
    "D": rng.choices(["u", "v"], k=ROWS),
    "only": ["one"] * ROWS,
    "str_dow": [DAYS[row % 7] for row in range(ROWS)],
    "is_weekend": [row % 7 >= 5 for row in range(ROWS)],
    "events_New Years Day": ["event" if row == 3 else "" for row in range(ROWS)],
}

CHOSEN = [
    # Which dummies appear.
    "A", "x + A:x", "A:x", "x:s + is_weekend:x:s", "is_weekend:x:s", "A + B + A:B", "A + A:B",
    "A:B", "s + A:B:s", "A:B:D", "only + only:x",
    # Silverkite's kinds of term.
    "ct1 + sin1_tod_daily + is_weekend:ct1 + is_weekend:ct1:sin1_tod_daily",
    f"ct1 + {DOW} + is_weekend:ct1 + {DOW}:ct1",
    f"{EVENT} + sin1_tod_daily + is_weekend:{EVENT}:sin1_tod_daily",
    # Operators.
    "1", "A - 1", "0 + A + B", "-1 + x", "x - 1 + 1", "0 + x - 0", "x + (s - 1)", "A*x",
    "(A + x):s", "A/x", "(A + D)/x", "(A + x + s)**2", "(x + s)**9", "A*D - D:A", "s:x + x:s + x:x",
    # Factors.
    "température + Q(\"it's 5%\") + Q('it\\'s 5\\x25')", "C(n)", "C( n,levels = [10,-1, 2] )",
    "C(n, levels=list(range(-1, 11)))", "C(n, levels=range(-2, 11)) - 1",
    "C(is_weekend, levels=[True, False])", "C(A) + A", "I(A)", "C(x>1)",
    "I(x**2) + I( x ** 2 ) + I(-x**2) + I(2**-s) + I(x**x**.5) + I(x-s-1) + I(x/2/x*1e1)",
    "I(x>1) + I(n<=2):s + I(n!=2) + I(A=='a') + I(A!='b'):x", "I((x>=1)*s) + I(is_weekend*x)",
    "np.log(x) + np.sqrt(x) + np.exp(s) + np.abs(s) + np.log1p(x) + np.log2(x) + np.log10(x)",
    "np.sin(s):np.cos(s) + np.power(x,3) + np.maximum(s,0) + np.minimum(x - 1, -s) + abs(s)",
]

FACTORS = ["A", "B", "D", "is_weekend", "C(n)", "I(s > 0)", "x", "s", "np.log(x)"]


def random_part(depth):
    if depth == 0 or rng.random() < 0.15:
        return rng.choice(FACTORS)
    operator = rng.choice([" + ", " + ", ":", ":", "*", "/", " - "])
    part = random_part(depth - 1) + operator + random_part(depth - 1)
    return rng.choice([part, part, f"({part})", f"({part})", f"(({part})**2)"])


def random_formula():
    parts = [random_part(rng.choice([1, 2, 2, 3])) for _ in range(rng.randint(1, 2))]
    return rng.choice(["", "", "0 + "]) + " + ".join(parts) + rng.choice(["", "", "", " - 1"])


def weighted_sum(values):
    return float(np.sin(np.arange(1, len(values) + 1)) @ np.asarray(values))


def design(formula):
    matrix = patsy.dmatrix(formula, pd.DataFrame(DATA))
    return matrix.design_info.column_names, [weighted_sum(column) for column in np.asarray(matrix).T]


def chosen_case(formula):
    names, sums = design(formula)
    return {"formula": formula, "names": names, "sums": [round(each, 9) for each in sums]}


def generated_case(formula):
    names, sums = design(formula)
    digest = hashlib.sha256("\n".join(names).encode()).hexdigest()[:12]
    return {"formula": formula, "digest": digest, "sum": round(weighted_sum(sums), 9)}


oracle = {
    "patsy": patsy.__version__,
    "data": DATA,
    "chosen": [chosen_case(formula) for formula in CHOSEN],
    "generated": [generated_case(random_formula()) for _ in range(250)],
}
Path(__file__).with_suffix(".json").write_text(json.dumps(oracle, separators=(",", ":")) + "\n")
