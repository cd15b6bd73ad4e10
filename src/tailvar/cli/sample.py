"""From the command line's arguments to a series of returns."""

import re
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from tailvar.cli import note
from tailvar.data.packaged import example_prices
from tailvar.data.portfolio import parse_weights, portfolio_returns
from tailvar.data.reader import read_assets
from tailvar.data.reader.options import options_from, quoted
from tailvar.data.reader.table import OUTSIDE, Reading, within_range
from tailvar.data.returns import to_returns
from tailvar.errors import InputError
from tailvar.models.base import require_choice
from tailvar.models.registry import parse_model

DEFAULT_MODELS = (
    "normal",
    "historical",
    "t",
    "manly-jd",
    "hill",
    "riskmetrics",
    "garch+t",
    "garch+historical",
    "garch+manly-jd",
)
# Daily returns that vary more than this cannot be fractions.
LARGEST_FRACTION = 0.1


@dataclass(frozen=True)
class Sample:
    """`fractions` is False for a file of returns in a unit that we were not told."""

    name: str
    returns: pd.Series
    fractions: bool

    @property
    def period(self) -> str:
        days = self.returns.index
        dated = isinstance(days, pd.DatetimeIndex)
        return f", {days[0]:%Y-%m-%d} to {days[-1]:%Y-%m-%d}" if dated else ""


def report(reading: Reading) -> None:
    names = ", ".join(map(quoted, reading.frame.columns))
    note(
        f"Using the column{'s' * (reading.frame.shape[1] > 1)} {names}: {len(reading.frame):,}"
        " rows."
    )
    if reading.dropped[OUTSIDE]:
        note(f"Left out {reading.dropped[OUTSIDE]:,} row(s) {OUTSIDE}.")
    for text in reading.notes:
        note(text)


def _example(arguments: Any) -> Sample:
    if arguments.returns or arguments.weights or arguments.column:
        raise InputError(
            "--example is one series of prices: leave out --returns, --weights and --column."
        )
    prices = example_prices()
    prices = prices[
        np.broadcast_to(
            within_range(prices.index.to_numpy(), options_from(vars(arguments))), len(prices)
        )
    ]
    return Sample("S&P 500", to_returns(prices, arguments.kind), fractions=True)


def _are_fractions(reading: Reading) -> bool:
    headed_per_cent = re.search("%|pct|per ?cent", " ".join(reading.frame.columns), re.IGNORECASE)
    too_large = (reading.frame.std() > LARGEST_FRACTION).any()
    return reading.had_per_cent_signs or not (headed_per_cent or too_large)


def load_sample(arguments: Any) -> Sample:
    require_choice("--kind", arguments.kind, ("log", "simple"))
    if arguments.example == (arguments.file is not None):
        raise InputError("give a FILE, or --example to use the packaged S&P 500 prices.")
    if arguments.weights and arguments.column:
        raise InputError("--weights chooses the columns, so leave out --column.")
    if arguments.percent and not arguments.returns:
        raise InputError("--percent describes a file of returns, so it needs --returns.")
    if arguments.example:
        return _example(arguments)
    columns, weights = (
        parse_weights(arguments.weights) if arguments.weights else ([arguments.column], None)
    )
    reading = read_assets(
        arguments.file, columns, options_from(vars(arguments)), returns=arguments.returns
    )
    report(reading)
    if arguments.returns:
        assets = reading.frame / (
            100 if arguments.percent and not reading.had_per_cent_signs else 1
        )
    else:
        assets = pd.concat(
            [to_returns(p, arguments.kind) for _, p in reading.frame.items()], axis=1
        )
    fractions = not arguments.returns or arguments.percent or _are_fractions(reading)
    if not fractions and (weights or getattr(arguments, "value", None)):
        raise InputError(
            "the returns do not seem to be fractions. If they are in per cent, add --percent."
        )
    if weights:
        return Sample(
            f"{arguments.file.name}, portfolio",
            portfolio_returns(assets, weights, arguments.kind),
            True,
        )
    return Sample(f"{arguments.file.name}, {assets.columns[0]}", assets.iloc[:, 0], fractions)


def chosen_models(asked: list[str] | None, days: int) -> list[str]:
    """Those asked for, or the default ones that so many returns can support."""
    if asked:
        return list(dict.fromkeys(asked))
    usable = [name for name in DEFAULT_MODELS if parse_model(name).minimum_returns <= days]
    if usable and len(usable) < len(DEFAULT_MODELS):
        note(
            f"{days} returns are too few for"
            f" {', '.join(m for m in DEFAULT_MODELS if m not in usable)}."
        )
    return usable or [DEFAULT_MODELS[0]]
