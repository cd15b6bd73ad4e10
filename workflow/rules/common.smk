import re
from dataclasses import asdict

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
