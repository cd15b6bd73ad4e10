"""GARCH returns whose true VaR and ES are known, for the two studies by simulation."""

import numpy as np
import pandas as pd
from arch.univariate import Normal, SkewStudent, StudentsT

from tailvar.models.base import Array

OMEGA, ALPHA, BETA, BURN_IN = 0.02, 0.08, 0.90, 250
LEVEL = 0.99
# arch's distributions, each of unit variance, with their parameters.
ERRORS = {
    "normal": (Normal(), []),
    "t": (StudentsT(), [5.0]),
    "skewed": (SkewStudent(), [5.0, -0.3]),
}


def garch_days(errors: str, days: int, seed: int) -> pd.DataFrame:
    """Each day's return, with its true volatility."""
    distribution, parameters = ERRORS[errors]
    pit = np.random.default_rng([seed, days]).random(days + BURN_IN)
    shocks, variance, volatility = distribution.ppf(pit, parameters), 1.0, []
    for shock in shocks.tolist():
        volatility.append(variance**0.5)
        variance = OMEGA + (ALPHA * shock**2 + BETA) * variance
    frame = pd.DataFrame({"return": shocks * volatility, "volatility": volatility})
    return frame.iloc[BURN_IN:]


def standard_risk(errors: str) -> tuple[float, float]:
    """VaR and ES at unit volatility."""
    distribution, parameters = ERRORS[errors]
    quantile = float(distribution.ppf(1 - LEVEL, parameters))
    return -quantile, -float(distribution.partial_moment(1, quantile, parameters)) / (1 - LEVEL)


def forecasts(returns: pd.Series, volatility: Array | float, errors: str) -> pd.DataFrame:
    """What a model with this volatility and these errors would have said."""
    (distribution, parameters), (var, es) = ERRORS[errors], standard_risk(errors)
    pit = distribution.cdf(returns.to_numpy() / volatility, parameters)
    columns = {"var": var * volatility, "es": es * volatility, "volatility": volatility}
    return pd.DataFrame({"return": returns, **columns, "pit": pit})
