"""The corrected tables, and what the text describes without reporting."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats

from tailvar.data.returns import to_returns
from tailvar.errors import InputError
from tailvar.exhibits.table import COUNT, Table, by_row, make_table
from tailvar.models.horizon import scale_with_drift
from tailvar.models.shapes.student import unit_variance_quantile
from tailvar.studies.bohdalova.distributions import (
    descriptive,
    parameter_table,
    parameters,
    returns_of,
)
from tailvar.studies.bohdalova.fit import (
    MODELS,
    STUDENT,
    T_MIXTURE,
    fit_distribution,
)
from tailvar.studies.bohdalova.risk import MONEY, horizons, scaled_quantiles, tail_name
from tailvar.studies.study import Study


def table1_corrected(study: Study) -> Table:
    panels = {label: descriptive(x, as_printed=False) for label, x in returns_of(study).items()}
    note = "Standard errors under normality: sd / sqrt(2T), sqrt(6 / T) and sqrt(24 / T)."
    return make_table("Table 1, with the usual standard errors", panels, note, default="{:.5g}")


def t_mixture(study: Study) -> Table:
    return parameter_table(study, "The two-t mixture that the text describes", (T_MIXTURE,))


def goodness_of_fit(study: Study) -> Table:
    panels = {}
    for name, returns in zip(study.prices, returns_of(study).values(), strict=True):
        rows = {}
        for model in MODELS:
            normal = stats.norm.logpdf(returns, returns.mean(), returns.std()).sum()
            likelihood = fit_distribution(returns, model).params.get("log_likelihood", [normal])[0]
            test = study.fits[name]["goodness"].loc[model]
            rows[model] = {
                "Log-likelihood": likelihood,
                "BIC": len(parameters(returns, model)) * np.log(len(returns)) - 2 * likelihood,
                "Statistic": test["statistic"],
                "p, known parameters": test["known_parameters_pvalue"],
                "p, bootstrap": test["bootstrap_pvalue"],
                "Failed refits": test["failed_refits"],
            }
        panels[study.label(name)] = by_row(rows)
    note = (
        f"The parametric bootstrap refits each distribution to {study.settings['bootstrap_draws']}"
        " samples."
    )
    formats = {"Log-likelihood": "{:.1f}", "BIC": "{:.1f}", "Failed refits": COUNT}
    return make_table("Cramér-von Mises by parametric bootstrap", panels, note, formats)


def table4_errors(study: Study) -> Table:
    panels = scaled_quantiles(study, {"Monte Carlo": "error"})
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
                ("Root rule", "AR(1)"), horizons(study, name).values(), strict=True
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
        return {f"{m}, {tail_name(level)}": row(name, m, level) for m in MODELS for level in levels}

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
            f"{days} days, {dynamics}": (days, h) for dynamics, h in horizons(study, name).items()
        }

        def row(level: float) -> dict[str, Any]:
            try:
                var = unit_variance_quantile(level, df) * returns.std(ddof=1) - mean
            except InputError:
                return dict.fromkeys(spans, "undefined")
            return {k: amount * scale_with_drift(var, mean, *span) for k, span in spans.items()}

        return {tail_name(level): row(level) for level in study.settings["levels"]}

    note = "The sample's standard deviation times a t of unit variance, which needs nu above 2."
    return make_table(
        "Student t VaR by equations 3 and 5", _by_currency(study, rows), note, default=MONEY
    )
