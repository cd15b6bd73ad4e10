"""What `evaluate` returns."""

from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from tailvar.backtest.basel import TrafficLight

SIGNIFICANCE = 0.05


@dataclass(frozen=True, eq=False)
class Evaluation:
    """The backtest of one model.

    `tests` has a statistic and a p-value for each test that could be run, and `skipped` says why
    any other was not. `scores` has the mean `quantile` and `fz0` losses and the summed `lopez`,
    `regulatory` and `firm` losses; `losses` has them by day. `flagged` counts the days whose fit
    failed; they are tested on the forecast that stood in.
    """

    level: float
    observations: int
    exceptions: int
    expected: float
    flagged: int
    basel: TrafficLight | None
    tests: pd.DataFrame = field(repr=False)
    scores: pd.Series = field(repr=False)
    skipped: dict[str, str] = field(repr=False)
    notes: tuple[str, ...] = field(repr=False)
    losses: pd.DataFrame = field(repr=False)
    forecasts: pd.DataFrame = field(repr=False)

    @property
    def verdict(self) -> str:
        """The main tests at 5%, in plain words."""
        rejected = set(self.tests.index[self.tests["pvalue"] < SIGNIFICANCE])
        faults = []
        if "binomial" in rejected:
            faults.append("VaR too low" if self.exceptions > self.expected else "VaR too high")
        if "independence" in rejected:
            faults.append("exceptions cluster")
        if "mcneil_frey" in rejected:
            faults.append("ES too low")
        found = faults or ["not rejected" if self.expected >= 5 else "too few days to judge"]
        return ", ".join([*found, f"{self.flagged} failed fits"] if self.flagged else found)

    def summary(self) -> str:
        lines = [
            f"{100 * self.level:g}% VaR on {self.observations} days: {self.exceptions} "
            f"exceptions, {self.expected:.1f} expected. Verdict: {self.verdict}."
        ]
        if light := self.basel:
            charge = (
                f", multiplier {light.multiplier:g}, capital {light.capital:.4g}"
                if light.multiplier
                else ""
            )
            lines.append(
                f"Basel zone: {light.zone} ({light.exceptions} in the last {light.days}"
                f" days{charge})."
            )
        number = "{:.4g}".format
        lines += ["", self.tests.rename_axis(None).to_string(float_format=number)]
        lines += ["", self.scores.to_string(float_format=number), ""]
        for reason in dict.fromkeys(self.skipped.values()):
            names = ", ".join(name for name, why in self.skipped.items() if why == reason)
            lines.append(f"Not run, as {reason}: {names}.")
        return _Text("\n".join([*lines, *self.notes]).rstrip())

    def plot(self, ax: Any = None) -> Any:
        """Returns against minus VaR, with the exceptions marked. Returns the axes."""
        from tailvar.exhibits.plots import new_axes, var_against_returns

        ax = new_axes() if ax is None else ax
        var_against_returns(ax, self.forecasts, self.level)
        return ax


class _Text(str):
    """A string that a notebook or a prompt shows as it would print."""

    def __repr__(self) -> str:
        return str(self)


@dataclass(frozen=True, eq=False)
class Standings:
    """The backtests of several models on the days that they share.

    `ranking` is ordered by mean `score`. `dm_statistic` and `dm_pvalue` test each model against
    the best; `mcs_pvalue` above 0.1 puts it in the 90% model confidence set. `pairwise` holds the
    Diebold-Mariano statistic of each row's model against each column's, negative when better.
    """

    score: str
    ranking: pd.DataFrame
    pairwise: pd.DataFrame = field(repr=False)
    results: dict[str, Evaluation] = field(repr=False)

    def summary(self) -> str:
        return _Text(self.ranking.to_string(float_format="{:.4g}".format))
