"""The comparison's tables."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from tailvar.backtest.coverage import paired_pvalue
from tailvar.exhibits.table import COUNT, Format, Table, by_row, make_table
from tailvar.studies.comparison.fit import BASEL_LEVEL, BASELINE, stride_of
from tailvar.studies.comparison.measures import (
    grid,
    holm,
    level_name,
    measures,
    order,
    rejections_by_asset,
)
from tailvar.studies.study import Study

THREE_PLACES = "{:.3f}"
HOLM = (
    "P-values are Holm-adjusted across the series, for each model, level and test. "
    "An empty cell is a test that the forecasts cannot support."
)


def _grids(
    study: Study, title: str, columns: Mapping[str, str], note: str, default: Format = THREE_PLACES
) -> Table:
    frame = measures(study)
    panels = {
        f"{name}, {level_name(level)}": grid(frame, column, level)
        for name, column in columns.items()
        for level in study.settings["levels"]
    }
    formats = {name: "{:.2f}" for name in panels if name.startswith("Exceptions")}
    return make_table(title, panels, note, formats, default)


def ranking(study: Study) -> Table:
    frame, panels = measures(study), {}
    rejected = frame[["binomial", "independence", "mcneil_frey"]] < study.settings["significance"]
    for level in study.settings["levels"]:
        at_level = frame["level"] == level
        models = frame[at_level].groupby("model")
        failures = rejected[at_level].groupby(frame["model"]).sum()
        sets = {
            ("In the set", "FZ0" if score == "fz0" else "Quantile"): (
                models[f"in {score}"].sum().astype(str)
                + " of "
                + models[f"mcs_{score}"].count().astype(str)
            )
            for score in study.settings["scores"]
        }
        columns = {
            ("Against the normal", "Quantile"): models["relative quantile"].mean(),
            ("Against the normal", "FZ0"): models["relative fz0"].mean(skipna=False),
            **sets,
            ("Exceptions", "%"): models["rate"].mean(),
            ("Rejected", "Coverage"): failures["binomial"],
            ("Rejected", "Independence"): failures["independence"],
            ("Rejected", "ES"): failures["mcneil_frey"].where(models["mcneil_frey"].count() > 0),
        }
        panels[level_name(level)] = pd.DataFrame(columns).loc[order(frame)]
    note = (
        f"Means and counts over {frame['series'].nunique()} series. Quantile loss is a ratio to the"
        " normal's and FZ0 a difference from it; lower is better. FZ0 is empty for a model with no"
        " ES, or an infinite one on some day. The set is the"
        f" {level_name(study.settings['confidence_set'])} model confidence set. Rejections are at"
        f" {level_name(study.settings['significance'])}, after Holm's adjustment."
    )
    formats = {"Rejected": COUNT, "Exceptions": "{:.2f}"}
    return make_table("All models, best first", panels, note, formats, THREE_PLACES)


def by_asset(study: Study) -> Table:
    frame = measures(study)
    summaries = {
        "Quantile loss relative to the normal": frame.assign(value=frame["relative quantile"]),
        "Per cent of cases in the confidence set": frame.assign(value=100 * frame["in quantile"]),
    }
    panels = {
        name: (
            rows.pivot_table("value", "model", "asset", sort=False)
            .assign(All=rows.groupby("model")["value"].mean())
            .loc[order(frame)]
        )
        for name, rows in summaries.items()
    }
    at_99 = frame[frame["level"] == BASEL_LEVEL]
    for name, test in (("coverage", "binomial"), ("ES", "mcneil_frey")):
        counts = rejections_by_asset(at_99, test, study.settings["significance"])
        panels[f"Series with {name} rejected at 99%"] = counts.loc[order(frame)]
    note = (
        "The first two are means over series and levels. Rejections are after Holm's adjustment,"
        " among the series that could be tested. A cell is empty if there were none."
    )
    formats = dict.fromkeys(list(panels)[1:], COUNT)
    return make_table("By kind of asset", panels, note, formats, THREE_PLACES)


def losses(study: Study) -> Table:
    columns = {
        "Quantile loss over the normal's": "relative quantile",
        "FZ0 less the normal's": "relative fz0",
    }
    return _grids(
        study, "Losses relative to the normal", columns, "Lower is better. FZ0 needs a finite ES."
    )


def confidence_set(study: Study) -> Table:
    columns = {f"By {score} loss": f"mcs_{score}" for score in study.settings["scores"]}
    size = 1 - study.settings["confidence_set"]
    note = (
        f"A model is in the set where its p-value is above {size:.2g}. The set allows for the many"
        " comparisons."
    )
    return _grids(study, "The model confidence set: p-values", columns, note)


def coverage(study: Study) -> Table:
    columns = {
        "Exceptions (%)": "rate",
        "Exact binomial": "binomial",
        "Independence": "independence",
        "Conditional coverage": "conditional_coverage",
        "Dynamic quantile": "dynamic_quantile",
    }
    return _grids(study, "Coverage and independence", columns, HOLM)


def shortfall(study: Study) -> Table:
    columns = {
        "McNeil-Frey": "mcneil_frey",
        "Acerbi-Székely Z2": "acerbi_szekely_z2",
        "Nolde-Ziegel": "nolde_ziegel",
    }
    return _grids(study, "Tests of expected shortfall", columns, HOLM)


def basel(study: Study) -> Table:
    frame = measures(study)
    panels = {
        "Per cent of days in the green zone": 100 * grid(frame, "green", BASEL_LEVEL),
        "Per cent of days in the red zone": 100 * grid(frame, "red", BASEL_LEVEL),
        "Mean capital, per cent of the position": grid(frame, "capital", BASEL_LEVEL),
    }
    note = (
        "Each day's zone and multiplier come from the 250 days up to it. Capital is on 10-day VaR"
        " at 99%."
    )
    return make_table("Basel zones and capital", panels, note, default="{:.1f}")


def crises(study: Study) -> Table:
    frame, panels, captions = measures(study), {}, {}
    for crisis in study.settings["crises"]:
        name = crisis["name"]
        rows = frame[frame[f"days {name}"] > 0]
        if rows.empty:
            continue
        columns = {}
        for level in study.settings["levels"]:
            models = rows[rows["level"] == level].groupby("model")
            rate = 100 * models[f"exceptions {name}"].sum() / models[f"days {name}"].sum()
            columns[level_name(level), "Exceptions (%)"] = rate
            columns[level_name(level), "Quantile loss"] = models[f"relative quantile {name}"].mean()
        panels[name] = pd.DataFrame(columns).loc[order(frame)]
        captions[name] = f"{crisis['start']} to {crisis['end']}, {rows['series'].nunique()} series"
    note = "Exceptions are pooled over the series, and quantile loss is relative to the normal's."
    none = pd.DataFrame({"Crises": ["none falls in these series"]}, ["Result"])
    return make_table(
        "The crises apart",
        panels or none,
        note,
        {"Exceptions (%)": "{:.2f}"},
        THREE_PLACES,
        captions,
    )


def failed_fits(study: Study) -> Table:
    columns = {"Days flagged": "flagged", "Days with infinite ES": "infinite_es"}
    note = (
        "On a flagged day Li's band is capped at its farthest edge, and any other model gives way "
        "to historical simulation. The model is scored on that."
    )
    return _grids(study, "Failed fits", columns, note, COUNT)


def transforms_later(study: Study) -> Table:
    """The main claim of Prakash et al., on more days than they had."""
    panels = {}
    for name, prefix in (("Without GARCH", ""), ("With GARCH", "garch+")):
        models = [prefix + BASELINE, prefix + "manly-jd"]
        rows = {}
        for series in study.prices if set(models) <= set(study.settings["models"]) else ():
            paths = study.fits[series]["paths"]
            hits = [(-paths["return"] > paths[model]).to_numpy() for model in models]
            counts = {
                "Expected": len(paths) * (1 - BASEL_LEVEL),
                "Normal": hits[0].sum(),
                "Manly-JD": hits[1].sum(),
            }
            rows[study.label(series)] = counts | {"p-value": paired_pvalue(*hits)}
        frame = by_row(rows or {"Result": {"p-value": np.nan}})
        panels[name] = frame.assign(Holm=holm(frame["p-value"]))
    note = (
        "Exceptions of 99% VaR one day ahead, and McNemar's exact test. Empty if a model was not"
        " raced."
    )
    formats = dict.fromkeys(("p-value", "Holm"), THREE_PLACES)
    return make_table(
        "Do the transforms give fewer exceptions than the normal?", panels, note, formats, COUNT
    )


def design(study: Study) -> Table:
    settings, series = study.settings, {}
    for entry in settings["series"]:
        days = study.fits[entry["name"]]["paths"].index
        series[study.label(entry["name"])] = {
            "Asset": entry["asset"],
            "First": f"{days[0]:%Y-%m-%d}",
            "Last": f"{days[-1]:%Y-%m-%d}",
            "Days": len(days),
        }
    frame = measures(study)
    models = frame[frame["level"] == BASEL_LEVEL].groupby("model", sort=False)
    strides = {model: stride_of(model, settings) for model in settings["models"]}
    panels = {
        "Series": by_row(series),
        "Models": (
            pd.DataFrame(
                {"Days between refits": strides, "Days flagged at 99%": models["flagged"].sum()}
            ).loc[list(strides)]
        ),
    }
    note = (
        f"Long positions, one day ahead, on a rolling window of {settings['window']} log returns."
    )
    return make_table("What was raced", panels, note, default=COUNT)


TABLES = (
    ranking,
    by_asset,
    losses,
    confidence_set,
    coverage,
    shortfall,
    basel,
    crises,
    failed_fits,
    transforms_later,
    design,
)
