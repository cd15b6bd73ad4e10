"""Tables 1 to 5, and the measures that the paper describes without reporting."""

from collections.abc import Callable
from typing import Any

import pandas as pd

from tailvar.backtest import basel as rules
from tailvar.backtest import coverage, scores
from tailvar.backtest.outcome import chi_square
from tailvar.backtest.record import Record, check_record
from tailvar.exhibits.study import Study
from tailvar.exhibits.table import COUNT, Table, by_row, make_table
from tailvar.models.estimate import estimate
from tailvar.models.moments import moments
from tailvar.models.position import money_loss
from tailvar.papers.samanta.fit import NORMAL, TAIL_INDEX, bond_returns, methods

TWO_PLACES = "{:.2f}"
FORMATS = dict.fromkeys(("Number", "Failed fits", "Last 250 days"), COUNT) | dict.fromkeys(
    ("p-value", "p, 2 df", "Coverage", "Independence", "Both"), "{:.4f}"
)


def _by_method(
    study: Study,
    title: str,
    note: str,
    measure: Callable[[Record], dict[str, Any]],
    fits: str = "methods",
) -> Table:
    """A row for each method, and the measure's columns for each bond."""
    rows: dict[str, dict[Any, Any]] = {}
    for name in study.prices:
        forecasts = study.fits[name][fits]
        for row in forecasts.columns.unique(0):
            found = measure(check_record(forecasts[row], study.settings["level"]))
            rows.setdefault(row, {}).update({(study.label(name), k): v for k, v in found.items()})
    return make_table(title, by_row(rows), note, FORMATS, TWO_PLACES)


def _violations(record: Record) -> dict[str, Any]:
    return {"Number": record.hits.sum(), "Per cent": 100 * record.hits.mean()}


def table1(study: Study) -> Table:
    rows = {}
    for name, prices in study.prices.items():
        m = moments(bond_returns(prices, study.settings))
        rows[study.label(name)] = {
            ("Skewness", "Measure"): m.skewness,
            ("Skewness", "Chi-square"): m.skewness_statistic,
            ("Skewness", "p-value"): chi_square(m.skewness_statistic, 1).pvalue,
            ("Excess kurtosis", "Measure"): m.excess_kurtosis,
            ("Excess kurtosis", "Chi-square"): m.kurtosis_statistic,
            ("Excess kurtosis", "p-value"): chi_square(m.kurtosis_statistic, 1).pvalue,
            ("Jarque-Bera", "Chi-square"): m.jarque_bera,
            ("Jarque-Bera", "p-value"): m.jarque_bera_pvalue,
        }
    return make_table("Table 1. Tests of normality", by_row(rows), "", FORMATS, TWO_PLACES)


def table2(study: Study) -> Table:
    note = f"One-day VaR at {100 * study.settings['level']:g}%, in per cent."
    return _by_method(study, "Table 2. VaR for the last day", note, lambda r: {"VaR": r.var[-1]})


def table3(study: Study) -> Table:
    days = study.settings["observations"] - study.settings["window"]
    note = f"{days} days, each forecast from the {study.settings['window']} before it."
    return _by_method(study, "Table 3. VaR violations", note, _violations)


def table4(study: Study) -> Table:
    def measure(record: Record) -> dict[str, Any]:
        statistic, pvalue = coverage.kupiec(record.hits, record.probability)
        as_printed = chi_square(statistic, 2).pvalue
        return {
            "Per cent": 100 * record.hits.mean(),
            "LR": statistic,
            "p-value": pvalue,
            "p, 2 df": as_printed,
        }

    note = "The p-value has the test's one degree of freedom. The paper prints the one with two."
    return _by_method(study, "Table 4. Kupiec's test", note, measure)


def table5(study: Study) -> Table:
    def measure(record: Record) -> dict[str, Any]:
        return {"Loss": scores.lopez_loss(record.loss, record.var).sum()}

    note = "Equation 9, summed over the days, with returns in per cent."
    return _by_method(study, "Table 5. Lopez's loss function", note, measure)


def christoffersen(study: Study) -> Table:
    def measure(record: Record) -> dict[str, Any]:
        return {
            "Coverage": coverage.kupiec(record.hits, record.probability).pvalue,
            "Independence": coverage.independence(record.hits).pvalue,
            "Both": coverage.conditional_coverage(record.hits, record.probability).pvalue,
            "Failed fits": record.flagged,
        }

    return _by_method(study, "Christoffersen's three tests: p-values", "", measure)


def losses(study: Study) -> Table:
    cost = study.settings["cost_of_capital"]

    def measure(record: Record) -> dict[str, Any]:
        return {
            "Regulatory": scores.regulatory_loss(record.loss, record.var).sum(),
            "Firm": scores.firm_loss(record.loss, record.var, cost).sum(),
        }

    note = (
        f"Equations 10 and 11, summed. The paper gives no cost of capital; ours is {cost:g} a day."
    )
    return _by_method(study, "The regulatory and the firm's loss", note, measure)


def basel(study: Study) -> Table:
    def measure(record: Record) -> dict[str, Any]:
        light = rules.traffic_light(record.loss, record.var, record.probability)
        charge = {"Multiplier": light.multiplier or "n/a", "Capital": light.capital or "n/a"}
        return {"Last 250 days": light.exceptions, "Zone": light.zone, **charge}

    note = "Capital is on 10-day VaR, in per cent of the position, for the last day."
    return _by_method(study, "Basel multiplier and capital charge", note, measure)


def hill_threshold(study: Study) -> Table:
    def measure(record: Record) -> dict[str, Any]:
        lopez = scores.lopez_loss(record.loss, record.var).sum()
        return {**_violations(record), "Last VaR": record.var[-1], "Lopez": lopez}

    note = "Each row is the share of the window that is taken as its tail."
    return _by_method(study, "Sensitivity to Hill's threshold", note, measure, "thresholds")


def horizons(study: Study) -> Table:
    settings, panels = study.settings, {}
    level, days = settings["level"], settings["horizon"]
    for name, prices in study.prices.items():
        window = bond_returns(prices, settings).iloc[-settings["window"] - 1 : -1]
        rows: dict[str, dict[Any, float]] = {row: {} for row in methods(settings)}
        for position in ("long", "short"):
            for row, model in methods(settings).items():
                scaling = "tail-index" if row == TAIL_INDEX else "sqrt"
                one = estimate(window, model, level, position=position).var
                many = estimate(
                    window, model, level, position=position, horizon=days, scaling=scaling
                ).var
                absolute = money_loss(many / 100, prices.iloc[-2], "log", position)
                columns = {"1 day": one, f"{days} days": many, "Absolute": absolute}
                rows[row] |= {(position.capitalize(), k): v for k, v in columns.items()}
        panels[study.label(name)] = by_row(rows)
    note = (
        "Relative VaR for the last day, in per cent. The tail index scales by the index's root of "
        f"the horizon and the rest by the square root (equation 1). Absolute VaR is the {days}-day "
        "loss on one unit at the previous close."
    )
    return make_table("Horizons and positions", panels, note, default=TWO_PLACES)


def text(study: Study) -> Table:
    forecasts = next(iter(study.fits.values()))["methods"][NORMAL]
    frame = pd.Series({"Backtest days": len(forecasts)}).to_frame("Value")
    return make_table("Results given in the text", frame, default=COUNT)
