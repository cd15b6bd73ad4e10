"""VaR and ES from one sample."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from tailvar.errors import warn
from tailvar.models.base import Flag
from tailvar.models.forecast import Fit, check_sample, forecast_notes, tail_probabilities
from tailvar.models.horizon import Horizon
from tailvar.models.position import position_returns
from tailvar.models.registry import parse_model


@dataclass(frozen=True)
class Risk:
    """What `estimate` found.

    `var` and `es` are positive losses in the unit of the returns. `flag` is empty for a sound fit.
    For several levels, all three are Series indexed by level. `es` is infinite where the fitted
    tail has no mean and NaN where the shape defines none; `notes` says so in words.
    """

    model: str
    level: Any
    horizon: int
    observations: int
    var: Any
    es: Any
    flag: Any
    params: dict[str, float]
    notes: tuple[str, ...]


def estimate(
    returns: Any,
    model: str = "normal",
    level: float | Sequence[float] = 0.99,
    *,
    position: str = "long",
    horizon: int = 1,
    scaling: str = "sqrt",
    paths: int = 100_000,
    seed: int = 0,
) -> Risk:
    """Fit `model` to all the returns, and forecast the loss over the next `horizon` days.

    Parameters
    ----------
    returns : a Series, array or one-column frame, oldest first, in any unit.
    model : "shape" or "filter+shape", with options as in "ewma(decay=0.97)+hill(tail=0.1)".
    level : one confidence level or several, all served by one fit.
    position : "long" or "short".
    scaling : how one day becomes several. "sqrt" multiplies by the root of the horizon, "ar1" by
        the root of the AR(1) effective horizon, and "tail-index" by horizon^(1 / Hill's index).
        "simulation" sums `paths` simulated paths, drawn with `seed`.

    A fit that fails is flagged, and a warning says what stands in for it.
    """
    parsed, probabilities = parse_model(model), tail_probabilities(level)
    span = Horizon(horizon, scaling, paths, seed)
    series, notes = position_returns(returns, position)
    values = series.to_numpy()
    check_sample(values, parsed, len(values), "sample")
    fit = Fit(parsed, values[None])
    found = fit.forecast(list(probabilities.values()), np.full((1, 1), np.nan), span)
    for each, forecast in zip(probabilities, found, strict=True):
        notes += [note for note in forecast_notes(parsed, each, forecast) if note not in notes]
    warn(notes)

    def by_level(values: list[Any]) -> Any:
        if np.ndim(level) == 0:
            return values[0]
        return pd.Series(values, pd.Index(list(probabilities), name="level"))

    return Risk(
        model=model,
        level=level if np.ndim(level) == 0 else tuple(probabilities),
        horizon=horizon,
        observations=len(values),
        var=by_level([f.var.item() for f in found]),
        es=by_level([np.nan if f.es is None else f.es.item() for f in found]),
        flag=by_level([Flag(f.flags.item()).label for f in found]),
        params={name: float(value[0]) for name, value in fit.params.items()},
        notes=tuple(notes),
    )
