"""The cells of Tables 3 to 5 for one stock, with whichever slips are on."""

import numpy as np

from tailvar.backtest.coverage import independence, two_proportion_z
from tailvar.studies.prakash import slips
from tailvar.studies.prakash.design import HISTORICAL, NORMAL, TRANSFORMED
from tailvar.studies.prakash.overlapping import mean_excess
from tailvar.studies.prakash.stock import Stock


def trials(stock: Stock) -> int:
    return int(stock.design.origins * stock.design.settings["backtest_days"])


def _with_an_extra_origin(stock: Stock, model: str) -> int:
    """The sample ends a day before that origin's window does, so its last day is no exception."""
    padded = np.append(stock.returns.to_numpy(), np.inf)
    return int((stock.design.excess(padded, stock.var(model)) > 0).sum())


def counted(stock: Stock, model: str) -> int:
    """The count behind the probability and the Z statistics."""
    on = stock.design.slips
    if slips.EXTRA_ORIGIN in on and model == HISTORICAL:
        return _with_an_extra_origin(stock, model)
    if slips.LAST_ORIGINS_LEFT_OUT in on:
        return int((stock.excess(model)[: -slips.ORIGINS_LEFT_OUT] > 0).sum())
    return stock.exceptions(model)


def count_shown(stock: Stock, model: str) -> int:
    if slips.EXTRA_ORIGIN in stock.design.slips:
        return _with_an_extra_origin(stock, model)
    return counted(stock, model)


def proportion_z(stock: Stock, first: str, second: str) -> float:
    """Equations 7 and 8. The slip takes the variance of the model that is further to the left."""
    counts = counted(stock, first), counted(stock, second)
    if slips.ONE_MODELS_VARIANCE not in stock.design.slips:
        return two_proportion_z(*counts, trials(stock))
    leftmost = second if second == HISTORICAL else first
    return slips.z_with_one_variance(*counts, counted(stock, leftmost), trials(stock))


def christoffersen(stock: Stock, model: str) -> float:
    """The test of independence, on one day of each backtest window."""
    day = 0 if stock.design.settings["independence_day"] == "first" else -1
    hits, on = stock.excess(model)[:, day] > 0, stock.design.slips
    transformed = model.startswith(TRANSFORMED)
    if slips.EXTRA_CALM_DAY in on and not transformed:
        hits = np.append(False, hits)
    if slips.FIXED_CONSECUTIVE_COUNT in on:
        return slips.independence_with_fixed_count(hits, 2 if transformed else 1)
    return independence(hits).statistic


def shortfall(stock: Stock, model: str) -> float:
    """The mean excess over VaR, in money. The paper does not define its measure."""
    excess = stock.excess(model)
    if slips.SHORTFALL_ON_LAST_DAY in stock.design.slips:
        excess = excess[:, -1:]
    return stock.investment * mean_excess(excess)


def capital_z(stock: Stock, first: str, second: str) -> float:
    """The difference of two models' mean capital, over its standard error."""
    on, varied = stock.design.slips, (first, second)
    if slips.REUSED_STANDARD_ERROR in on and varied == (TRANSFORMED, HISTORICAL):
        varied = (NORMAL, TRANSFORMED)
    ddof = 0 if slips.POPULATION_VARIANCES in on else 1
    variance = sum(stock.capital(model).var(ddof=ddof) for model in varied)
    gaps = stock.capital(first) - stock.capital(second)
    return float(gaps.mean() / np.sqrt(variance / len(gaps)))
