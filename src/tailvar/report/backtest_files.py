"""What `tailvar backtest --out` writes."""

import re
from collections.abc import Iterable
from pathlib import Path

import pandas as pd

from tailvar.backtest.results import Evaluation, Standings
from tailvar.errors import InputError
from tailvar.files import replacing, write_text

KEY = (
    "Loss is the quantile loss, with the best at 100. Best set: in the 90% model confidence set.\n"
    "Verdicts test the number of exceptions, their independence and ES, together at 5%."
)


def _forecast_files(folder: Path, models: Iterable[str]) -> dict[str, Path]:
    """Only a model's letters and digits reach a file name, and no name from the data does."""
    files: dict[str, Path] = {}
    for model in models:
        stem = f"forecasts-{re.sub(r'[^a-z0-9.+]+', '-', model.lower()).strip('-')}"
        while folder / f"{stem}.csv" in files.values():
            stem += "-again"
        files[model] = folder / f"{stem}.csv"
    return files


def check_folder(folder: Path, models: Iterable[str], source: Path | None) -> None:
    """Refuse before the work is done."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"--out must be a folder, and {folder} is a file.")
    for path in (
        *_forecast_files(folder, models).values(),
        folder / "tests.csv",
        folder / "report.html",
    ):
        if source and path.exists() and path.samefile(source):
            raise InputError(
                f"{path} is the input, and would be overwritten. Choose another --out."
            )


def ranked_rows(standings: Standings) -> tuple[list[str], list[list[str]]]:
    rows, best = [], standings.ranking["score"].min()
    for model, row in standings.ranking.iterrows():
        result = standings.results[str(model)]
        rows.append(
            [
                str(model),
                f"{result.exceptions} / {result.expected:.0f}",
                f"{100 * row['score'] / best:.0f}" if best > 0 else "n/a",
                "yes" if row["mcs_pvalue"] > 0.1 else "no",
                result.basel.zone if result.basel else "",
                result.verdict,
            ]
        )
    return ["Model", "Exceptions / expected", "Loss", "Best set", "Basel zone", "Verdict"], rows


def _write_forecasts(result: Evaluation, path: Path) -> None:
    frame = result.forecasts
    numbers = frame.drop(columns="flag").assign(
        level=result.level, flagged=(frame["flag"] != "") * 1
    )
    with replacing(path) as scratch:
        dated = isinstance(frame.index, pd.DatetimeIndex)
        numbers.to_csv(scratch, index_label="date" if dated else "row", lineterminator="\n")


def _page(title: str, design: str, standings: Standings, fractions: bool) -> str:
    from tailvar.exhibits.plots import var_against_returns
    from tailvar.exhibits.style import as_png, panels, styled
    from tailvar.report.html import data_uri, render

    sections = []
    for model in standings.ranking.index:
        result = standings.results[model]
        with styled():
            figure, ((ax,),) = panels(1, 1, 2.8)
            var_against_returns(ax, result.forecasts, result.level, fractions)
            sections.append({"model": model, "result": result, "plot": data_uri(as_png(figure))})
    header, rows = ranked_rows(standings)
    return render(
        "backtest.html",
        title=title,
        design=design,
        header=header,
        rows=rows,
        key=KEY,
        sections=sections,
    )


def write_backtest(
    folder: Path, title: str, design: str, standings: Standings, fractions: bool
) -> None:
    from tailvar.exhibits.writers import write_csv

    tests = pd.concat(
        {model: result.tests for model, result in standings.results.items()}, names=["model"]
    )
    page = _page(title, design, standings, fractions)
    try:
        for model, path in _forecast_files(folder, standings.results).items():
            _write_forecasts(standings.results[model], path)
        write_csv(tests.reset_index(), folder / "tests.csv")
        write_text(folder / "report.html", page)
    except OSError as error:
        raise InputError(f"cannot write to {folder}: {error.strerror}.") from None
