"""Proofs, from the prices, of the errata that the printed numbers alone cannot show.

They use pandas and scipy only, so that they do not rest on the code that they vouch for.
"""

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import stats
from support import outside_file, printed_values

from tailvar.exhibits.table import Cell

PRINTED = printed_values("prakash")


def printed(*cell):
    return PRINTED[Cell(*cell)].value


def prices(stock, end):
    return pd.read_csv(outside_file("data", f"yahoo2020_{stock}.csv"), index_col="Date")[
        "Adj Close"
    ][:end]


@pytest.mark.parametrize("stock", ["POR", "PAAS"])
def test_panel_c_prints_excess_kurtosis(stock):
    returns = prices(stock, "2008-10-10").pct_change().iloc[-600:]
    skewness, excess = stats.skew(returns), stats.kurtosis(returns)
    assert printed("table1", "C", stock, "Kurtosis") == approx(excess, abs=0.003)
    assert printed("table1", "C", stock, "JB") == approx(
        100 * (skewness**2 + (excess - 3) ** 2 / 4), rel=0.002
    )
    assert stats.jarque_bera(returns).statistic > 5 * printed("table1", "C", stock, "JB")


def test_duk_average_vars_are_rotated():
    windows = np.log(prices("DUK", "2019-12-10")).diff().iloc[-600:].rolling(100)
    historical = 50_000 * -windows.min().dropna().iloc[:376].mean()
    normal = 50_000 * (2.33 * windows.std(ddof=0) - windows.mean()).dropna().iloc[:376].mean()
    assert printed("table3", "A", "Average VaR", "DUK Historical") == approx(normal, abs=0.02)
    assert printed("table3", "A", "Average VaR", "DUK JDManly") == approx(historical, abs=0.02)
    assert printed("table3", "A", "Average VaR", "DUK Normal") != approx(normal, abs=50)
    assert printed("table4", "A", "Average VaR", "DUK JDManly-GARCH") == approx(
        historical, abs=0.02
    )


def test_pors_mean_has_one_wrong_digit():
    """The printed gamma, on the window of findings P1 and P3, gives the printed deviation."""
    frame = pd.read_csv(outside_file("data", "yahoo2020_POR.csv"), index_col="Date")[:"2008-10-10"]
    cents = (frame["Adj Close"] * frame["Close"].iloc[-1] / frame["Adj Close"].iloc[-1]).round(2)
    scores = stats.zscore(cents.pct_change().to_numpy()[-100:])
    gamma = printed("table2", "C.2", "POR", "Parameter")
    values = np.expm1(gamma * np.append(scores[1:], scores[-1])) / gamma
    assert values.std() == approx(printed("table2", "C.2", "POR", "Std. dev."), abs=1e-4)
    assert f"{values.mean():.4f}" == "0.0770"
    assert PRINTED[Cell("table2", "C.2", "POR", "Mean")].text == "0.0070"
