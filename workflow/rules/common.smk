import re
from dataclasses import asdict
from importlib.resources import files
from pathlib import Path

from tailvar.pipeline.dependencies import source_files
from tailvar.pipeline.studies import STUDIES

# A record of each rule's environment. Activate it before running; `--sdm conda` is not used.
CONDA = plan.shipped("environment.yml")


wildcard_constraints:
    study="|".join(STUDIES),
    series=r"[\w.-]+",


def code(step, study=None, module=None):
    """The source files that a step runs."""
    own = [f"{STUDIES[study].package}.{module}"] if study else []
    return source_files(f"tailvar.pipeline.steps.{step}", *own)


def study_files(study):
    prices = [plan.clean(series) for series in plan.series(study)]
    return {"prices": prices, "fits": plan.fits(study)}


def reported(study, path, shows):
    """An output that `snakemake --report` includes."""
    return report(
        path,
        caption=plan.shipped("workflow", "report", "exhibit.rst"),
        category=STUDIES[study].title,
        labels={"Exhibit": Path(path).stem, "Shows": shows},
    )


def notebook_inputs(name):
    """The tutorial runs the library. Every other notebook reads its study's results."""
    if name == "tutorial":
        return source_files("tailvar")
    return plan.outputs(name) + (SCORES if name in plan.papers else [])


def templates():
    return sorted(map(str, files("tailvar.report").joinpath("templates").iterdir()))
