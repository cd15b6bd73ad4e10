"""VaR over several days, as Table 4 scales it from one."""

from itertools import product

import numpy as np
import pandas as pd

from tailvar.data.returns import to_returns
from tailvar.exhibits.table import by_row
from tailvar.models.horizon import effective_horizon
from tailvar.models.moments import autocorrelation
from tailvar.studies.bohdalova.fit import (
    MIXTURE,
    NORMAL,
    STUDENT,
)
from tailvar.studies.study import Study

MONEY = "{:.3f}"
CONFIG_NAMES = {STUDENT: "t", NORMAL: "normal", MIXTURE: "mixture"}


def tail_name(level: float) -> str:
    return f"{100 * (1 - level):g}%"


def horizons(study: Study, name: str) -> dict[str, float]:
    rho = autocorrelation(to_returns(study.prices[name]).to_numpy()[None])[0]
    days = study.settings["horizon"]
    return {"iid": days, "autocorrelated": effective_horizon(days, rho)}


def _one_day(study: Study, name: str, model: str, level: float, column: str) -> float:
    """One-day VaR, or its standard error, from the tail that the config names for Table 4."""
    tail = study.settings["tail"][CONFIG_NAMES[model]]
    row = study.fits[name]["quantiles"].loc[model, level, "upper" if tail == "upper" else "lower"]
    if column == "error" or tail == "upper":
        return float(row[column])
    return float(-row[column] + (row["centre"] if tail == "centred" else 0))


def scaled_quantiles(study: Study, methods: dict[str, str]) -> dict[str, pd.DataFrame]:
    """Table 4's panels. `methods` gives each column group its column of the stored quantiles."""

    def row(model: str, level: float, dynamics: str) -> dict[tuple[str, str], float]:
        cells = {}
        for method, column in methods.items():
            for name in study.prices:
                factor = study.settings["investment"] * np.sqrt(horizons(study, name)[dynamics])
                one_day = _one_day(study, name, model, level, column)
                cells[method, study.label(name)] = factor * one_day
        return cells

    cases = list(product(study.settings["levels"], ("iid", "autocorrelated")))
    panels = {}
    for model in CONFIG_NAMES:
        rows = {f"{tail_name(level)}, {kind}": row(model, level, kind) for level, kind in cases}
        panels[model] = by_row(rows)
    return panels
