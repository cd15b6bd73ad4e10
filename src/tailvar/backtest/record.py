"""A checked record of forecasts and outcomes, ready to be tested."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from tailvar.backtest.outcome import NotApplicable
from tailvar.errors import InputError
from tailvar.models.base import Array
from tailvar.models.forecast import tail_probabilities
from tailvar.series import oldest_first

NUMERIC = ("return", "var", "es", "pit", "volatility", "horizon", "origin")
DEFAULT_LEVEL = 0.99


@dataclass(frozen=True)
class Record:
    frame: pd.DataFrame
    level: float
    notes: list[str]

    @property
    def probability(self) -> float:
        return tail_probabilities(self.level)[self.level]

    @property
    def loss(self) -> Array:
        return -self.frame["return"].to_numpy()

    @property
    def var(self) -> Array:
        return self.frame["var"].to_numpy()

    @property
    def hits(self) -> Array:
        return self.loss > self.var

    def column(self, name: str) -> Array:
        """One that a test needs on every day."""
        if name not in self.frame or self.frame[name].isna().all():
            raise NotApplicable(f"the forecasts have no {name}")
        values = self.frame[name].to_numpy()
        unusable = ~(np.isfinite(values) & ((values > 0) | (name == "pit")))
        if unusable.any():
            raise NotApplicable(
                f"{name} is not a finite positive number on {unusable.sum()} day(s)"
            )
        return values

    @property
    def flagged(self) -> int:
        if "flag" not in self.frame:
            return 0
        # A sound day's flag is empty, or missing once it has been through a file.
        flags = self.frame["flag"].dropna().astype(object)
        return int(flags.map(bool).sum())


def _one_level(forecasts: pd.DataFrame, level: float | None) -> tuple[pd.DataFrame, float]:
    """The forecasts at `level`, which must agree with any level that they carry."""
    if level is not None and np.ndim(level):
        raise InputError("evaluate takes one level at a time")
    if level is not None:
        tail_probabilities(level)
    if isinstance(forecasts.columns, pd.MultiIndex):
        levels = list(forecasts.columns.unique(0))
        if level not in levels:
            raise InputError(f"the forecasts hold the levels {levels}: pass one as level")
        return forecasts[level], float(level)  # type: ignore[arg-type]
    own = forecasts.attrs.get("level")
    if "level" in forecasts and len(forecasts):
        if forecasts["level"].nunique() != 1:
            raise InputError("the level column must hold one level: evaluate each on its own")
        own = forecasts["level"].dropna().iloc[0]
    if own is not None and level is not None and not np.isclose(own, level):
        raise InputError(f"the forecasts were made at level {own}, not {level}")
    if level is None:
        level = DEFAULT_LEVEL if own is None else own
    (chosen,) = tail_probabilities(level)
    return forecasts, chosen


def _as_positive_losses(frame: pd.DataFrame, notes: list[str]) -> None:
    for name in frame.columns.intersection(["var", "es"]):
        negative = (frame[name].dropna() < 0).mean()
        if negative > 0.9:
            frame[name] = -frame[name]
            notes.append(f"Column {name} is negative, so it was read as a return, not as a loss.")
        elif negative > 0.25:
            raise InputError(f"{name} is negative on {negative:.0%} of days: give it as a loss")


def _shortfall_notes(frame: pd.DataFrame) -> list[str]:
    if "es" not in frame:
        return []
    below = frame["es"] < frame["var"] * (1 - 1e-9)  # by more than rounding
    if not below.any():
        return []
    return [f"ES is below VaR on {below.sum()} day(s), which no distribution allows."]


def _unit_notes(frame: pd.DataFrame) -> list[str]:
    size = frame["return"].abs().mean()
    ratio = frame["var"].median() / size if size > 0 else 1.0
    if 0.1 < ratio < 50:
        return []
    return [f"VaR is {ratio:.2g} times the typical return. Are both in the same unit?"]


def check_record(forecasts: Any, level: float | None) -> Record:
    if not isinstance(forecasts, pd.DataFrame):
        raise InputError("forecasts must be a DataFrame with the columns return and var")
    frame, level = _one_level(forecasts, level)
    frame = frame.rename(columns=lambda name: str(name).lower())
    if not frame.columns.is_unique:
        repeated = frame.columns[frame.columns.duplicated()]
        raise InputError(f"the forecasts repeat the column {repeated[0]!r}")
    if "date" in frame:
        frame = frame.set_index("date")
    if absent := [name for name in ("return", "var") if name not in frame]:
        raise InputError(f"the forecasts have no column {absent[0]!r}, only {list(frame.columns)}")
    try:
        frame = frame.astype({name: float for name in NUMERIC if name in frame})
    except (TypeError, ValueError) as error:
        raise InputError(f"the forecasts must be numbers: {error}") from None
    notes: list[str] = []
    frame = oldest_first(frame, "forecasts", notes)
    incomplete = frame[["return", "var"]].isna().any(axis=1)
    if incomplete.any():
        notes.append(f"Left out {incomplete.sum()} day(s) with no return or no VaR.")
        frame = frame[~incomplete]
    if frame.empty:
        raise InputError("no day has both a return and a VaR")
    if np.isinf(frame[["return", "var"]].to_numpy()).any():
        raise InputError("the forecasts hold an infinite return or VaR")
    if "pit" in frame and not frame["pit"].dropna().between(0, 1).all():
        raise InputError("the pit column must hold probabilities between 0 and 1")
    _as_positive_losses(frame, notes)
    return Record(frame, level, notes + _shortfall_notes(frame) + _unit_notes(frame))
