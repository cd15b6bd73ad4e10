"""Tables 1 to 4 as the paper lays them out, and the results in its text."""

import numpy as np
import pandas as pd
from scipy import stats

from tailvar.data.returns import to_returns
from tailvar.exhibits.table import COUNT, Table, make_table
from tailvar.models.estimate import estimate
from tailvar.studies.bohdalova import slips
from tailvar.studies.bohdalova.distributions import descriptive, parameter_table, returns_of
from tailvar.studies.bohdalova.fit import (
    MIXTURE,
    NORMAL,
    STUDENT,
    fit_distribution,
)
from tailvar.studies.bohdalova.risk import MONEY, Position, table4_panels, tail_name
from tailvar.studies.study import Study


def table1(study: Study) -> Table:
    """Table 1: moments and autocorrelation, each with a standard error and a test.

    Section "Data and methodology". `table1_corrected` is the same without the slips.
    """
    panels = {
        study.label(name): descriptive(to_returns(prices).to_numpy(), study.slips(name))
        for name, prices in study.prices.items()
    }
    note = study.noted("Daily log returns. Kurtosis is not excess.")
    return make_table("Table 1. Descriptive statistics", panels, note, default="{:.5g}")


def table2(study: Study) -> Table:
    """Table 2: a Cramér-von Mises test of each fitted distribution.

    Section "Data and methodology". `table2_corrected` allows for the fitted parameters.
    """

    def pvalue(name: str, model: str) -> float:
        if slips.KNOWN_PARAMETERS not in study.slips(name):
            return study.fits[name]["goodness"].loc[model, "bootstrap_pvalue"]
        returns = to_returns(study.prices[name]).to_numpy()
        probabilities = np.ravel(fit_distribution(returns, model).cdf(returns[:, None]))  # type: ignore[arg-type]
        return stats.cramervonmises(probabilities, "uniform").pvalue

    columns = {
        study.label(name): {model: pvalue(name, model) for model in (STUDENT, MIXTURE, NORMAL)}
        for name in study.prices
    }
    note = study.noted("A small p-value rejects the distribution.")
    return make_table("Table 2. Cramér-von Mises p-values", pd.DataFrame(columns), note)


def table3(study: Study) -> Table:
    """Table 3: maximum-likelihood parameters. Section "Data and methodology"."""
    return parameter_table(study, "Table 3. Fitted parameters", (STUDENT, MIXTURE, NORMAL))


def table4(study: Study) -> Table:
    """Table 4: VaR over several days, by formula and by Monte Carlo.

    Section "Results and discussion", equations 2 to 4. `table4_corrected` is the same without the
    slips.
    """
    settings = study.settings
    panels = table4_panels(
        study, {"Parametric": Position.parametric, "Monte Carlo": Position.simulated}
    )
    tails = ", ".join(f"{model}: {tail}" for model, tail in settings.get("tail", {}).items())
    note = (
        f"A one-day quantile{f' ({tails})' * bool(tails)}, scaled to the horizon of equation 4."
        " Monte Carlo takes that quantile "
        f"from {settings['paths']:,} draws."
    )
    title = f"Table 4. {settings['horizon']}-day VaR on {settings['investment']:g} invested"
    return make_table(title, panels, study.noted(note), default=MONEY)


def text(study: Study) -> Table:
    """The count of returns, and the historical VaR of section "Results and discussion"."""
    settings, columns = study.settings, {}
    model = f"historical(rule={settings['historical_rule']})"
    for label, returns in returns_of(study).items():
        risk = estimate(returns, model, settings["levels"], horizon=settings["horizon"])
        historical = {
            f"Historical VaR, {tail_name(k)}": settings["investment"] * v
            for k, v in risk.var.items()
        }
        columns[label] = {"Returns": len(returns), **historical}
    note = f"Historical VaR is the lower one-day quantile times the root of {settings['horizon']}."
    return make_table(
        "Results given in the text", pd.DataFrame(columns), note, {"Returns": COUNT}, MONEY
    )
