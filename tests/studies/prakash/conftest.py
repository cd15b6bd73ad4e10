"""The paper's design on 140 days of two indices, worked out with pandas, scipy and plain loops."""

from functools import cache

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, stats
from small_studies import run_study

import tailvar
from tailvar.studies.prakash.fit import fit

END, DAYS, WINDOW, AHEAD = "2008-10-10", 140, 50, 20
PRICES = {name: tailvar.example_prices(name.lower()) for name in ("SP500", "WTI")}
PANEL = {"name": "A", "series": list(PRICES), "end": END, "critical_value": 2.33}


def best_transform(values, transform, log_slope, bounds):
    """The parameter that maximises the normal likelihood with its Jacobian, and that maximum."""

    def likelihood(parameter):
        found = transform(values, parameter)
        density = stats.norm.logpdf(found, found.mean(), found.std())
        return density.sum() + log_slope(values, parameter).sum()

    best = optimize.minimize_scalar(
        lambda p: -likelihood(p), bounds=bounds, options={"xatol": 1e-9}
    )
    return best.x, -best.fun


def manly(x, gamma):
    return (np.exp(gamma * x) - 1) / gamma


def john_draper(y, power):
    return np.sign(y) * ((abs(y) + 1) ** power - 1) / power


class ByHand:
    days, window, ahead, origins, money = DAYS, WINDOW, AHEAD, DAYS - WINDOW - AHEAD + 1, 50_000

    def __init__(self, name):
        self.returns = np.log(PRICES[name][:END]).diff().iloc[-DAYS:]
        values = self.returns.to_numpy()
        self.windows = [values[i : i + WINDOW] for i in range(DAYS - WINDOW + 1)]
        self.transforms = [self.transform(window) for window in self.windows]
        self.var = {
            "Historical": np.array([-w.min() for w in self.windows]),
            "Normal": np.array([2.33 * w.std() - w.mean() for w in self.windows]),
            "JDManly": np.array([each["var"] for each in self.transforms]),
        }

    @staticmethod
    def transform(window):
        """The three steps at the end of section 4."""
        x = stats.zscore(window)
        gamma, first = best_transform(x, manly, lambda x, g: g * x, (-1, 1.1))
        y = manly(x, gamma)
        power, second = best_transform(
            y, john_draper, lambda y, p: (p - 1) * np.log1p(abs(y)), (-2, 4)
        )
        w = john_draper(y, power)
        target = w.mean() - 2.33 * w.std()
        score = optimize.brentq(lambda x: john_draper(manly(x, gamma), power) - target, -50, 0)
        var = -(window.mean() + window.std() * score)
        return {"y": y, "w": w, "var": var, "manly": (gamma, first), "john_draper": (power, second)}

    def losses(self):
        """A row for each origin, with the losses of the days after it."""
        values = self.returns.to_numpy()
        return np.array([-values[WINDOW + i : WINDOW + i + AHEAD] for i in range(self.origins)])

    def excess(self, var):
        return self.losses() - var[: self.origins, None]

    def next_day_hits(self, var):
        return np.array([-r > v for r, v in zip(self.returns.iloc[WINDOW:], var, strict=False)])

    def capital(self, var):
        series = pd.Series(var[:-1])  # the last close's VaR would set the next day's capital
        return self.money * np.maximum(series, 4 * series.rolling(60).mean()).dropna().to_numpy()


@pytest.fixture(scope="session")
def by_hand():
    return cache(ByHand)


@pytest.fixture(scope="session")
def small_design():
    sizes = {"observations": DAYS, "window": WINDOW, "backtest_days": AHEAD}
    return {"panels": [PANEL], **sizes, "bootstrap_draws": 9, "size_simulations": 30}


@pytest.fixture(scope="session")
def study(small_design):
    return run_study("prakash", PRICES, fit, **small_design)
