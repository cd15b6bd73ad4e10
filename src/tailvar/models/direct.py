"""Models of the tail itself, with no distribution. Each is fitted anew for each level."""

from abc import abstractmethod
from dataclasses import dataclass, field
from itertools import product
from typing import ClassVar, NamedTuple

import numpy as np

from tailvar.models.base import Array, Flag, flag_where, require_choice
from tailvar.models.forecast import flags_of, horizon_factor, refuse_simulation, replace_flagged
from tailvar.models.kernels import direct
from tailvar.models.model import Batch, Fitted, Forecast, Model
from tailvar.models.stale import stale_days

START_UP_DAYS = 300


class Path(NamedTuple):
    """One window's fit, and its forecasts from the day after the window on."""

    params: Array
    loss: float
    var: Array
    es: Array | None


class Direct(Model):
    summary: ClassVar[str]
    # Each parameter's name, and the power of the returns' unit that it carries.
    units: ClassVar[dict[str, int]]

    @property
    def minimum_returns(self) -> int:
        return 100

    @property
    def is_dynamic(self) -> bool:
        return True

    @property
    def stays_within_sample(self) -> bool:
        return True

    @abstractmethod
    def path(self, losses: Array, later: Array, probability: float) -> Path:
        """Both are losses, in units of the root mean square of the first."""

    def fit(self, batch: Batch) -> Fitted:
        refuse_simulation(self, batch.horizon)
        unit = np.sqrt(np.mean(batch.windows**2, axis=1))
        # Rounding makes the search take the same steps whatever the returns' unit.
        losses = (-batch.windows / unit[:, None]).astype(np.float32).astype(float)
        later, factor = (-batch.later[:-1] / unit).T, horizon_factor(batch)
        stale = stale_days(batch.windows, batch.later, density=False, recent=True, recursive=True)
        params: dict[str, Array] = {}
        forecasts = []
        for probability in batch.probabilities:
            paths = [self.path(*pair, probability) for pair in zip(losses, later, strict=True)]
            var = batch.horizon.scaled(unit * np.transpose([p.var for p in paths]), factor)
            shortfalls, es = [p.es for p in paths if p.es is not None], None
            if batch.with_es and shortfalls:
                es = batch.horizon.scaled(unit * np.transpose(shortfalls), factor)
            failed = ~np.isfinite([p.loss for p in paths]) | (var <= 0)
            flags = flag_where(failed, Flag.DEGENERATE, flag_where(np.array(stale), Flag.STALE))
            found = Forecast(var, es, flags_of(var, es, flags))
            forecasts.append(replace_flagged(found, batch, probability))
            level = f"_{100 * (1 - probability):g}" if len(batch.probabilities) > 1 else ""
            columns = zip(self.units.items(), np.transpose([p.params for p in paths]), strict=True)
            params |= {name + level: value * unit**power for (name, power), value in columns}
        return Fitted(params, forecasts)


@dataclass(frozen=True)
class Caviar(Direct):
    """VaR' = constant + persistence VaR + slope |r|, by least quantile loss.

    Engle and Manganelli (2004). The recursion starts from the quantile of the first 300 returns,
    as theirs does. No parameter may be negative, which keeps VaR positive in a short window.
    """

    summary: ClassVar[str] = "CAViaR: VaR follows the size of returns (slope=symmetric|asymmetric)"
    units: ClassVar[dict[str, int]] = {"persistence": 0, "constant": 1, "fall": 0, "rise": 0}
    name: str = field(repr=False)
    slope: str = "symmetric"

    def __post_init__(self) -> None:
        require_choice("slope", self.slope, ("symmetric", "asymmetric"))

    def _starts(self, var: float, size: float) -> Array:
        """Each has the sample's VaR as its long-run level, given the returns' mean `size`."""
        tilts = (0, 0.8) if self.slope == "asymmetric" else (0,)
        starts = []
        for decay, share, tilt in product((0.02, 0.05, 0.1, 0.2, 0.5), (0.1, 0.5, 0.9), tilts):
            slope = decay * share * var / size
            starts.append(
                [decay, decay * (1 - share) * var, slope * (1 + tilt), slope * (1 - tilt)]
            )
        return np.array(starts)[:, : 3 if len(tilts) == 1 else 4].copy()

    def path(self, losses: Array, later: Array, probability: float) -> Path:
        form = direct.ASYMMETRIC if self.slope == "asymmetric" else direct.SYMMETRIC
        first = np.quantile(losses[:START_UP_DAYS], 1 - probability)
        starts = self._starts(np.quantile(losses, 1 - probability), np.abs(losses).mean())
        params, loss = direct.search(form, starts, losses, probability, first)
        var = direct.caviar_path(np.concatenate([losses, later]), params, first)
        return Path(params, loss, var[len(losses) :], None)


@dataclass(frozen=True)
class OneFactor(Direct):
    """VaR = a exp(k) and ES = b exp(k), with k' = beta k + gamma (1[L > VaR] L / (p ES) - 1).

    The one-factor model of Patton, Ziegel and Chen (2019), by least FZ0 loss, from k = 0. Gamma is
    kept between 0 and p, so that a loss equal to ES multiplies both by at most e.
    """

    summary: ClassVar[str] = "One-factor joint model of VaR and ES (Patton, Ziegel and Chen)"
    units: ClassVar[dict[str, int]] = {"beta": 0, "gamma": 0, "a": 1, "b": 1}
    name: str = field(repr=False)

    def path(self, losses: Array, later: Array, probability: float) -> Path:
        var = max(np.quantile(losses, 1 - probability), 0.1)
        grid = product((0.005, 0.015, 0.04, 0.1), (0.02, 0.1, 0.2, 0.4), (0.7, 0.85, 1.0), (0.3,))
        starts = np.array(list(grid)) * [1, 1, var, 1]
        params, loss = direct.search(direct.ONE_FACTOR, starts, losses, probability, 0.0)
        scale = direct.factor_path(np.concatenate([losses, later]), params, probability)
        ahead = scale[len(losses) :]
        return Path(params, loss, params[2] * ahead, params[3] * ahead)
