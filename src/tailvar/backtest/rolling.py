"""Forecasts for each day from the returns before it."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.lib.stride_tricks import sliding_window_view

from tailvar.errors import InputError, warn
from tailvar.models.base import Array, Flag, require_count
from tailvar.models.forecast import (
    Fit,
    Forecast,
    check_sample,
    forecast_notes,
    replace_flagged,
    tail_probabilities,
    varies,
)
from tailvar.models.horizon import Horizon
from tailvar.models.position import position_returns
from tailvar.models.registry import Model, parse_model

# Returns held at once. It bounds memory however long the series is.
BATCH_VALUES = 1_000_000
_OPTIONAL = ("es", "pit", "volatility")
_FLAG_LABELS = pd.array([flag.label for flag in Flag], dtype="str")


def _batches(
    values: Array, origins: range, growing: bool, size: int
) -> Iterator[tuple[Array, Array, bool]]:
    """Origins, their windows, and whether those vary. A window ends the day before its origin."""
    window, stride = origins.start, origins.step
    changes = np.r_[0, np.cumsum(varies(values))]
    every = sliding_window_view(values, window)[::stride]
    for first in range(0, len(origins), size):
        days = np.arange(origins[first], min(origins[first] + size * stride, origins.stop), stride)
        windows = values[None, : days[0]] if growing else every[first : first + len(days)]
        lively = changes[days - 1] > changes[days - windows.shape[1]]
        if lively.all():
            yield days, windows, True
        else:
            yield days[~lively], windows[~lively], False
            if lively.any():
                yield days[lively], windows[lively], True


def _constant_forecast(windows: Array, later: Array, probability: float, days: int) -> Forecast:
    flags = np.full(later.shape, Flag.DEGENERATE, np.int8)
    var, es, pit, volatility = np.empty((4, *later.shape))
    forecast = Forecast(var, es, flags, pit, volatility)
    replace_flagged(forecast, windows, later, probability, days)
    return forecast


def _forecast_all(
    values: Array,
    model: Model,
    probabilities: list[float],
    origins: range,
    growing: bool,
    horizon: Horizon,
    with_es: bool,
    progress: Callable[[int, int], None] | None,
) -> list[Forecast]:
    window, stride = origins.start, origins.step
    padded = np.r_[values, np.zeros(stride)]
    count = len(origins) * stride
    columns: list[dict[str, Array]] = [{} for _ in probabilities]
    undefined: set[str] = set() if with_es else {"es"}
    size = 1 if growing or horizon.simulated else max(1, BATCH_VALUES // (window + stride))
    done = 0
    for days, windows, lively in _batches(values, origins, growing, size):
        places = days + np.arange(stride)[:, None]
        later = padded[places]
        if lively:
            found = Fit(model, windows).forecast(probabilities, later, horizon, with_es)
            undefined |= {name for name in _OPTIONAL if getattr(found[0], name) is None}
        else:
            found = [_constant_forecast(windows, later, p, horizon.days) for p in probabilities]
        for store, forecast in zip(columns, found, strict=True):
            for name, block in vars(forecast).items():
                if block is not None:
                    if name not in store:
                        store[name] = np.empty(count, block.dtype)
                    store[name][places - window] = block
        done += len(days)
        if progress:
            progress(done, len(origins))
    rows = origins.stop - window
    return [
        Forecast(**{"es": None} | {k: v[:rows] for k, v in store.items() if k not in undefined})  # type: ignore[arg-type]
        for store in columns
    ]


def _frame(realised: pd.Series, forecast: Forecast, horizon: int, with_es: bool) -> pd.DataFrame:
    columns: dict[str, Any] = {"return": realised.to_numpy(copy=True), "var": forecast.var}
    if with_es:
        columns["es"] = np.nan if forecast.es is None else forecast.es
    extras = {"pit": forecast.pit, "volatility": forecast.volatility}
    columns |= {name: values for name, values in extras.items() if values is not None}
    if horizon > 1:
        columns["horizon"] = horizon
    columns["flag"] = _FLAG_LABELS.take(forecast.flags)
    return pd.DataFrame(columns, realised.index, copy=False)


def rolling(
    returns: Any,
    model: str = "normal",
    window: int = 500,
    level: float | Sequence[float] = 0.99,
    *,
    position: str = "long",
    growing: bool = False,
    stride: int = 1,
    es: bool = True,
    horizon: int = 1,
    scaling: str = "sqrt",
    paths: int = 10_000,
    seed: int = 0,
    progress: Callable[[int, int], None] | None = None,
) -> pd.DataFrame:
    """Refit `model` through time. The forecast on row t uses only the returns before t.

    There is a row for each day after the first `window`, with these columns:

    - `return`: what the position made, so the negated return for a short one. Over a longer
      `horizon` it is the sum from that day on, and a `horizon` column records the length.
    - `var`, `es`: positive losses. `es=False` leaves ES out.
    - `pit`: the forecast probability of a return at or below this one, if the shape has a CDF.
    - `volatility`: the filter's forecast, if the model has a filter.
    - `flag`: empty, or what is wrong with the fit. A warning says what stands in for it.

    For several levels the columns gain an outer level, and `result[0.99]` is the frame above
    with a `level` column.

    `growing` keeps all past returns in the window. `stride` refits every so many days; between
    refits the parameters are held and a filter's volatility is still updated. `progress` is called
    with the fits done and the total. See `estimate` for the other arguments.
    """
    parsed, probabilities = parse_model(model), tail_probabilities(level)
    span = Horizon(horizon, scaling, paths, seed)
    require_count("window", window)
    require_count("stride", stride)
    if span.simulated and stride > 1:
        raise InputError("simulated horizons start from each day's own fit, so stride must be 1")
    series, notes = position_returns(returns, position)
    values = series.to_numpy()
    stop = len(values) - horizon + 1
    if stop <= window:
        raise InputError(
            f"a window of {window} needs at least {window + horizon} returns, and there are "
            f"{len(values)}: choose a shorter window"
        )
    check_sample(values[: stop - 1], parsed, window, "window")
    origins = range(window, stop, min(stride, stop - window))
    tails = list(probabilities.values())
    found = _forecast_all(values, parsed, tails, origins, growing, span, es, progress)

    realised = series.iloc[window:stop]
    if horizon > 1:
        realised = pd.Series(sliding_window_view(values[window:], horizon).sum(1), realised.index)
    frames = {}
    for each, forecast in zip(probabilities, found, strict=True):
        notes += [note for note in forecast_notes(parsed, each, forecast, es) if note not in notes]
        frames[each] = _frame(realised, forecast, horizon, es)
    warn(notes)
    if np.ndim(level):
        # Each keeps its level, so that `evaluate` cannot take it for another.
        marked = {each: frame.assign(level=each) for each, frame in frames.items()}
        result = pd.concat(marked, axis=1, names=["level", None])
    else:
        (result,) = frames.values()
        result.attrs["level"] = level
    return result
