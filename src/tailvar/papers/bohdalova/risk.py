"""Table 4 and its corrections: VaR over several days."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from tailvar.data.returns import to_returns
from tailvar.errors import InputError
from tailvar.exhibits.study import Study
from tailvar.exhibits.table import COUNT, Table, by_row, make_table
from tailvar.models.estimate import estimate
from tailvar.models.horizon import effective_horizon, scale_with_drift
from tailvar.models.moments import autocorrelation
from tailvar.models.shapes.student import unit_variance_quantile
from tailvar.papers.bohdalova.distributions import returns_of
from tailvar.papers.bohdalova.fit import MIXTURE, MODELS, NORMAL, STUDENT, fit_distribution

MONEY = "{:.3f}"
CONFIG_NAMES = {STUDENT: "t", NORMAL: "normal", MIXTURE: "mixture"}


def _tail(level: float) -> str:
    return f"{100 * (1 - level):g}%"


def _horizons(study: Study, name: str) -> dict[str, float]:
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


def _as_printed(study: Study, methods: dict[str, str]) -> dict[str, pd.DataFrame]:
    return {
        model: by_row(
            {
                f"{_tail(level)}, {dynamics}": {
                    (method, study.label(name)): study.settings["investment"]
                    * np.sqrt(_horizons(study, name)[dynamics])
                    * _one_day(study, name, model, level, column)
                    for method, column in methods.items()
                    for name in study.prices
                }
                for level in study.settings["levels"]
                for dynamics in ("iid", "autocorrelated")
            }
        )
        for model in CONFIG_NAMES
    }


def table4(study: Study) -> Table:
    settings = study.settings
    panels = _as_printed(study, {"Parametric": "exact", "Monte Carlo": "simulated"})
    tails = ", ".join(f"{model}: {settings['tail'][key]}" for model, key in CONFIG_NAMES.items())
    note = (
        f"A one-day quantile ({tails}) times the root of the horizon of equation 4. Monte Carlo "
        f"takes that quantile from {settings['paths']:,} draws."
    )
    title = f"Table 4. {settings['horizon']}-day VaR on {settings['investment']:g} invested"
    return make_table(title, panels, note, default=MONEY)


def table4_errors(study: Study) -> Table:
    panels = _as_printed(study, {"Monte Carlo": "error"})
    return make_table("Standard errors of Table 4's Monte Carlo VaR", panels, default=MONEY)


def _by_currency(study: Study, rows: Callable[[str], dict[str, Any]]) -> dict[str, pd.DataFrame]:
    return {study.label(name): by_row(rows(name)) for name in study.prices}


def table4_corrected(study: Study) -> Table:
    days, amount = study.settings["horizon"], study.settings["investment"]

    def row(name: str, model: str, level: float) -> dict[tuple[str, str], float]:
        day, paths = (
            study.fits[name]["quantiles"].loc[model, level, k] for k in ("lower", "paths")
        )
        scaled = {
            (f"{days} days", label): scale_with_drift(-day["exact"], day["centre"], days, horizon)
            for label, horizon in zip(
                ("Root rule", "AR(1)"), _horizons(study, name).values(), strict=True
            )
        }
        values = {
            ("1 day", "Parametric"): -day["exact"],
            ("1 day", "Monte Carlo"): -day["simulated"],
            ("1 day", "s.e."): day["error"],
            **scaled,
            (f"{days} days", "Summed paths"): -paths["simulated"],
            (f"{days} days", "s.e."): paths["error"],
        }
        return {column: amount * value for column, value in values.items()}

    def rows(name: str) -> dict[str, Any]:
        levels = study.settings["levels"]
        return {f"{m}, {_tail(level)}": row(name, m, level) for m in MODELS for level in levels}

    note = (
        "The lower tail, which is the long position's, with drift (equation 3). Summed paths add "
        "independent daily draws. Amounts are the investment times the log return (equation 2), so "
        "they can exceed the investment."
    )
    return make_table("Table 4, corrected", _by_currency(study, rows), note, default=MONEY)


def equation5(study: Study) -> Table:
    days, amount = study.settings["horizon"], study.settings["investment"]

    def rows(name: str) -> dict[str, Any]:
        returns = to_returns(study.prices[name]).to_numpy()
        df, mean = fit_distribution(returns, STUDENT).params["df"][0], returns.mean()
        spans = {"1 day": (1, 1.0)} | {
            f"{days} days, {dynamics}": (days, h) for dynamics, h in _horizons(study, name).items()
        }

        def row(level: float) -> dict[str, Any]:
            try:
                var = unit_variance_quantile(level, df) * returns.std(ddof=1) - mean
            except InputError:
                return dict.fromkeys(spans, "undefined")
            return {k: amount * scale_with_drift(var, mean, *span) for k, span in spans.items()}

        return {_tail(level): row(level) for level in study.settings["levels"]}

    note = "The sample's standard deviation times a t of unit variance, which needs nu above 2."
    return make_table(
        "Student t VaR by equations 3 and 5", _by_currency(study, rows), note, default=MONEY
    )


def text(study: Study) -> Table:
    settings, columns = study.settings, {}
    model = f"historical(rule={settings['historical_rule']})"
    for label, returns in returns_of(study).items():
        risk = estimate(returns, model, settings["levels"], horizon=settings["horizon"])
        historical = {
            f"Historical VaR, {_tail(k)}": settings["investment"] * v for k, v in risk.var.items()
        }
        columns[label] = {"Returns": len(returns), **historical}
    note = f"Historical VaR is the lower one-day quantile times the root of {settings['horizon']}."
    return make_table(
        "Results given in the text", pd.DataFrame(columns), note, {"Returns": COUNT}, MONEY
    )
