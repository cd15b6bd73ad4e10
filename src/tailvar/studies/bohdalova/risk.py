"""VaR over several days, as Table 4 scales it from one."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product

import numpy as np
import pandas as pd

from tailvar.data.returns import to_returns
from tailvar.exhibits.table import by_row
from tailvar.models.base import Distribution
from tailvar.models.horizon import effective_horizon
from tailvar.models.moments import autocorrelation
from tailvar.studies.bohdalova import slips
from tailvar.studies.bohdalova.fit import MIXTURE, NORMAL, STUDENT, centre, fit_distribution
from tailvar.studies.study import Study

MONEY = "{:.3f}"
CONFIG_NAMES = {STUDENT: "t", NORMAL: "normal", MIXTURE: "mixture"}


def tail_name(level: float) -> str:
    return f"{100 * (1 - level):g}%"


def horizons(study: Study, name: str) -> dict[str, float]:
    """The horizon in days, as it is and by equation 4."""
    rho = autocorrelation(to_returns(study.prices[name]).to_numpy()[None])[0]
    days = study.settings["horizon"]
    return {"iid": days, "autocorrelated": effective_horizon(days, rho)}


@dataclass(frozen=True)
class Position:
    """One cell's series, distribution, level and horizon. Its methods give money."""

    study: Study
    name: str
    model: str
    fitted: Distribution
    level: float
    effective_days: float

    @property
    def _named_tail(self) -> str | None:
        """The config's `tail`, which takes the place of equation 3 and of the slips in it."""
        return self.study.settings.get("tail", {}).get(CONFIG_NAMES[self.model])

    def _stored(self, column: str) -> float:
        side = "upper" if self._named_tail == "upper" else "lower"
        return float(
            self.study.fits[self.name]["quantiles"].loc[(self.model, self.level, side), column]
        )

    def from_quantile(self, quantile: float, upper: bool = False, drift: bool = True) -> float:
        """Equations 2 and 3. In the `upper` tail it is the short position's VaR."""
        settings, mean, root = (
            self.study.settings,
            centre(self.fitted),
            np.sqrt(self.effective_days),
        )
        if self._named_tail:
            drift_days = 0 if self._named_tail == "centred" else root
        elif not drift:
            drift_days = 0
        else:
            by_root = slips.DRIFT_BY_ROOT in self.study.slips(self.name)
            drift_days = root if by_root else settings["horizon"]
        change = root * (quantile - mean) + drift_days * mean
        return float(settings["investment"] * (change if upper else -change))

    def parametric(self) -> float:
        on = frozenset() if self._named_tail else self.study.slips(self.name)
        upper = self._named_tail == "upper" or (slips.UPPER_TAIL in on and self.model != NORMAL)
        probability = self.level if upper else 1 - self.level
        if self.model == MIXTURE and slips.MIXTURE_BY_COMPONENT in on:
            days, amount = self.study.settings["horizon"], self.study.settings["investment"]
            whole = slips.mixture_by_component(self.fitted, days, self.effective_days)
            return float(amount * (1 if upper else -1) * whole.quantile(probability)[0])
        drift = not (self.model == NORMAL and slips.NORMAL_WITHOUT_DRIFT in on)
        return self.from_quantile(self.fitted.quantile(probability)[0], upper, drift)

    def simulated(self) -> float:
        return self.from_quantile(self._stored("simulated"), upper=self._named_tail == "upper")

    def simulation_error(self) -> float:
        amount = self.study.settings["investment"]
        return float(amount * np.sqrt(self.effective_days) * self._stored("error"))


def table4_panels(
    study: Study, methods: dict[str, Callable[[Position], float]]
) -> dict[str, pd.DataFrame]:
    """A panel for each distribution, with a column for each method and series."""
    spans = {name: horizons(study, name) for name in study.prices}
    panels = {}
    for model in CONFIG_NAMES:
        fitted = {
            name: fit_distribution(to_returns(prices).to_numpy(), model)
            for name, prices in study.prices.items()
        }
        rows: dict[str, dict[tuple[str, str], float]] = {}
        for level, kind in product(study.settings["levels"], ("iid", "autocorrelated")):
            row = rows[f"{tail_name(level)}, {kind}"] = {}
            for (method, measure), name in product(methods.items(), study.prices):
                position = Position(study, name, model, fitted[name], level, spans[name][kind])
                row[method, study.label(name)] = measure(position)
        panels[model] = by_row(rows)
    return panels
