"""Fit one series of a study. Nothing here imports a writer or a plot."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import pandas as pd

from tailvar.pipeline.job import step


def load_prices(path: str) -> pd.Series:
    return pd.read_parquet(path).iloc[:, 0]


def load_fits(folder: str) -> dict[str, pd.DataFrame]:
    return {file.stem: pd.read_parquet(file) for file in sorted(Path(folder).glob("*.parquet"))}


@step
def fit_series(job: Any, fit: Callable[..., dict[str, pd.DataFrame]]) -> None:
    """`fit` takes the prices and the settings, and then any companions that the rule lists."""
    companions = map(load_prices, job.input.get("companions", []))
    frames = fit(load_prices(job.input.prices), job.params.settings, *companions)
    folder = Path(job.output[0])
    folder.mkdir(parents=True, exist_ok=True)
    for name, frame in frames.items():
        frame.to_parquet(folder / f"{name}.parquet")
