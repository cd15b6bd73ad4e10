"""Everything that is fitted to one stock."""

import warnings

import numpy as np
import pandas as pd
from numpy.lib.stride_tricks import sliding_window_view

from tailvar.errors import TailvarWarning
from tailvar.models.base import Array
from tailvar.models.moments import moments
from tailvar.models.shapes.manly_jd import Transformed
from tailvar.studies.prakash.design import PLAIN, WITH_GARCH, Design
from tailvar.studies.study import Settings

BOOTSTRAP_GARCH_STRIDE = 20


def _forecasts(design: Design, returns: Array) -> tuple[pd.DataFrame, pd.DataFrame]:
    plain = {model: design.forecasts(returns, model) for model in PLAIN}
    readings = design.garch_volatility(returns[None], len(returns) - design.window + 1)
    frames = dict(plain)
    for reading, (volatility, flags) in readings.items():
        for model, name in WITH_GARCH.items():
            base = plain[model]
            frame = base[["var", "es"]].apply(
                lambda risk, v=volatility[0]: design.with_volatility(returns, risk.to_numpy(), v)
            )
            frames[f"{name}, {reading}"] = frame.assign(
                flag=base["flag"].mask(flags[0] != "", flags[0])
            )
    for name in WITH_GARCH.values():
        frames[name] = frames[f"{name}, {design.settings['garch_volatility']}"]
    volatility_frame = pd.DataFrame({reading: value[0] for reading, (value, _) in readings.items()})
    return pd.concat(frames, axis=1), volatility_frame


def _windows(design: Design, returns: Array) -> pd.DataFrame:
    """Normality before and after the transforms, and each day's own transformed return."""
    windows = sliding_window_view(returns, design.window)
    transformed = Transformed(windows)
    return pd.DataFrame(
        {
            "raw_pvalue": moments(windows).jarque_bera_pvalue,
            "transformed_pvalue": moments(transformed.after_both).jarque_bera_pvalue,
            "transformed": transformed.after_both[:, -1],
            "score": (transformed.after_both[:, -1] - transformed.centre) / transformed.spread,
            "deviation": transformed.deviation,
        }
    )


def _bootstrap(design: Design, returns: Array) -> pd.DataFrame:
    """Exception counts of the whole design, refitted on stationary-bootstrap resamples."""
    from arch.bootstrap import StationaryBootstrap

    settings = design.settings
    blocks = StationaryBootstrap(round(len(returns) ** 0.5), returns, seed=settings["seed"])
    samples = np.array([data[0] for data, _ in blocks.bootstrap(settings["bootstrap_draws"])])
    origins = len(returns) - design.window - settings["backtest_days"] + 1
    readings = design.garch_volatility(samples, origins, BOOTSTRAP_GARCH_STRIDE)
    volatility = readings[settings["garch_volatility"]][0]
    counts: dict[str, list[int]] = {}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", TailvarWarning)  # flagged windows follow the usual rule
        for sample, garch in zip(samples, volatility, strict=True):
            for model, name in WITH_GARCH.items():
                var = design.forecasts(sample[: design.window + origins - 1], model, es=False)[
                    "var"
                ].to_numpy()
                for key, risk in ((model, var), (name, design.with_volatility(sample, var, garch))):
                    counts.setdefault(key, []).append(int((design.excess(sample, risk) > 0).sum()))
    return pd.DataFrame(counts)


def fit(prices: pd.Series, settings: Settings) -> dict[str, pd.DataFrame]:
    design = Design.of(str(prices.name), settings)
    returns = design.returns(prices)
    values, closes = returns.to_numpy(), returns.index[design.window - 1 :]
    forecasts, volatility = _forecasts(design, values)
    return {
        "forecasts": forecasts.set_axis(closes),
        "volatility": volatility.set_axis(closes),
        "windows": _windows(design, values).set_axis(closes),
        "bootstrap": _bootstrap(design, values),
    }
