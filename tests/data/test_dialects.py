"""Write a series in a random dialect, and read it back."""

import csv
import random

import numpy as np
import pandas as pd
import pytest

from tailvar import read_prices

DATES = [
    "%Y-%m-%d", "%Y/%m/%d", "%Y%m%d", "%d.%m.%Y", "%d/%m/%Y", "%m/%d/%Y", "%d/%m/%y", "%m-%d-%y",
    "%d-%b-%Y", "%d-%b-%y", "%d %B %Y", "%b %d, %Y", "%a, %d %b %Y", "%Y-%m-%dT16:00:00Z",
    "%m/%d/%Y 4:00 PM", "%d%b%Y",
]  # fmt: skip
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]


@pytest.mark.parametrize("seed", range(300))
def test_round_trip(seed, tmp_path):
    choose = random.Random(seed)
    days = pd.bdate_range(f"{choose.randint(1985, 2022)}-03-01", periods=40)
    walk = np.exp(np.cumsum(np.random.default_rng(seed).normal(0, 0.02, len(days))))
    prices = np.round(choose.choice([2, 1000, 1e6]) * walk, 2)
    separator = choose.choice(",;\t| ")
    decimal, group = choose.choice(
        [(".", ""), (".", ","), (".", "'"), (",", ""), (",", "."), (",", "\u00a0")]
    )
    money, case = (
        choose.choice(["{}", "${}", "{} €", "£{}"]),
        choose.choice([str, str.upper, str.lower]),
    )
    spelling = choose.choice(DATES)

    def number(value):
        return money.format(f"{value:,.2f}".translate({ord(","): group, ord("."): decimal}))

    rows = [
        [case(day.strftime(spelling)), number(price)]
        for day, price in zip(days, prices, strict=True)
    ]
    choose.choice([list, list.reverse, choose.shuffle])(rows)
    if choose.random() < 0.8:
        rows.insert(0, [case("Date"), case("Close")])
        if choose.random() < 0.5:
            rows = [[*row, "Volume" if i == 0 else str(100 + i)] for i, row in enumerate(rows)]
        if choose.random() < 0.3:
            rows.insert(0, ["Société Générale prices"])
    if choose.random() < 0.3:
        rows.insert(choose.randrange(len(rows)), [])
    if choose.random() < 0.3:
        rows.append(["Source: the exchange"])
    with (tmp_path / "p.txt").open("w", encoding=choose.choice(ENCODINGS), newline="") as file:
        quoting = choose.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
        ending = choose.choice(["\n", "\r\n", "\r"])
        csv.writer(file, delimiter=separator, lineterminator=ending, quoting=quoting).writerows(
            rows
        )

    found = read_prices(tmp_path / "p.txt")
    assert found.index.tolist() == days.tolist()
    np.testing.assert_allclose(found, prices, rtol=1e-12)
