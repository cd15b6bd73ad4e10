"""Tables 1 to 3: the returns, and the distributions fitted to them."""

import numpy as np
import pandas as pd
from scipy import stats

from tailvar.data.returns import to_returns
from tailvar.exhibits.study import Study
from tailvar.exhibits.table import COUNT, Table, by_column, by_row, make_table
from tailvar.models.base import Array
from tailvar.models.moments import autocorrelation, moments
from tailvar.papers.bohdalova.fit import (
    MIXTURE,
    MODELS,
    NORMAL,
    STUDENT,
    T_MIXTURE,
    fit_distribution,
)

SYMBOLS = {"weight": "pi", "location": "mu", "scale": "sigma", "df": "nu"}


def returns_of(study: Study) -> dict[str, Array]:
    return {study.label(name): to_returns(p).to_numpy() for name, p in study.prices.items()}


def _descriptive(returns: Array, as_printed: bool) -> pd.DataFrame:
    found, days, sd = moments(returns), len(returns), returns.std(ddof=1)
    rho = autocorrelation(returns[None])[0]
    if as_printed:
        kurtosis = {"Kurtosis": (found.excess_kurtosis + 3, 24 / np.sqrt(days))}
        errors = sd / (2 * days), 6 / np.sqrt(days)
    else:
        kurtosis = {"Excess kurtosis": (found.excess_kurtosis, np.sqrt(24 / days))}
        errors = sd / np.sqrt(2 * days), np.sqrt(6 / days)
    rows = {
        "Mean": (found.mean, sd / np.sqrt(days)),
        "Standard deviation": (sd, errors[0]),
        "Skewness": (found.skewness, errors[1]),
        **kurtosis,
        "Autocorrelation": (rho, np.sqrt((1 - rho**2) / days)),
    }
    return by_row(
        {
            k: {"Estimate": v, "Standard error": e, "Test statistic": v / e}
            for k, (v, e) in rows.items()
        }
    )


def table1(study: Study) -> Table:
    panels = {label: _descriptive(x, as_printed=True) for label, x in returns_of(study).items()}
    note = (
        "Daily log returns. The standard errors of the three higher moments are the paper's: "
        "sd / 2T, 6 / sqrt(T) and 24 / sqrt(T). Kurtosis is not excess."
    )
    return make_table("Table 1. Descriptive statistics", panels, note, default="{:.5g}")


def table1_corrected(study: Study) -> Table:
    panels = {label: _descriptive(x, as_printed=False) for label, x in returns_of(study).items()}
    note = "Standard errors under normality: sd / sqrt(2T), sqrt(6 / T) and sqrt(24 / T)."
    return make_table("Table 1, with the usual standard errors", panels, note, default="{:.5g}")


def table2(study: Study) -> Table:
    order = [STUDENT, MIXTURE, NORMAL]
    columns = {
        study.label(name): study.fits[name]["goodness"].loc[order, "known_parameters_pvalue"]
        for name in study.prices
    }
    note = "As in the paper, the fitted parameters are treated as known."
    return make_table("Table 2. Cramér-von Mises p-values", pd.DataFrame(columns), note)


def _parameters(returns: Array, name: str) -> dict[str, float]:
    params = fit_distribution(returns, name).params
    return {
        SYMBOLS[key.rstrip("12")] + key[len(key.rstrip("12")) :]: value[0]
        for key, value in params.items()
        if key != "log_likelihood"
    }


def _parameter_table(study: Study, title: str, names: tuple[str, ...]) -> Table:
    panels = {
        name: by_column({label: _parameters(x, name) for label, x in returns_of(study).items()})
        for name in names
    }
    note = "Maximum likelihood. Component 1 has the larger scale, and pi is its weight."
    return make_table(
        title, panels, note, default=lambda v: "normal limit" if v > 1e6 else f"{v:.4f}"
    )


def table3(study: Study) -> Table:
    return _parameter_table(study, "Table 3. Fitted parameters", (STUDENT, MIXTURE, NORMAL))


def t_mixture(study: Study) -> Table:
    return _parameter_table(study, "The two-t mixture that the text describes", (T_MIXTURE,))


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
                "BIC": len(_parameters(returns, model)) * np.log(len(returns)) - 2 * likelihood,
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
