"""The returns, and the distributions fitted to them, as the tables show them."""

import numpy as np
import pandas as pd

from tailvar.data.returns import to_returns
from tailvar.exhibits.table import Table, by_column, make_table
from tailvar.models.base import Array
from tailvar.models.moments import autocorrelation, moments
from tailvar.studies.bohdalova import slips
from tailvar.studies.bohdalova.fit import (
    fit_distribution,
)
from tailvar.studies.study import Study

SYMBOLS = {"weight": "pi", "location": "mu", "scale": "sigma", "df": "nu"}


def returns_of(study: Study) -> dict[str, Array]:
    return {study.label(name): to_returns(p).to_numpy() for name, p in study.prices.items()}


def descriptive(returns: Array, on: frozenset[str]) -> pd.DataFrame:
    """One panel of Table 1, with the slips that are `on`."""
    found, days, sd = moments(returns), len(returns), returns.std(ddof=1)
    rho = autocorrelation(returns[None])[0]
    errors = sd / np.sqrt(2 * days), np.sqrt(6 / days), np.sqrt(24 / days)
    if slips.STANDARD_ERRORS in on:
        errors = slips.errors_with_the_root_misplaced(sd, days)
    estimates = {
        "Mean": found.mean,
        "Standard deviation": sd,
        "Skewness": found.skewness,
        "Kurtosis": found.excess_kurtosis + 3,
        "Autocorrelation": rho,
    }
    frame = pd.Series(estimates).to_frame("Estimate")
    frame["Standard error"] = [sd / np.sqrt(days), *errors, np.sqrt((1 - rho**2) / days)]
    null = pd.Series(0.0, frame.index)
    null["Kurtosis"] = 0 if slips.KURTOSIS_AGAINST_ZERO in on else 3
    frame["Test statistic"] = (frame["Estimate"] - null) / frame["Standard error"]
    return frame


def parameters(returns: Array, name: str) -> dict[str, float]:
    """The fitted parameters under the paper's symbols: `scale2` is `sigma2`."""
    found = {}
    for key, value in fit_distribution(returns, name).params.items():
        stem = key.rstrip("12")
        if stem in SYMBOLS:
            found[key.replace(stem, SYMBOLS[stem])] = value[0]
    return found


def parameter_table(study: Study, title: str, names: tuple[str, ...]) -> Table:
    panels = {
        name: by_column({label: parameters(x, name) for label, x in returns_of(study).items()})
        for name in names
    }
    note = "Maximum likelihood. Component 1 has the larger scale, and pi is its weight."
    return make_table(
        title, panels, note, default=lambda v: "normal limit" if v > 1e6 else f"{v:.4f}"
    )
