"""Forecast and backtest every model on one series."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from tailvar.backtest import basel
from tailvar.backtest.evaluate import evaluate
from tailvar.backtest.ranking import confidence_set_pvalues
from tailvar.backtest.results import Evaluation
from tailvar.backtest.rolling import rolling
from tailvar.data.returns import to_returns
from tailvar.errors import InputError
from tailvar.studies.study import Settings

BASELINE = "normal"
BASEL_LEVEL = 0.99
# Prakash et al. fit their transforms to 100 days, so that pair is also run at that window.
TRANSFORMS, PAPERS_WINDOW = "manly-jd", 100
TESTS = (
    "binomial", "independence", "conditional_coverage", "dynamic_quantile",
    "mcneil_frey", "acerbi_szekely_z2", "nolde_ziegel",
)  # fmt: skip


def stride_of(model: str, settings: Settings) -> int:
    """Strides are given by shape, and hold under any filter."""
    without_filter = model.split("+")[-1]
    shape = without_filter.split("(")[0]
    return int(settings["strides"].get(shape, 1))


def at_papers_window(model: str) -> str:
    return f"{model}, {PAPERS_WINDOW} days"


def _returns(prices: pd.Series, settings: Settings) -> pd.Series:
    """Per-cent log returns from one window before the first day that is scored."""
    returns = 100 * to_returns(prices)
    entry = next(entry for entry in settings["series"] if entry["name"] == prices.name)
    start = entry.get("start")
    days_before = int((returns.index < start).sum()) if start else 0
    first = max(0, days_before - settings["window"])
    returns = returns.iloc[first:]
    if len(returns) < settings["window"] + basel.BACKTEST_DAYS:
        raise InputError(
            f"{prices.name} needs {basel.BACKTEST_DAYS} returns after the first window"
        )
    return returns


def _basel(forecasts: pd.DataFrame) -> dict[str, float]:
    """The shares of days in the green and red zones, and the mean capital charge."""
    var = forecasts["var"].to_numpy()
    hits = -forecasts["return"].to_numpy() > var
    factor = basel.multiplier(basel.yearly_exceptions(hits))
    return {
        "green": float(np.mean(factor == basel.MULTIPLIERS[0])),
        "red": float(np.mean(factor == basel.MULTIPLIERS[-1])),
        "capital": float(basel.capital_charges(hits, var).mean()),
    }


def _measures(result: Evaluation) -> dict[str, Any]:
    return {
        "days": result.observations,
        "exceptions": result.exceptions,
        "flagged": result.flagged,
        "infinite_es": int(np.isinf(result.forecasts["es"]).sum()),
        **result.tests["calibrated_pvalue"].reindex(TESTS),
        **result.scores.reindex(["quantile", "fz0"]),
        **(_basel(result.forecasts) if result.level == BASEL_LEVEL else {}),
    }


def _crises(result: Evaluation, settings: Settings) -> dict[str, float]:
    found: dict[str, float] = {}
    for crisis in settings["crises"]:
        days = result.forecasts.loc[crisis["start"] : crisis["end"]]
        found[f"days {crisis['name']}"] = len(days)
        found[f"exceptions {crisis['name']}"] = (-days["return"] > days["var"]).sum()
        found[f"quantile {crisis['name']}"] = result.losses["quantile"][days.index].mean()
    return found


def _at_level(
    forecasts: Mapping[str, pd.DataFrame], level: float, settings: Settings
) -> pd.DataFrame:
    """A row for each model: its own measures, and its p-value in each confidence set."""
    seed = settings["seed"]
    results = {model: evaluate(frame, level, seed=seed) for model, frame in forecasts.items()}
    rows = {model: _measures(r) | _crises(r, settings) for model, r in results.items()}
    frame = pd.DataFrame.from_dict(rows, orient="index")
    for score in settings["scores"]:
        # A model without a finite ES has no FZ0 loss, and takes no part in that set.
        scored = {model: r.losses[score] for model, r in results.items() if score in r.losses}
        frame[f"mcs_{score}"] = confidence_set_pvalues(pd.DataFrame(scored), seed)
    return frame


def fit(prices: pd.Series, settings: Settings) -> dict[str, pd.DataFrame]:
    """`measures` has a row for each level and model; `paths` has each day's 99% VaRs and return."""
    returns = _returns(prices, settings)
    window, levels = settings["window"], settings["levels"]
    strides = {model: stride_of(model, settings) for model in settings["models"]}
    found: dict[str, pd.DataFrame] = {}
    for stride in set(strides.values()):
        together = [model for model in strides if strides[model] == stride]
        found |= rolling(returns, together, window, levels, stride=stride)
    forecasts = {model: found[model] for model in strides}
    by_level = {level: _at_level(forecasts, level, settings) for level in levels}
    paths = pd.DataFrame({model: frame[BASEL_LEVEL]["var"] for model, frame in forecasts.items()})
    if TRANSFORMS in forecasts:
        for model in (BASELINE, TRANSFORMS):
            short = rolling(returns, model, PAPERS_WINDOW, BASEL_LEVEL, es=False)
            paths[at_papers_window(model)] = short["var"]
    paths["return"] = returns
    return {"measures": pd.concat(by_level, names=["level", "model"]), "paths": paths}
