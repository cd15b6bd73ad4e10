"""The paper's five VaR models, at the close of every day from the first full window on."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.lib.stride_tricks import sliding_window_view
from scipy.special import ndtr

from tailvar.backtest.rolling import rolling
from tailvar.errors import InputError
from tailvar.models.base import Array, Flag
from tailvar.models.filters.garch import Garch, long_run_volatility
from tailvar.studies.prakash.overlapping import excess_losses
from tailvar.studies.study import Settings, last_returns

HISTORICAL, NORMAL, TRANSFORMED = "Historical", "Normal", "JDManly"
PLAIN = (HISTORICAL, NORMAL, TRANSFORMED)
WITH_GARCH = {NORMAL: "Normal-GARCH", TRANSFORMED: "JDManly-GARCH"}
READINGS = ("conditional", "long-run", "sample")


@dataclass(frozen=True)
class Design:
    """The settings for one series, with its panel's conventions."""

    settings: Settings
    panel: Settings

    @classmethod
    def of(cls, name: str, settings: Settings) -> "Design":
        if settings["observations"] < settings["window"] + max(settings["backtest_days"], 60) + 2:
            raise InputError("prakash.observations must exceed the window plus the backtest days")
        return cls(settings, next(p for p in settings["panels"] if name in p["series"]))

    @property
    def window(self) -> int:
        return int(self.settings["window"])

    @property
    def level(self) -> float:
        """A rounded critical value such as 2.33 is the exact one of a slightly higher level."""
        critical = self.panel.get("critical_value")
        return float(ndtr(critical) if critical else self.settings["level"])

    def returns(self, prices: pd.Series) -> pd.Series:
        kind, end = self.panel.get("returns", "log"), self.panel.get("end")
        return last_returns(prices, self.settings["observations"], kind, end)

    def forecasts(self, returns: Array, model: str, es: bool = True) -> pd.DataFrame:
        names = {
            HISTORICAL: f"historical(rule={self.settings['historical_rule']})",
            NORMAL: "normal(ddof=0)",
            TRANSFORMED: "manly-jd",
        }
        # The placeholder gives the last close a row. No forecast can see it.
        frame = rolling(np.r_[returns, 0], names[model], self.window, self.level, es=es)
        return frame.filter(["var", "es", "flag"]).reset_index(drop=True)

    def excess(self, returns: Array, var: Array) -> Array:
        return excess_losses(returns[..., self.window :], var, self.settings["backtest_days"])

    def garch_volatility(
        self, samples: Array, origins: int, stride: int = 1
    ) -> dict[str, tuple[Array, Array]]:
        """Volatility and flags for each reading, samples by origins, on a growing window.

        Where the fit fails, or has no long-run value, the window's standard
        deviation is used and the origin is flagged.
        """
        shape = (len(samples), origins)
        values = {reading: np.empty(shape) for reading in READINGS}
        flags = {reading: np.full(shape, "", object) for reading in READINGS}
        for first in range(0, origins, stride):
            held = slice(first, min(first + stride, origins))
            windows = samples[:, : self.window + first]
            with np.errstate(all="ignore"):
                fit = Garch().fit(windows)
            failure = np.array([Flag(flag).label for flag in fit.flags], object)[:, None]
            long_run = long_run_volatility(fit)[:, None]
            later = samples[:, self.window + first : self.window + held.stop - 1]
            found = {
                "conditional": (fit.forecast(later.T).T, failure),
                "long-run": (long_run, np.where(np.isnan(long_run), "no-long-run", failure)),
            }
            plain = values["sample"][:, held] = windows.std(axis=1, keepdims=True)
            for reading, (value, flag) in found.items():
                values[reading][:, held] = np.where(flag == "", value, plain)
                flags[reading][:, held] = flag
        return {reading: (values[reading], flags[reading]) for reading in READINGS}

    def with_volatility(self, returns: Array, risk: Array, volatility: Array) -> Array:
        """VaR or ES with the window's standard deviation exchanged for another volatility."""
        origins = len(volatility)
        windows = sliding_window_view(returns, self.window)[:origins]
        mean, deviation = windows.mean(axis=1), windows.std(axis=1)
        return (risk[:origins] + mean) * volatility / np.where(deviation > 0, deviation, 1) - mean
