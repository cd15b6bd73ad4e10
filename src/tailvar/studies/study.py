"""Everything that a study's tables and figures are made from."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import pandas as pd

from tailvar.data.returns import to_returns
from tailvar.errors import InputError

Settings = Mapping[str, Any]


@dataclass(frozen=True)
class Study:
    """`prices`, `specs` (from the config) and `fits` (from the study's `fit`) are by series."""

    settings: Settings
    prices: Mapping[str, pd.Series]
    specs: Mapping[str, Settings]
    fits: Mapping[str, Mapping[str, pd.DataFrame]]

    def label(self, name: str) -> str:
        return str(self.specs[name].get("label", name))


def last_returns(prices: pd.Series, count: int, kind: str = "log", end: Any = None) -> pd.Series:
    returns = to_returns(prices.loc[:end], kind)
    if len(returns) < count:
        until = f" up to {end}" if end else ""
        raise InputError(f"{prices.name} has {len(returns)} returns{until}, and {count} are needed")
    return returns.iloc[-count:]
