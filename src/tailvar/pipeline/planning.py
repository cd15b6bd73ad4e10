"""Make a run's plan: check the config, fetch, and settle what can be built from which prices."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from tailvar.data.recipes import leaves
from tailvar.errors import InputError
from tailvar.pipeline.config import LOGISTICS, load_config
from tailvar.pipeline.mode import describe_missing, last_mode, missing_files
from tailvar.pipeline.plan import STAND_IN, Plan, words_of
from tailvar.studies.catalogue import OUTLINES, RACES, SURVEY

# These leave every fit of the papers' own run as it is.
_ENTERING = {"entrants", "name", "studies"}


def _check_series(plan: Plan, name: str) -> None:
    for leaf in leaves(plan.spec(name)):
        if "source" in leaf and leaf["source"] not in plan.sources:
            raise InputError(f"{name} needs {leaf['source']}, which is not a pinned source")
        if "path" in leaf and not Path(leaf["path"]).expanduser().is_file():
            raise InputError(f"{name} needs {leaf['path']}, which is not in {Path.cwd()}")
        if plan.offline_reason and leaf.keys() & {"source", "fred", "yahoo"}:
            raise InputError(f"{name} needs a download, and the offline mode makes none")


def _check_entrants(plan: Plan) -> None:
    taken = {model for race in RACES for model in plan.config[race]["models"]} | {"return"}
    for name, entrant in plan.entrants.items():
        if name in taken:
            raise InputError(f"the entrant {name} needs another name: the field has that one")
        if "file" in entrant and not Path(entrant["file"]).expanduser().is_file():
            raise InputError(f"{name} needs {entrant['file']}, which is not in {Path.cwd()}")


def _checked(plan: Plan) -> Plan:
    for study in plan.buildable:
        names = plan.series(study)
        if unknown := [n for n in plan.series_read(study) if n not in plan.config["series"]]:
            raise InputError(f"{study} uses {unknown[0]!r}, which is not under `series`")
        if len(set(names)) < len(names):
            raise InputError(f"{study} uses a series twice: give the second use its own name")
        if own_check := OUTLINES[study].check:
            own_check(plan.config[study])
    for name in plan.series_of(plan.buildable):
        _check_series(plan, name)
    _check_entrants(plan)
    return plan


def _without_missing(plan: Plan, purpose: str, targets: Collection[str]) -> Plan:
    """Fetch what the targets need, and leave out each study that still lacks a file."""
    needs = {study: plan.pinned(*plan.series_read(study)) for study in plan.buildable}
    wanted = {each.name: each for study in plan.targeted(targets) for each in needs[study]}
    mirrors = [Path(folder).expanduser() for folder in plan.config["mirrors"]]
    every = plan.pinned(*plan.series_of(plan.buildable))
    missing = missing_files(every, list(wanted.values()), mirrors, plan.config["archive"], purpose)
    lacking = [study for study in needs if any(each.name in missing for each in needs[study])]
    return replace(plan, missing=missing, left_out=tuple(lacking))


def make_plan(
    root: Path, overrides: Mapping[str, Any], purpose: str, targets: Collection[str] = ()
) -> Plan:
    config = load_config(root, overrides, offline=False)
    changed = overrides.keys() - LOGISTICS
    name = config.get("name", "custom" if changed else "")
    with_survey = any(SURVEY.name in words_of(target, name) for target in targets)
    reason = "The config sets mode: offline."
    if config["mode"] != "offline":
        shares_fits = bool(config.get("entrants")) and changed <= _ENTERING
        whole = _checked(Plan(root, config, name, with_survey=with_survey, shares_fits=shares_fits))
        plan = _without_missing(whole, purpose, targets)
        lacking = [study for study in whole.targeted(targets) if study in plan.left_out]
        follows_a_real_run = purpose == "follow" and (plan.studies or last_mode() == "partial")
        if not lacking or follows_a_real_run:
            return plan
        reason = describe_missing(plan.missing)
        if config["mode"] == "auto" and len(lacking) < len(whole.targeted(targets)):
            return plan
        # Stand-ins can take the place of the default run's own series only.
        if config["mode"] == "real" or plan.studies or with_survey or changed & {"series", "name"}:
            raise InputError(f"{', '.join(lacking)} cannot be built.\n{reason}")
    offline = load_config(root, overrides, offline=True)
    return _checked(Plan(root, offline, STAND_IN, reason, with_survey=with_survey))
