"""The corrected tables, and what the text describes without reporting."""

from collections.abc import Callable
from dataclasses import replace
from itertools import product
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats

from tailvar.backtest.coverage import binomial
from tailvar.data.returns import to_returns
from tailvar.errors import InputError
from tailvar.exhibits.table import COUNT, Table, by_row, make_table
from tailvar.models.horizon import scale_with_drift
from tailvar.models.shapes.student import unit_variance_quantile
from tailvar.studies.bohdalova import paper_tables
from tailvar.studies.bohdalova.distributions import (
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
from tailvar.studies.bohdalova.risk import MONEY, Position, horizons, table4_panels, tail_name
from tailvar.studies.readings import corrected
from tailvar.studies.study import Study


def table1_corrected(study: Study) -> Table:
    note = "The standard errors are those under normality, and kurtosis is tested against 3."
    return corrected(paper_tables.table1, study, note)


def table2_corrected(study: Study) -> Table:
    note = "The p-values are by parametric bootstrap, which allows for the fitted parameters."
    return corrected(paper_tables.table2, study, note)


def table4_corrected(study: Study) -> Table:
    return corrected(
        paper_tables.table4, _by_equation3(study), "It is the long position's, with drift."
    )


def _by_equation3(study: Study) -> Study:
    return replace(study.corrected, settings={**study.corrected.settings, "tail": {}})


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
    panels = table4_panels(study, {"Monte Carlo": Position.simulation_error})
    return make_table("Standard errors of Table 4's Monte Carlo VaR", panels, default=MONEY)


def _by_currency(study: Study, rows: Callable[[str], dict[str, Any]]) -> dict[str, pd.DataFrame]:
    return {study.label(name): by_row(rows(name)) for name in study.prices}


def horizon_rules(study: Study) -> Table:
    """One day's VaR, scaled by equation 3 and by summing simulated days."""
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
    return make_table("From one day to several", _by_currency(study, rows), note, default=MONEY)


def actual_losses(study: Study) -> Table:
    """The corrected VaR over several days, held against the sample's own losses over that many."""
    days, amount = study.settings["horizon"], study.settings["investment"]
    risk = table4_panels(_by_equation3(study), {"VaR": Position.parametric})

    def rows(name: str) -> dict[str, Any]:
        losses = -amount * np.log(study.prices[name]).diff(days).dropna().to_numpy()
        found = {}
        for model, level in product(risk, study.settings["levels"]):
            var = risk[model].loc[f"{tail_name(level)}, iid", ("VaR", study.label(name))]
            hits = losses > var
            apart = [binomial(hits[first::days], 1 - level).pvalue for first in range(days)]
            found[f"{model}, {tail_name(level)}"] = {
                "VaR": var,
                "Actual quantile": np.quantile(losses, level),
                "Promised (%)": 100 * (1 - level),
                "Exceeded (%)": 100 * hits.mean(),
                "Median p-value": np.median(apart),
            }
        return found

    note = (
        f"Every run of {days} days in the sample that the distributions were fitted to. The runs"
        f" overlap, so the exact binomial test takes one in {days}, from each starting day in turn."
        " It has few periods to work with, and so little power."
    )
    title = f"{days}-day VaR against actual {days}-day losses"
    formats = dict.fromkeys(("Promised (%)", "Exceeded (%)"), "{:.2f}")
    return make_table(title, _by_currency(study, rows), note, formats, MONEY)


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
