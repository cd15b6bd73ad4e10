"""One test of a difference in loss over many series that move together."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import pandas as pd

from tailvar.backtest.ranking import diebold_mariano


class Pooled(NamedTuple):
    """`change` is the mean difference in loss, as a share of the second model's."""

    change: float
    pvalue: float


def pooled_test(pairs: Iterable[tuple[pd.Series, pd.Series]]) -> Pooled:
    """Diebold and Mariano's test on each day's mean over the series that traded that day.

    Each pair is two models' daily losses on one series. Averaging first keeps a crash that hits
    every series from counting as many independent days.
    """
    gaps = [(first - second) / second.mean() for first, second in pairs]
    daily = pd.concat(gaps, axis=1, sort=True).mean(axis=1).to_numpy()
    return Pooled(float(daily.mean()), diebold_mariano(daily, np.zeros(len(daily))).pvalue)
