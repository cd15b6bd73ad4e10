"""Returns over several days, along simulated paths."""

import numpy as np

from tailvar.models.base import Array, Distribution, Volatility
from tailvar.models.horizon import Horizon

# Shocks held at once.
BLOCK_VALUES = 2_000_000
# A shape that has more than this many times the variance of the filter's residuals is flagged.
LARGEST_EXCESS = 2.0


def _excess_variance(filtered: Volatility, shocks: Array) -> float:
    """The shocks' mean square over that which the filter was fitted to, and at least 1."""
    expected = max(float(np.mean(filtered.residuals**2)), 1.0)
    return max(float(np.mean(shocks**2)) / expected, 1.0)


def simulate_totals(
    filtered: Volatility | None, shape: Distribution, horizon: Horizon
) -> Array | None:
    """What each path makes, for a fit to one window. None if the shape cannot drive the filter.

    Shocks with more variance than the residuals would make the volatility explode. So they enter
    the recursion scaled back, and the returns at their full size.
    """
    if filtered and not np.all(shape.has_variance()):
        return None
    generator, totals = np.random.default_rng(horizon.seed), np.empty(horizon.paths)
    size, excess = BLOCK_VALUES // horizon.days, None
    for first in range(0, horizon.paths, size):
        count = min(size, horizon.paths - first)
        daily = shape.draw(generator, horizon.days * count).reshape(horizon.days, count)
        if filtered:
            excess = excess or _excess_variance(filtered, daily)
            if excess > LARGEST_EXCESS:
                return None
            stretch, mean = np.sqrt(excess), filtered.mean[0]
            daily = mean + stretch * (filtered.simulate(daily / stretch) - mean)
        totals[first : first + count] = horizon.total(daily, axis=0)
    return totals
