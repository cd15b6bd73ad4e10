"""One run of the pipeline: its config, and where each of its files goes."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from tailvar.data.recipes import Spec, file_of, leaves, with_manual_file
from tailvar.data.sources import Source, load_sources
from tailvar.errors import InputError
from tailvar.pipeline.config import LOGISTICS, Config, load_config
from tailvar.pipeline.mode import describe_missing, missing_files
from tailvar.studies.catalogue import PAPERS, STUDIES

STAND_IN = "stand-in"
TABLE_FORMATS = ("csv", "md", "tex")


@dataclass(frozen=True)
class Plan:
    """The papers' own run has no name. Any other writes to its own folders and is not scored.

    `missing` has the cause for each file that could not be had, and `left_out` the studies that
    need one.
    """

    root: Path
    config: Config
    name: str = ""
    offline_reason: str | None = None
    missing: Mapping[str, str] = field(default_factory=dict)
    left_out: tuple[str, ...] = ()

    @property
    def scored(self) -> bool:
        return not self.name

    @property
    def studies(self) -> list[str]:
        asked = [study for study in STUDIES if study in self.config["studies"]]
        return [study for study in asked if study not in self.left_out]

    def targeted(self, targets: Collection[str]) -> list[str]:
        """The studies that these targets need. One that is not plainly a study's needs them all."""
        needed = set()
        for target in targets or ["all"]:
            named = set(re.split(r"[/\\_]", str(target))) & set(self.studies)
            needed |= named or set(self.papers if target == "papers" else self.studies)
        return [study for study in self.studies if study in needed]

    @property
    def papers(self) -> list[str]:
        return [study for study in self.studies if study in PAPERS]

    @cached_property
    def sources(self) -> dict[str, Source]:
        return load_sources(Path(self.config.get("sources", self.root / "data" / "sources.yaml")))

    def result(self, *parts: str) -> str:
        return Path("results", self.name, *parts).as_posix()

    def figure(self, *parts: str) -> str:
        return Path("figures", self.name, *parts).as_posix()

    def score(self, name: str) -> str:
        """The name of a file that spans the papers. With one left out, the whole file is kept."""
        return name.replace(".", ".partial.") if set(self.left_out) & set(PAPERS) else name

    def work(self, *parts: str) -> str:
        """Intermediate files. They can reveal the prices, so git ignores them."""
        return self.result("work", *parts)

    def log(self, name: str) -> str:
        return self.work("logs", f"{name}.log")

    def clean(self, series: str, suffix: str = "parquet") -> str:
        return f"data/clean/{self.name or 'papers'}/{series}.{suffix}"

    def shipped(self, *parts: str) -> str:
        return str(self.root.joinpath(*parts))

    def published(self, name: str) -> str:
        return self.shipped("data", "published", name)

    def settings(self, study: str) -> Config:
        return {"seed": self.config["seed"], **self.config[study]}

    def series(self, study: str) -> list[str]:
        return STUDIES[study].series(self.config[study])

    def companions(self, study: str) -> dict[str, dict[str, str]]:
        """Further series by kind and own series. Prices in data/manual/ replace theirs too."""
        specs = {name: self.config["series"].get(name, {}) for name in self.series(study)}
        own = [name for name, spec in specs.items() if with_manual_file(spec) == spec]
        kinds = {
            kind: {name: other for name, other in pairs.items() if name in own}
            for kind, pairs in self.config[study].get("companions", {}).items()
        }
        return {kind: pairs for kind, pairs in kinds.items() if pairs}

    def series_read(self, study: str) -> list[str]:
        """The study's series, and then their companions."""
        others = [name for pairs in self.companions(study).values() for name in pairs.values()]
        return list(dict.fromkeys([*self.series(study), *others]))

    def spec(self, series: str) -> Spec:
        spec = with_manual_file(self.config["series"][series])
        return {**spec, "data": STAND_IN if self.offline_reason else spec.get("data", "user")}

    def specs(self, study: str) -> dict[str, Spec]:
        return {name: self.spec(name) for name in self.series(study)}

    def raw_files(self, series: str) -> list[str]:
        files = map(file_of, leaves(self.spec(series)))
        return sorted({file.as_posix() for file in files if file})

    def pinned(self, *series: str) -> list[Source]:
        names = {leaf.get("source") for name in series for leaf in leaves(self.spec(name))}
        return [source for name, source in self.sources.items() if name in names]

    @property
    def all_series(self) -> list[str]:
        return list(
            dict.fromkeys(name for study in self.studies for name in self.series_read(study))
        )

    def fits(self, study: str) -> list[str]:
        fitted = self.series(study) if STUDIES[study].fits_series else []
        return [self.work(study, "fits", name) for name in fitted]

    def tables(self, study: str, scored: bool = False) -> list[str]:
        tables = STUDIES[study].scored_tables if scored else STUDIES[study].tables
        names = [f"{table}.{suffix}" for table in tables for suffix in TABLE_FORMATS]
        return [self.result(study, name) for name in names]

    def figures(self, study: str, suffix: str) -> list[str]:
        return [self.figure(study, f"{name}.{suffix}") for name in STUDIES[study].figures]

    def stored_tables(self, study: str, scored: bool = False) -> str:
        return self.work(study, "scored_tables.json" if scored else "tables.json")

    def stored_readings(self, paper: str) -> str:
        return self.work(paper, "readings.json")

    def stored_audit(self, paper: str) -> str:
        return self.work(paper, "audit.json")

    def stored_review(self, paper: str) -> str:
        return self.work(paper, "review.json")

    def outputs(self, study: str) -> list[str]:
        """With the uncommitted files, whose absence makes a fresh clone rebuild the rest."""
        if study not in self.studies:
            raise InputError(f"{study} is not among the config's studies")
        quality = [self.result(study, f"quality.{suffix}") for suffix in ("csv", "md")]
        figures = [*self.figures(study, "png"), *self.figures(study, "pdf")]
        page = [] if study in PAPERS else [self.result(study, "README.md")]
        tables = [*self.tables(study), *self.tables(study, scored=True)]
        return [*tables, self.stored_tables(study), *figures, *quality, *page]

    def check(self) -> "Plan":
        for study in self.studies:
            names = self.series(study)
            if unknown := [n for n in self.series_read(study) if n not in self.config["series"]]:
                raise InputError(f"{study} uses {unknown[0]!r}, which is not under `series`")
            if len(set(names)) < len(names):
                raise InputError(f"{study} uses a series twice: give the second use its own name")
            if own_check := STUDIES[study].check:
                own_check(self.config[study])
        for name in self.all_series:
            for leaf in leaves(self.spec(name)):
                if "source" in leaf and leaf["source"] not in self.sources:
                    raise InputError(f"{name} needs {leaf['source']}, which is not a pinned source")
                if "path" in leaf and not Path(leaf["path"]).expanduser().is_file():
                    raise InputError(f"{name} needs {leaf['path']}, which is not in {Path.cwd()}")
                if self.offline_reason and leaf.keys() & {"source", "fred", "yahoo"}:
                    raise InputError(f"{name} needs a download, and the offline mode makes none")
        return self


def _without_missing(plan: Plan, purpose: str, targets: Collection[str]) -> Plan:
    """Fetch what the targets need, and leave out each study that still lacks a file."""
    needs = {study: plan.pinned(*plan.series_read(study)) for study in plan.studies}
    wanted = {each.name: each for study in plan.targeted(targets) for each in needs[study]}
    mirrors = [Path(folder).expanduser() for folder in plan.config["mirrors"]]
    every = plan.pinned(*plan.all_series)
    missing = missing_files(every, list(wanted.values()), mirrors, plan.config["archive"], purpose)
    lacking = [study for study in needs if any(each.name in missing for each in needs[study])]
    return replace(plan, missing=missing, left_out=tuple(lacking))


def make_plan(
    root: Path, overrides: Mapping[str, Any], purpose: str, targets: Collection[str] = ()
) -> Plan:
    config = load_config(root, overrides, offline=False)
    reason = "The config sets mode: offline."
    if config["mode"] != "offline":
        changed = overrides.keys() - LOGISTICS
        whole = Plan(root, config, config.get("name", "custom" if changed else "")).check()
        plan = _without_missing(whole, purpose, targets)
        lacking = [study for study in whole.targeted(targets) if study in plan.left_out]
        if not lacking or (purpose == "follow" and plan.studies):
            return plan
        reason = describe_missing(plan.missing)
        if (
            config["mode"] == "auto"
            and plan.studies
            and len(lacking) < len(whole.targeted(targets))
        ):
            return plan
        # Stand-ins can take the place of the shipped series only.
        if config["mode"] == "real" or plan.studies or changed & {"series", "name"}:
            raise InputError(f"{', '.join(lacking)} cannot be built.\n{reason}")
    return Plan(root, load_config(root, overrides, offline=True), STAND_IN, reason).check()
