"""A portfolio with fixed weights, rebalanced every day."""

import math
from collections.abc import Sequence

import numpy as np
import pandas as pd

from tailvar.errors import InputError, warn


def parse_weights(text: str) -> tuple[list[str] | None, list[float]]:
    """Columns and weights from "A=0.6,B=0.4", or no columns from "0.6,0.4"."""
    parts = [part.rpartition("=") for part in text.split(",")]
    names = [name.strip() for name, _, _ in parts]
    try:
        weights = [float(weight) for _, _, weight in parts]
    except ValueError:
        weights = [math.nan]
    if not all(map(math.isfinite, weights)) or any(names) != all(names):
        raise InputError(f"write --weights as A=0.6,B=0.4 or as 0.6,0.4, not as {text!r}.")
    return (names if all(names) else None), weights


def portfolio_returns(assets: pd.DataFrame, weights: Sequence[float], kind: str) -> pd.Series:
    """Simple returns add across assets and log returns do not, so the sum is of simple ones."""
    if len(weights) != assets.shape[1]:
        raise InputError(
            f"--weights has {len(weights)} numbers for {assets.shape[1]} columns. Give one for"
            " each, or name the columns as in A=0.6,B=0.4."
        )
    if not assets.columns.is_unique:
        raise InputError("--weights names the same column twice.")
    if sum(map(abs, weights)) > 20:
        raise InputError("--weights are fractions of the portfolio, such as 0.6, not percentages.")
    if not math.isclose(sum(weights), 1, abs_tol=1e-3):
        warn([f"The weights add up to {sum(weights):g}, so the rest is held as cash."])
    values = assets.to_numpy()
    simple = (np.expm1(values) if kind == "log" else values) @ np.array(weights)
    if kind == "log" and (simple <= -1).any():
        day = assets.index[(simple <= -1).argmax()]
        raise InputError(f"the portfolio loses everything at {day}, so use --kind simple.")
    return pd.Series(np.log1p(simple) if kind == "log" else simple, assets.index)
