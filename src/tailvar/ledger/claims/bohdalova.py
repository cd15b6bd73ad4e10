"""The conclusions of Bohdalová and Greguš."""

from collections.abc import Iterator

from tailvar.exhibits.table import Panel
from tailvar.ledger.claims.claim import Claim, Tables, all_or_none, every, listing, span
from tailvar.ledger.printed import Paper


def _fits_best(panel: Panel, model: str) -> Claim:
    fits = panel.frame
    compared = fits.drop("t mixture")
    winners = [compared[column].idxmin() for column in ("BIC", "Statistic")]
    return Claim(
        f"Of the three distributions, the {model} fits {panel.name} best.",
        "Holds if it has the lowest BIC and the lowest Cramér-von Mises statistic; fails if"
        " neither.",
        f"Lowest BIC: {winners[0]}. Lowest statistic: {winners[1]}. Its bootstrap p-value is"
        f" {fits.loc[model, 'p, bootstrap']:.3f}, against"
        f" {fits.loc[model, 'p, known parameters']:.3f} with the parameters taken as known. Not"
        f" rejected at 5% by the bootstrap: {listing(fits.index[fits['p, bootstrap'] >= 0.05])}.",
        all_or_none(winner == model for winner in winners),
    )


def _printed_gap(printed: Paper) -> float:
    """The paper's own largest gap between a Monte Carlo VaR and its parametric one, in per cent."""
    return max(
        100
        * abs(
            number.value
            / printed[cell._replace(column=cell.column.replace("Monte Carlo", "Parametric"))].value
            - 1
        )
        for cell, number in printed.items()
        if number.kind == "simulated"
    )


def claims(tables: Tables, printed: Paper) -> Iterator[Claim]:
    for panel, model in zip(
        tables["goodness_of_fit"].panels, ("Student t", "Normal mixture"), strict=True
    ):
        yield _fits_best(panel, model)
    risk = tables["table4_corrected"].stacked()
    exact, simulated, error, root, ar1, paths, paths_error = (column for _, column in risk.items())
    gaps = (simulated - exact).abs()
    yield Claim(
        "Monte Carlo VaR agrees with parametric VaR.",
        "Holds if every one-day pair is within 5% or three standard errors, and fails otherwise.",
        f"Our {len(gaps)} pairs differ by at most {100 * (gaps / exact).max():.1f}%, or"
        f" {(gaps / error).max():.1f} standard errors; the paper's differ by up to"
        f" {_printed_gap(printed):.1f}%. This is true by construction given enough draws, so it"
        " checks the arithmetic and not the model.",
        every((gaps <= 0.05 * exact) | (gaps <= 3 * error)),
    )
    rho = tables["table1"].stacked().xs("Autocorrelation", level="row")
    change = (100 * (ar1 / root - 1)).loc[rho.index[rho["Estimate"] < 0]]
    yield Claim(
        "Negative autocorrelation lowers multi-day VaR.",
        "Holds if equation 4 lowers VaR wherever the autocorrelation is negative; fails if"
        " nowhere.",
        f"This is true by construction of equation 4, and changes VaR by {span(change, unit='%')}."
        f" The autocorrelations are {span(rho['Estimate'], '.3f')}, and"
        f" {(rho['Test statistic'].abs() > 1.96).sum()} of {len(rho)} are significant at 5%.",
        all_or_none(change < 0),
    )
    miss = 100 * (root / paths - 1)
    low, high = (", ".join(label) for label in (miss.idxmin(), miss.idxmax()))
    yield Claim(
        "The square root of time is adequate for multi-day VaR.",
        "Holds if it is within 10% or three standard errors of summed daily paths for every fitted "
        "distribution, and fails otherwise.",
        f"It is off by {miss.min():+.0f}% ({low}) to {miss.max():+.0f}% ({high}), and by more than "
        f"10% in {(miss.abs() > 10).sum()} of {len(miss)} cases.",
        every((miss.abs() <= 10) | ((root - paths).abs() <= 3 * paths_error)),
    )
