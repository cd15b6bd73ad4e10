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
    # A running count of changes tells a constant window without a pass over each one.
    changes = np.r_[0, np.cumsum(varies(values))]
    every = sliding_window_view(values, window)[::stride]
    for first in range(0, len(origins), size):
        batch = origins[first : first + size]
        days = np.arange(batch.start, batch.stop, stride)
        windows = values[None, : days[0]] if growing else every[first : first + len(days)]
        oldest, newest = days - windows.shape[1], days - 1
        lively = changes[newest] > changes[oldest]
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


def _store(columns: dict[str, Array], forecast: Forecast, rows: Array, length: int) -> None:
    """Write a batch into `rows` of each column. A column is made when it is first needed."""
    for name, block in vars(forecast).items():
        if block is None:
            continue
        if name not in columns:
            columns[name] = np.empty(length, block.dtype)
        columns[name][rows] = block


def _from_columns(columns: dict[str, Array], length: int, undefined: set[str]) -> Forecast:
    """The first `length` rows. A constant window fills columns that the model does not define."""
    kept = {name: values[:length] for name, values in columns.items() if name not in undefined}
    return Forecast(
        kept["var"], kept.get("es"), kept["flags"], kept.get("pit"), kept.get("volatility")
    )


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
    # The last fit may be held past the end of the series. Those rows are cut off at the end.
    padded = np.r_[values, np.zeros(stride)]
    count = len(origins) * stride
    columns: list[dict[str, Array]] = [{} for _ in probabilities]
    undefined: set[str] = set() if with_es else {"es"}
    one_at_a_time = growing or horizon.simulated
    size = 1 if one_at_a_time else max(1, BATCH_VALUES // (window + stride))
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
            _store(store, forecast, places - window, count)
        done += len(days)
        if progress:
            progress(done, len(origins))
    return [_from_columns(store, origins.stop - window, undefined) for store in columns]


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

    Parameters
    ----------
    returns : Series, array or one-column DataFrame
        Oldest first, in any unit.
    model : str, default "normal"
        "shape" or "filter+shape", as in `estimate`.
    window : int, default 500
        The number of returns in each fit, or in the first if the window grows.
    level : float or sequence of float, default 0.99
        One confidence level or several, all served by the same fits.
    position : {"long", "short"}, default "long"
        A short position makes the negated returns.
    growing : bool, default False
        Keep all past returns in the window.
    stride : int, default 1
        Refit every so many days. Between refits the parameters are held and a filter's volatility
        is still updated. A simulated horizon needs a stride of 1.
    es : bool, default True
        False leaves ES out.
    horizon : int, default 1
        The number of days that each forecast covers.
    scaling : {"sqrt", "ar1", "tail-index", "simulation"}, default "sqrt"
        How one day becomes several, as in `estimate`.
    paths : int, default 10000
        The number of simulated paths for each forecast.
    seed : int, default 0
        The seed with which they are drawn.
    progress : callable, optional
        Called with the fits done and the total.

    Returns
    -------
    DataFrame
        A row for each day after the first `window`, with these columns:

        - `return`: what the position made, so the negated return for a short one. Over a longer
          `horizon` it is the sum from that day on, and a `horizon` column records the length.
        - `var`, `es`: positive losses.
        - `pit`: the forecast probability of a return at or below this one, if the shape has a CDF
          and the horizon is one day.
        - `volatility`: the filter's forecast, if the model has a filter.
        - `flag`: empty, or what is wrong with the fit.

        For several levels the columns gain an outer level, and `result[0.99]` is the frame above
        with a `level` column.

    Raises
    ------
    InputError
        If an argument cannot be used, or the window is too short for the model or too long for the
        returns.

    Warns
    -----
    TailvarWarning
        If a fit fails. Its days are flagged, and the warning says what stands in for it.

    Examples
    --------
    >>> import tailvar
    >>> returns = 100 * tailvar.to_returns(tailvar.example_prices())
    >>> forecasts = tailvar.rolling(returns, "riskmetrics", window=250)
    >>> list(forecasts.columns)
    ['return', 'var', 'es', 'pit', 'volatility', 'flag']
    >>> forecasts.loc["2008-09-29", ["return", "var"]].astype(float).round(1).to_dict()
    {'return': -9.2, 'var': 5.5}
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
        summed = sliding_window_view(values[window:], horizon).sum(axis=1)
        realised = pd.Series(summed, realised.index)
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
