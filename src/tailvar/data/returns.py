"""Returns from prices."""

from typing import Any

import numpy as np
import pandas as pd

from tailvar.errors import InputError, warn
from tailvar.series import as_series


def to_returns(prices: Any, kind: str = "log") -> pd.Series:
    """ln(P_t / P_t-1), or P_t / P_t-1 - 1 for `kind="simple"`, dated by the later price.

    A missing price is dropped with a warning, so the next return spans the gap.
    """
    if kind not in ("log", "simple"):
        raise InputError(f"kind must be 'log' or 'simple', not {kind!r}")
    series, notes = as_series(prices, "prices")
    values = series.to_numpy()
    if len(values) < 2:
        raise InputError(f"a return needs two prices, and there are {len(values)}")
    if (values <= 0).any():
        at = int((values <= 0).argmax())
        raise InputError(f"the price {values[at]:g} at {series.index[at]} is not positive")
    warn(notes)
    ratios = values[1:] / values[:-1]
    returns = np.log(ratios) if kind == "log" else ratios - 1
    return pd.Series(returns, series.index[1:], name=series.name)
