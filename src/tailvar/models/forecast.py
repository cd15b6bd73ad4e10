"""Fit a model to windows and forecast from each. `estimate` and `rolling` both end up here.

A fit that cannot be used is flagged, and its forecast is replaced by historical simulation on the
same window. Leaving those days out instead would hide the days on which a model is weakest.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from tailvar.errors import InputError
from tailvar.models.base import FLAG_MEANINGS, Array, Distribution, Flag, Volatility, flag_where
from tailvar.models.horizon import Horizon, effective_horizon
from tailvar.models.moments import autocorrelation
from tailvar.models.registry import Model
from tailvar.models.shapes.hill import Hill
from tailvar.models.shapes.historical import Historical


@dataclass
class Forecast:
    """Positive losses for one level, as days ahead by windows. `es` is None if not defined."""

    var: Array
    es: Array | None
    flags: Array
    pit: Array | None = None
    volatility: Array | None = None


def tail_probabilities(level: Any) -> dict[float, float]:
    """Each confidence level with the probability of an exception."""
    levels = np.atleast_1d(level)
    numeric = levels.ndim == 1 and levels.size > 0 and levels.dtype.kind in "fi"
    if not numeric or not ((levels > 0.5) & (levels < 1)).all():
        shown = ", ".join(map(repr, levels.ravel().tolist())) or "nothing"
        raise InputError(
            f"level is a confidence level between 0.5 and 1, such as 0.99, not {shown}"
        )
    return {float(each): round(1 - float(each), 15) for each in levels}


def varies(returns: Array) -> Array:
    """Whether each return differs from the one before by more than rounding."""
    return np.abs(np.diff(returns)) > 1e-9 * np.abs(returns[1:])


def check_sample(returns: Array, model: Model, days: int, what: str) -> None:
    if days < model.minimum_returns:
        raise InputError(
            f"{model.name} needs at least {model.minimum_returns} returns, and the {what} has"
            f" {days}"
        )
    if not varies(returns).any():
        raise InputError(f"all {len(returns)} returns are equal, so there is no risk to estimate")


class Fit:
    """A model fitted to each row of `windows`, none of which may be constant."""

    def __init__(self, model: Model, windows: Array) -> None:
        self.windows = windows
        # Failures show up as flags or as values that are not finite, which become flags below.
        with np.errstate(all="ignore"):
            self.filtered: Volatility | None = model.filter.fit(windows) if model.filter else None
            sample, flags = windows, np.zeros(len(windows), np.int8)
            if self.filtered:
                sample, flags = self.filtered.residuals, self.filtered.flags
                sample[flags > 0] = windows[flags > 0]
            self.shape: Distribution = model.shape.fit(sample)
        self.flags = np.where(flags > 0, flags, self.shape.flags)

    @property
    def params(self) -> dict[str, Array]:
        own = self.filtered.params if self.filtered else {}
        return {f"filter_{name}": value for name, value in own.items()} | self.shape.params

    def forecast(
        self, probabilities: Sequence[float], later: Array, horizon: Horizon, with_es: bool = True
    ) -> list[Forecast]:
        """One forecast for each probability.

        `later` holds the returns that follow each window, days by windows. A day's forecast uses
        only the rows above it. Pass one row of NaN when the next return is not known.
        """
        with np.errstate(all="ignore"):
            mean, volatility = np.zeros(1), np.ones(later.shape)
            if self.filtered:
                mean, volatility = self.filtered.mean, self.filtered.forecast(later[:-1])
            pit = self.shape.cdf((later - mean) / volatility) if horizon.days == 1 else None
            factor = self._horizon_factor(horizon)
            paths = Historical().fit(self._simulate(horizon)) if horizon.simulated else None
            forecasts = []
            for probability in probabilities:
                var = -(mean + volatility * self.shape.quantile(probability)) * factor
                tail = self.shape.tail_mean(probability) if with_es else None
                es = None if tail is None else -(mean + volatility * tail) * factor
                if paths:
                    var = -paths.quantile(probability)[None]
                    if es is not None:
                        # A sample's mean is finite even where the tail that it came from has none.
                        es = np.where(np.isinf(es), es, -paths.tail_mean(probability))
                flags = self._flags_at(probability, var, es)
                found = Forecast(var, es, flags, pit, volatility if self.filtered else None)
                replace_flagged(found, self.windows, later, probability, horizon.days)
                forecasts.append(found)
        return forecasts

    def _flags_at(self, probability: float, var: Array, es: Array | None) -> Array:
        """The fit's own flag, or else what is wrong at this level. An infinite ES is no fault."""
        broken = ~np.isfinite(var)
        if es is not None:
            broken = broken | np.isnan(es)
        at_level = flag_where(broken, Flag.NO_QUANTILE, self.shape.flags_at(probability))
        return np.where(self.flags > 0, self.flags, at_level)

    def _horizon_factor(self, horizon: Horizon) -> Any:
        if horizon.days > 1 and horizon.scaling == "ar1":
            return np.sqrt(effective_horizon(horizon.days, autocorrelation(self.windows)))
        if horizon.days > 1 and horizon.scaling == "tail-index":
            has_index = "tail_index" in self.shape.params
            tail = self.shape if has_index else Hill().fit(self.windows)
            return horizon.days ** (1 / tail.params["tail_index"])
        return np.sqrt(horizon.days)

    def _simulate(self, horizon: Horizon) -> Array:
        """One row of multi-day returns, for a fit to a single window."""
        if self.flags[0]:
            return np.zeros((1, horizon.paths))
        draws = self.shape.draw(np.random.default_rng(horizon.seed), horizon.days * horizon.paths)
        shocks = draws.reshape(horizon.days, horizon.paths)
        daily_returns = self.filtered.simulate(shocks) if self.filtered else shocks
        return daily_returns.sum(axis=0)[None]


def replace_flagged(
    forecast: Forecast, windows: Array, later: Array, probability: float, days: int
) -> None:
    """Put historical simulation, scaled by the root of time, wherever a fit has failed."""
    if not forecast.flags.any():
        return
    failed = (forecast.flags > 0) & (forecast.flags != Flag.CAPPED)
    ahead, rows = np.nonzero(failed)
    # A window may fail on several days ahead. It is fitted once, and `place` finds it again.
    flagged, place = np.unique(rows, return_inverse=True)
    sample = Historical().fit(windows[flagged])
    forecast.var[ahead, rows] = -np.sqrt(days) * sample.quantile(probability)[place]
    if forecast.es is not None:
        forecast.es[ahead, rows] = -np.sqrt(days) * sample.tail_mean(probability)[place]
    if forecast.volatility is not None:
        forecast.volatility = forecast.volatility.copy()
        forecast.volatility[ahead, rows] = sample.windows.std(axis=1)[place]
    if forecast.pit is not None:
        # The middle of a rank's cell, so that a return beyond the window's range is not 0 or 1.
        ranks = np.array([(sample.windows < day[flagged, None]).sum(axis=1) for day in later])
        forecast.pit = forecast.pit.copy()
        forecast.pit[ahead, rows] = (ranks[ahead, place] + 0.5) / (windows.shape[1] + 1)


def forecast_notes(
    model: Model, level: float, forecast: Forecast, with_es: bool = True
) -> list[str]:
    """What a reader must know before trusting these numbers."""

    def share(count: int) -> str:
        return f" on {count} of {forecast.var.size} days" if forecast.var.size > 1 else ""

    name, notes = f"{model.name} at {100 * level:g}%", []
    if forecast.flags.any():
        for flag, meaning in FLAG_MEANINGS.items():
            if count := int((forecast.flags == flag).sum()):
                notes.append(f"{name} is flagged '{flag.label}'{share(count)}: {meaning}.")
    if forecast.es is None and with_es:
        notes.append(f"{model.name} defines no ES, so ES is NaN.")
    elif forecast.es is not None and (count := int(np.isinf(forecast.es).sum())):
        notes.append(f"{name} has an infinite ES{share(count)}: the fitted tail has no mean.")
    return notes
