"""Fit a study's series, and make its tables and figures."""

from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import Any

import pandas as pd

from tailvar.exhibits.study import Study
from tailvar.exhibits.table import save_tables
from tailvar.exhibits.writers import DATA_MEANINGS, data_statement, write_table
from tailvar.pipeline.studies import STUDIES


def _prices(path: str) -> pd.Series:
    return pd.read_parquet(path).iloc[:, 0]


def _module(study: str, name: str) -> Any:
    return import_module(f"{STUDIES[study].package}.{name}")


def load_study(job: Any) -> Study:
    prices = {Path(path).stem: _prices(path) for path in job.input.prices}
    fits = {
        Path(folder).name: {file.stem: pd.read_parquet(file) for file in Path(folder).iterdir()
                            if file.suffix == ".parquet"}
        for folder in job.input.fits
    }  # fmt: skip
    return Study(job.params.settings, prices, job.params.specs, fits)


def data_label(study: Study) -> str:
    """That of the series furthest from the paper's own."""
    return max((spec["data"] for spec in study.specs.values()), key=list(DATA_MEANINGS).index)


def fit(job: Any) -> None:
    frames = _module(job.wildcards.study, "fit").fit(_prices(job.input.prices), job.params.settings)
    folder = Path(job.output[0])
    folder.mkdir(parents=True, exist_ok=True)
    for name, frame in frames.items():
        frame.to_parquet(folder / f"{name}.parquet")


def tables(job: Any) -> None:
    study, module = load_study(job), _module(job.params.study, "tables")
    made = {}
    for name in STUDIES[job.params.study].tables:
        table = getattr(module, name)(study)
        made[name] = replace(table, data=table.data or data_label(study))
        write_table(made[name], Path(job.output.tables[0]).with_name(name))
    save_tables(made, Path(job.output.stored))


def figures(job: Any) -> None:
    from tailvar.exhibits.style import add_footer, styled, write_figure

    study, module = load_study(job), _module(job.params.study, "figures")
    with styled():
        for path in map(Path, job.output.png):
            figure = getattr(module, path.stem)(study)
            if not figure.get_gid():  # a figure drawn from formulas alone says so there
                add_footer(figure, data_statement(data_label(study)))
            write_figure(figure, path)
