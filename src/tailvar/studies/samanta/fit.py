"""The ten rolling forecasts for one bond. Returns are log returns in per cent."""

import pandas as pd

from tailvar.backtest.rolling import rolling
from tailvar.studies.study import Settings, last_returns

NORMAL, HISTORICAL, HYPERBOLIC, TAIL_INDEX = "Normal", "Historical", "Hyperbolic", "Tail index"


def methods(settings: Settings) -> dict[str, str]:
    """The paper's rows, and the library's name for each."""
    decays, accumulate = settings["decays"], settings["accumulate"]
    return {
        NORMAL: "normal",
        HISTORICAL: "historical",
        **{
            f"Age-weighted {d:g}": f"age-weighted(decay={d}, accumulate={accumulate})"
            for d in decays
        },
        **{f"RiskMetrics {d:g}": f"riskmetrics(decay={d})" for d in decays},
        HYPERBOLIC: "hyperbolic",
        TAIL_INDEX: f"hill(tail={settings['hill_tail']})",
    }


def bond_returns(prices: pd.Series, settings: Settings) -> pd.Series:
    return 100 * last_returns(prices, settings["observations"])


def fit(prices: pd.Series, settings: Settings) -> dict[str, pd.DataFrame]:
    returns = bond_returns(prices, settings)

    def forecasts(models: dict[str, str]) -> pd.DataFrame:
        window, level = settings["window"], settings["level"]
        return pd.concat(
            {row: rolling(returns, m, window, level) for row, m in models.items()}, axis=1
        )

    thresholds = {f"{100 * tail:g}%": f"hill(tail={tail})" for tail in settings["hill_tails"]}
    return {"methods": forecasts(methods(settings)), "thresholds": forecasts(thresholds)}
