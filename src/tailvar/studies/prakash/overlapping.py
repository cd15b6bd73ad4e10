"""The backtest of Prakash, Sangwan and Singh: each day's VaR is held against many later days."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from tailvar.models.base import Array


def excess_losses(returns: Array, var: Array, days: int) -> Array:
    """Loss less VaR, origins by days ahead. `returns[i]` is the first return after `var[i]`."""
    ahead = sliding_window_view(returns, days, axis=-1)
    return -ahead - var[..., : ahead.shape[-2], None]


def mean_excess(excess: Array) -> float:
    """The mean excess over VaR within each window that has an exception, averaged over those."""
    counts = (excess > 0).sum(axis=1)
    totals = np.maximum(excess, 0).sum(axis=1)
    return float(np.mean(totals[counts > 0] / counts[counts > 0])) if counts.any() else 0.0
