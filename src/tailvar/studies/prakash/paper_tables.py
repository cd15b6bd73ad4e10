"""Tables 1 to 5 as the paper lays them out, and the results in its text."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats
from statsmodels.stats.weightstats import ztest

from tailvar.backtest.coverage import independence, two_proportion_z
from tailvar.errors import InputError
from tailvar.exhibits.table import COUNT, DOLLARS, PER_CENT, Table, by_column, by_row, make_table
from tailvar.models.moments import moments
from tailvar.models.shapes.manly_jd import Transformed
from tailvar.studies.prakash.design import HISTORICAL, NORMAL, PLAIN, TRANSFORMED, WITH_GARCH
from tailvar.studies.prakash.overlapping import mean_excess
from tailvar.studies.prakash.stock import Stock, captions, pairs, stocks
from tailvar.studies.study import Study

# Each contrast is printed in the column of its first model.
CONTRASTS = {
    "Z (H-N)": (HISTORICAL, NORMAL),
    "Z (N-J)": (NORMAL, TRANSFORMED),
    "Z (J-H)": (TRANSFORMED, HISTORICAL),
}
STAR = "* marks a Z beyond the two-sided 1% critical value."


def _starred(z: float) -> str:
    return f"{z:.4f}{'*' * bool(abs(z) > stats.norm.isf(0.005))}"


FORMATS: dict[str, Any] = {
    **dict.fromkeys(CONTRASTS, _starred),
    **dict.fromkeys(("Average VaR", "Average shortfall", "Average MCR"), DOLLARS),
    "Exceptions": COUNT,
    "Probability": PER_CENT,
}


def _summary(values: Any) -> dict[str, float]:
    found = moments(values)
    return {
        "Mean": found.mean,
        "Std. dev.": found.deviation,
        "Skewness": found.skewness,
        "Kurtosis": found.excess_kurtosis + 3,
        "JB": found.jarque_bera,
    }


def correlation(first: pd.Series, second: pd.Series) -> tuple[float, float, int]:
    """Pearson's r on the shared dates, its p-value, and how many dates that is."""
    both = pd.concat([first, second], axis=1, join="inner").to_numpy()
    if len(both) < 3:
        raise InputError("the two series of a panel share fewer than three dates")
    found = stats.pearsonr(*both.T)
    return float(found.statistic), float(found.pvalue), len(both)


def table1(study: Study) -> Table:
    """Table 1: each stock's moments and Jarque-Bera statistic, and each pair's correlation.

    Section 5.
    """
    panels = {}
    for name, pair in pairs(study).items():
        r, pvalue, _ = correlation(pair[0].returns, pair[1].returns)
        below = {"N": len(pair[0].returns), "Correlation": 100 * r, "p-value": pvalue}
        rows = {stock.label: _summary(stock.returns) for stock in pair}
        panels[name] = by_row(rows | {row: {"Mean": value} for row, value in below.items()})
    formats = {"N": COUNT, "Correlation": PER_CENT, "JB": "{:.2f}"}
    note = "Moments have divisor n, and kurtosis is not excess. JB is the Jarque-Bera statistic."
    return make_table(
        "Table 1. Summary statistics", panels, note, formats, captions=captions(study)
    )


def table2(study: Study) -> Table:
    """Table 2: the last window's moments, raw and after each transform.

    Section 5, by equations 2 to 6.
    """
    panels, titles = {}, {}
    stages = ("raw data", "after the Manly transform", "after the John-Draper transform")
    for name, pair in pairs(study).items():
        rows: list[dict[str, Any]] = [{}, {}, {}]
        for stock in pair:
            window = stock.returns.to_numpy()[-stock.design.window :]
            fit = Transformed(window[None])
            rows[0][stock.label] = _summary(window)
            steps = (
                (fit.after_manly, fit.gamma, "manly"),
                (fit.after_both, fit.power, "john_draper"),
            )
            for stage, (values, parameter, key) in zip(rows[1:], steps, strict=True):
                fitted = {
                    "Parameter": parameter[0],
                    "Log-likelihood": fit.params[f"{key}_log_likelihood"][0],
                }
                stage[stock.label] = _summary(values[0]) | fitted
        for number, (stage, title) in enumerate(zip(rows, stages, strict=True), 1):
            panels[f"{name}.{number}"] = by_row(stage)
            titles[f"{name}.{number}"] = f"Panel {name}.{number}: {title}"
    note = (
        f"The last {study.settings['window']} returns, standardised before the transforms. "
        "The John-Draper log-likelihood is minus equation 6."
    )
    return make_table("Table 2. Before and after the transforms", panels, note, captions=titles)


def _backtest_columns(stock: Stock, models: Sequence[str], contrasts: Any) -> dict[Any, Any]:
    day = 0 if stock.design.settings["independence_day"] == "first" else -1
    columns = {}
    for model in models:
        excess, count = stock.excess(model), stock.exceptions(model)
        columns[stock.label, model] = {
            "Exceptions": count,
            "Probability": 100 * count / excess.size,
            **{
                row: (
                    two_proportion_z(count, stock.exceptions(other), excess.size)
                    if own == model
                    else None
                )
                for row, (own, other) in contrasts.items()
            },
            "Christoffersen LR": independence(excess[:, day] > 0).statistic,
            "Average VaR": stock.average(model),
            "Average shortfall": stock.investment * mean_excess(excess),
        }
    return columns


def _backtest(study: Study, title: str, models: Sequence[str], contrasts: Any, more: str) -> Table:
    panels = {
        name: by_column(
            _backtest_columns(a, models, contrasts) | _backtest_columns(b, models, contrasts)
        )
        for name, (a, b) in pairs(study).items()
    }
    origins, days = next(stocks(study)).excess(NORMAL).shape
    note = (
        f"{origins} origins x {days} days = {origins * days:,} trials, on "
        f"${study.settings['investment']:,.0f}. {STAR} The trials overlap, so that test is not "
        f"valid. Christoffersen's independence test uses the {study.settings['independence_day']} "
        f"day of each window. Shortfall is the mean excess over VaR, not ES. {more}"
    )
    return make_table(title, panels, note.strip(), FORMATS, captions=captions(study))


def table3(study: Study) -> Table:
    """Table 3: the three models, each held against the 125 days after its origin.

    Section 6, equations 1, 7 and 8.
    """
    return _backtest(study, "Table 3. Backtests of the three models", PLAIN, CONTRASTS, "")


def table4(study: Study) -> Table:
    """Table 4: Table 3's two parametric models again, with GARCH volatility.

    Section 7, equations 7 and 8.
    """
    models = tuple(WITH_GARCH.values())
    flagged = {
        stock.label: (
            (stock.forecasts[models[0]]["flag"].iloc[: len(stock.excess(NORMAL))] != "").sum()
        )
        for stock in stocks(study)
    }
    more = (
        f"Volatility is GARCH's {study.settings['garch_volatility']} one, on a growing window."
        " Origins where the fit has none, and the window's standard deviation is used:"
        f" {', '.join(f'{label} {count}' for label, count in flagged.items())}."
    )
    title = "Table 4. Backtests with GARCH(1,1) volatility"
    return _backtest(study, title, models, {"Z (N-J)": models}, more)


def table5(study: Study) -> Table:
    """Table 5: the capital that Basel II would require under each model.

    Section 8, equations 9 and 10.
    """

    def column(stock: Stock, model: str) -> dict[str, Any]:
        capital = stock.capital(model)
        return {"Average MCR": capital.mean()} | {
            row: ztest(capital, stock.capital(other), usevar="unequal")[0] if own == model else None
            for row, (own, other) in CONTRASTS.items()
        }

    panels = {
        name: by_column({(s.label, model): column(s, model) for s in pair for model in PLAIN})
        for name, pair in pairs(study).items()
    }
    note = (
        f"Equations 9 and 10 with a multiplier of {study.settings['capital_multiplier']:g}, over "
        f"{len(next(stocks(study)).capital(NORMAL))} days. {STAR} It treats overlapping averages "
        "as independent."
    )
    title = "Table 5. Minimum capital requirement (MCR)"
    return make_table(title, panels, note, FORMATS, captions=captions(study))


def text(study: Study) -> Table:
    """The correlations under Table 2, and the counts of days in sections 6 and 8."""
    rows = {}
    for name, (first, second) in pairs(study).items():
        r, _, count = correlation(first.windows["transformed"], second.windows["transformed"])
        rows[f"Panel {name} transformed correlation"] = r
        rows[f"Panel {name} t statistic"] = r * np.sqrt((count - 2) / (1 - r**2))
    stock = next(stocks(study))
    counts = {
        "Backtest windows": len(stock.excess(NORMAL)),
        "Trials": stock.excess(NORMAL).size,
        "Days of capital": len(stock.capital(NORMAL)),
    }
    note = "The correlations under Table 2 use each day's return, transformed in its own window."
    frame = pd.Series(rows | counts).to_frame("Value")
    return make_table("Results given in the text", frame, note, dict.fromkeys(counts, COUNT))
