"""The conclusions of Bohdalová and Greguš."""

from collections.abc import Iterator

import pandas as pd

from tailvar.ledger.claim import (
    FAILS,
    HOLDS,
    INCONCLUSIVE,
    OUR_CHECK,
    Claim,
    Tables,
    all_or_none,
    every,
    listing,
    span,
)
from tailvar.ledger.printed import PrintedValues

DATA, RESULTS = "Data and methodology", "Results and discussion"
FITS_BEST = {"BTC/USD": ["Student t"], "EUR/USD": ["Normal mixture"]}
# Of any other series the paper says only that returns have heavier tails than the normal.
HEAVY_TAILED = ["Student t", "Normal mixture"]


def _fits_best(fits: pd.DataFrame, currency: str) -> Claim:
    claimed = FITS_BEST.get(currency, HEAVY_TAILED)
    compared = fits.drop("t mixture")
    by_bic, by_statistic = compared["BIC"].idxmin(), compared["Statistic"].idxmin()
    best = fits.loc[fits.loc[claimed, "BIC"].idxmin()]
    return Claim(
        f"Of the three distributions, the {' or the '.join(claimed)} fits {currency} best.",
        "Holds if it has the lowest BIC and the lowest Cramér-von Mises statistic; fails if"
        " neither.",
        f"Lowest BIC: {by_bic}. Lowest statistic: {by_statistic}. Its bootstrap p-value is"
        f" {best['p, bootstrap']:.3f}, against {best['p, known parameters']:.3f} with the"
        " parameters taken as known. Not rejected at 5% by the bootstrap:"
        f" {listing(fits.index[fits['p, bootstrap'] >= 0.05])}.",
        all_or_none([by_bic in claimed, by_statistic in claimed]),
        DATA,
    )


def _printed_gap(printed: PrintedValues) -> float:
    """The paper's own largest gap between a Monte Carlo VaR and its parametric one, in per cent."""
    gaps = []
    for cell, simulated in printed.items():
        if simulated.kind == "simulated":
            beside = cell._replace(column=cell.column.replace("Monte Carlo", "Parametric"))
            gaps.append(100 * abs(simulated.value / printed[beside].value - 1))
    return max(gaps)


def _over_days(risk: pd.DataFrame, name: str) -> pd.Series:
    """The column "10 days NAME", whatever the horizon."""
    (column,) = [column for column in risk if column.endswith(f" days {name}")]
    return risk[column]


def _simulation_agrees(risk: pd.DataFrame, printed: PrintedValues) -> Claim:
    exact, error = risk["1 day Parametric"], risk["1 day s.e."]
    gaps = (risk["1 day Monte Carlo"] - exact).abs()
    return Claim(
        "Monte Carlo VaR agrees with parametric VaR.",
        "Holds if every one-day pair is within 5% or three standard errors, and fails otherwise.",
        f"Our {len(gaps)} pairs differ by at most {100 * (gaps / exact).max():.1f}%, or"
        f" {(gaps / error).max():.1f} standard errors; the paper's differ by up to"
        f" {_printed_gap(printed):.1f}%. This is true by construction given enough draws, so it"
        " checks the arithmetic and not the model.",
        every((gaps <= 0.05 * exact) | (gaps <= 3 * error)),
        RESULTS,
        by_construction=True,
    )


def _autocorrelation_lowers(risk: pd.DataFrame, moments: pd.DataFrame) -> Claim:
    rho = moments.xs("Autocorrelation", level="row")
    change = 100 * (_over_days(risk, "AR(1)") / _over_days(risk, "Root rule") - 1)
    change = change.loc[rho.index[rho["Estimate"] < 0]]
    return Claim(
        "Negative autocorrelation lowers multi-day VaR.",
        "Holds if equation 4 lowers VaR wherever the autocorrelation is negative; fails if"
        " nowhere.",
        f"This is true by construction of equation 4, and changes VaR by {span(change, unit='%')}."
        f" The autocorrelations are {span(rho['Estimate'], '.3f')}, and"
        f" {(rho['Test statistic'].abs() > 1.96).sum()} of {len(rho)} are significant at 5%.",
        all_or_none(change < 0),
        RESULTS,
        by_construction=True,
    )


def _root_rule(risk: pd.DataFrame) -> Claim:
    root, paths = _over_days(risk, "Root rule"), _over_days(risk, "Summed paths")
    miss = 100 * (root / paths - 1)
    within_error = (root - paths).abs() <= 3 * _over_days(risk, "s.e.")
    low, high = ", ".join(miss.idxmin()), ", ".join(miss.idxmax())
    return Claim(
        "Under the fitted distributions, the root of time gives the VaR of summed independent"
        " days.",
        "Holds if it is within 10% or three standard errors of summed daily paths for every fitted "
        "distribution, and fails otherwise.",
        "The paper assumes the rule, and this compares it with draws from a model, not with data. "
        f"It is off by {miss.min():+.0f}% ({low}) to {miss.max():+.0f}% ({high}), and by more than "
        f"10% in {(miss.abs() > 10).sum()} of {len(miss)} cases.",
        every((miss.abs() <= 10) | within_error),
        "Parametric linear VaR",
        OUR_CHECK,
    )


def _covers_actual_losses(tables: Tables) -> Claim:
    cases = {}
    for panel in tables["actual_losses"].panels:
        fits = tables["goodness_of_fit"].panel(panel.name)
        best = fits.drop("t mixture")["BIC"].idxmin()
        for name, row in panel.frame.iterrows():
            if str(name).startswith(f"{best},"):
                cases[f"{panel.name}, {name}"] = row
    found = pd.DataFrame(cases).T
    ratio, rejected = found["Exceeded (%)"] / found["Promised (%)"], found["Median p-value"] < 0.05
    near = HOLDS if ratio.between(0.5, 2).all() else INCONCLUSIVE
    rates = "; ".join(
        f"{name}: {rate:.1f}%" for name, rate in found["Exceeded (%)"].sort_index().items()
    )
    return Claim(
        "The best-fitting distribution's multi-day VaR is exceeded as often as it promises.",
        "Fails if the median p-value is below 5% for any series and level. Otherwise it holds if"
        " every rate is within a factor of two of its level, and is inconclusive if not.",
        f"Actual losses exceed it at these rates. {rates}. The median p-values are"
        f" {span(found['Median p-value'], '.2f')}. This is in sample, and has little power.",
        FAILS if rejected.any() else near,
        RESULTS,
        OUR_CHECK,
    )


def claims(tables: Tables, printed: PrintedValues) -> Iterator[Claim]:
    for panel in tables["goodness_of_fit"].panels:
        yield _fits_best(panel.frame, panel.name)
    risk = tables["horizon_rules"].stacked()
    yield _simulation_agrees(risk, printed)
    yield _autocorrelation_lowers(risk, tables["table1_corrected"].stacked())
    yield _root_rule(risk)
    yield _covers_actual_losses(tables)
