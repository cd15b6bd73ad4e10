"""Bootstrap intervals for VaR and ES, which allow for the error in every fitted parameter.

For a dynamic model this is the method of Christoffersen and Gonçalves (2005). Each resample is
simulated from a fitted filter and its residuals. The model is refitted to it, and then run over the
actual returns, so that every resample forecasts the same day from the same past.
"""

from dataclasses import replace

import numpy as np

from tailvar.errors import InputError
from tailvar.models.base import Array, Flag, standardise
from tailvar.models.combination import Mean
from tailvar.models.filters.ewma import Ewma
from tailvar.models.filters.garch import Garch, Gjr
from tailvar.models.forecast import varies
from tailvar.models.model import Batch, Forecast, Model
from tailvar.models.own_function import OwnFunction
from tailvar.models.shapes.age_weighted import AgeWeighted
from tailvar.models.shapes.historical import Historical
from tailvar.models.two_step import TwoStep

RESAMPLES = 499
# Returns held at once.
BATCH_VALUES = 1_000_000
NOTABLE_FAILURES = 0.1
Interval = tuple[float, float]


def _resample(model: Model, batch: Batch, generator: np.random.Generator, count: int) -> Array:
    """`count` other histories, a row each."""
    days = batch.windows.shape[1]
    shape = getattr(model, "shape", None)
    urn = shape if isinstance(shape, AgeWeighted) else Historical()
    if not model.is_dynamic:
        return urn.fit(batch.windows).draw(generator, count * days).reshape(count, days)
    # EWMA fades away over a long path, and CAViaR has no shocks to draw, so GARCH stands in.
    own = model.filters[0] if model.filters else Gjr()
    world = batch.filter(Garch() if isinstance(own, Ewma) else own)
    residuals = standardise(world.residuals)[0]
    shocks = urn.fit(residuals).draw(generator, count * days).reshape(days, count)
    return np.ascontiguousarray(world.simulate(shocks).T)


def _refits(model: Model, batch: Batch) -> list[Forecast]:
    """For each level, the resamples' forecasts of the day after the actual returns."""
    generator, actual = np.random.default_rng(batch.horizon.seed), batch.windows[0]
    size, parts = max(1, BATCH_VALUES // len(actual)), []
    lead_in = np.append(actual if model.is_dynamic else [], np.nan)
    for first in range(0, RESAMPLES, size):
        samples = _resample(model, batch, generator, min(size, RESAMPLES - first))
        samples = samples[[np.isfinite(row).all() and varies(row).any() for row in samples]]
        later = np.repeat(lead_in[:, None], len(samples), axis=1)
        others = Batch(samples, later, batch.probabilities, batch.horizon, with_pit=False)
        parts.append(others.fit(model).forecasts)
    return [
        Forecast(
            np.concatenate([part.var[-1] for part in level]),
            None if level[0].es is None else np.concatenate([part.es[-1] for part in level]),
            np.concatenate([part.flags[-1] for part in level]),
        )
        for level in zip(*parts, strict=True)
    ]


def _percentiles(values: Array | None, coverage: float) -> Interval:
    if values is None:
        return np.nan, np.nan
    # No interpolation, which an infinite ES would turn into NaN.
    ends = np.quantile(values, [(1 - coverage) / 2, (1 + coverage) / 2], method="inverted_cdf")
    return float(ends[0]), float(ends[1])


def intervals(
    model: Model, batch: Batch, coverage: float
) -> tuple[list[Interval], list[Interval], list[str]]:
    """For a batch of one window: each level's interval for VaR and for ES, and notes."""
    if batch.horizon.simulated:
        raise InputError("an interval cannot be combined with scaling='simulation'")
    if isinstance(model, OwnFunction):
        raise InputError("an interval needs one of tailvar's models, which it can resample from")
    own, refits = batch.fit(model).forecasts, None
    stand_in = TwoStep("historical", None, Historical())
    var, es, notes = [], [], []
    for place, forecast in enumerate(own):
        replaced = forecast.flags.item() not in (Flag.OK, Flag.CAPPED)
        if replaced and not isinstance(model, Mean):
            by_root = replace(batch, horizon=replace(batch.horizon, scaling="sqrt"))
            found = _refits(stand_in, by_root)[place]
        else:
            with np.errstate(all="ignore"):
                refits = refits or _refits(model, batch)
            found = refits[place]
        var.append(_percentiles(found.var, coverage))
        es.append(_percentiles(None if forecast.es is None else found.es, coverage))
        failed = RESAMPLES - np.count_nonzero(found.flags == 0)
        if failed > NOTABLE_FAILURES * RESAMPLES:
            notes.append(
                f"{model.name} is flagged in {failed} of the {RESAMPLES} resamples, so its"
                " interval is partly that of what stands in."
            )
    return var, es, list(dict.fromkeys(notes))
