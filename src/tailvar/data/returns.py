"""Returns from prices."""

from typing import Any

import numpy as np
import pandas as pd

from tailvar.errors import InputError, warn
from tailvar.series import as_series


def to_returns(prices: Any, kind: str = "log") -> pd.Series:
    """Returns from prices, each dated by the later price.

    Parameters
    ----------
    prices : Series, array or one-column DataFrame
        Positive prices, oldest first. A dated series is sorted if it is out of order.
    kind : {"log", "simple"}, default "log"
        "log" is ln(P_t / P_t-1), and "simple" is P_t / P_t-1 - 1.

    Returns
    -------
    Series
        The returns as fractions, one fewer than the prices, under the same name.

    Raises
    ------
    InputError
        If there are fewer than two prices, or one is not positive and finite.

    Warns
    -----
    TailvarWarning
        If a price is missing. It is dropped, so the next return spans the gap.

    Examples
    --------
    >>> import tailvar
    >>> tailvar.to_returns([100, 110, 99], kind="simple").round(4).tolist()
    [0.1, -0.1]
    >>> tailvar.to_returns([100, 110, 99]).round(4).tolist()
    [0.0953, -0.1054]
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
    values = np.log(ratios) if kind == "log" else ratios - 1
    returns = pd.Series(values, series.index[1:], name=series.name)
    if kind == "simple":
        returns.attrs["kind"] = kind  # so that summing them over a horizon can be noticed
    return returns
