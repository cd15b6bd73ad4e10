"""Tables 1 to 4 as the paper lays them out, and the results in its text."""

import pandas as pd

from tailvar.exhibits.table import COUNT, Table, make_table
from tailvar.models.estimate import estimate
from tailvar.studies.bohdalova.distributions import descriptive, parameter_table, returns_of
from tailvar.studies.bohdalova.fit import (
    MIXTURE,
    NORMAL,
    STUDENT,
)
from tailvar.studies.bohdalova.risk import CONFIG_NAMES, MONEY, scaled_quantiles, tail_name
from tailvar.studies.study import Study


def table1(study: Study) -> Table:
    """Table 1: moments and autocorrelation, each with a standard error and a test.

    Section "Data and methodology". `table1_corrected` has the usual standard errors.
    """
    panels = {label: descriptive(x, as_printed=True) for label, x in returns_of(study).items()}
    note = (
        "Daily log returns. The standard errors of the three higher moments are the paper's: "
        "sd / 2T, 6 / sqrt(T) and 24 / sqrt(T). Kurtosis is not excess."
    )
    return make_table("Table 1. Descriptive statistics", panels, note, default="{:.5g}")


def table2(study: Study) -> Table:
    """Table 2: a Cramér-von Mises test of each fitted distribution.

    Section "Data and methodology". `goodness_of_fit` allows for the fitted parameters.
    """
    order = [STUDENT, MIXTURE, NORMAL]
    columns = {
        study.label(name): study.fits[name]["goodness"].loc[order, "known_parameters_pvalue"]
        for name in study.prices
    }
    note = "As in the paper, the fitted parameters are treated as known."
    return make_table("Table 2. Cramér-von Mises p-values", pd.DataFrame(columns), note)


def table3(study: Study) -> Table:
    """Table 3: maximum-likelihood parameters. Section "Data and methodology"."""
    return parameter_table(study, "Table 3. Fitted parameters", (STUDENT, MIXTURE, NORMAL))


def table4(study: Study) -> Table:
    """Table 4: VaR over several days, by formula and by Monte Carlo.

    Section "Results and discussion", equations 2 to 4. `table4_corrected` follows them as written.
    """
    settings = study.settings
    panels = scaled_quantiles(study, {"Parametric": "exact", "Monte Carlo": "simulated"})
    tails = ", ".join(f"{model}: {settings['tail'][key]}" for model, key in CONFIG_NAMES.items())
    note = (
        f"A one-day quantile ({tails}) times the root of the horizon of equation 4. Monte Carlo "
        f"takes that quantile from {settings['paths']:,} draws."
    )
    title = f"Table 4. {settings['horizon']}-day VaR on {settings['investment']:g} invested"
    return make_table(title, panels, note, default=MONEY)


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
