"""The files that one run of the pipeline has written."""

import re
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from tailvar.exhibits.table import Table, load_tables
from tailvar.ledger.scorecard import read_ledger
from tailvar.report.folders import TABLES_HEADING
from tailvar.report.marked import MarkedTable, mark


def _partial_if_any(path: Path) -> Path:
    """A run that lacks a paper's prices writes ledger.partial.csv, and a whole run removes it."""
    partial = path.with_suffix(f".partial{path.suffix}")
    return partial if partial.exists() else path


@dataclass(frozen=True)
class Artefacts:
    """`run` is empty for the papers' own run."""

    folder: Path
    run: str

    def result(self, *parts: str) -> Path:
        return _partial_if_any(self.folder.joinpath("results", self.run, *parts))

    def figure(self, *parts: str) -> Path:
        return _partial_if_any(self.folder.joinpath("figures", self.run, *parts))

    @property
    def warning(self) -> str:
        if self.run == "stand-in":
            return (
                "Offline run: these results use series that ship with installed packages, not the"
                " papers' data. They show the methods at work, and neither confirm nor refute the"
                " papers."
            )
        return (
            self.run
            and f"The run '{self.run}' changes the papers' design or data, so it is not scored."
        )

    def tables(self, study: str) -> dict[str, Table]:
        tables = load_tables(self.result("work", study, "tables.json"))
        scored = self.result("work", study, "scored_tables.json")
        return tables | (load_tables(scored) if scored.exists() else {})

    def advice(self, race: str) -> str:
        """A race's page, in Markdown, without its figure and the tables that follow it."""
        page = self.result(race, "README.md").read_text("utf-8").partition(TABLES_HEADING)[0]
        return re.sub(r"^!\[.*\n\n", "", page, flags=re.M)

    def findings(self, paper: str) -> pd.DataFrame:
        findings = pd.read_csv(self.result("findings.csv"))
        return findings[findings["paper"] == paper]

    def ledger(self) -> pd.DataFrame:
        return read_ledger(self.result("ledger.csv"))

    def claims(self, paper: str) -> pd.DataFrame:
        claims = pd.read_csv(self.result("claims.csv"))
        return claims[claims["paper"] == paper]

    def marked(self, study: str, is_paper: bool) -> dict[str, MarkedTable]:
        ledger = self.ledger() if is_paper else pd.DataFrame(columns=["paper", "exhibit"])
        own = ledger[ledger["paper"] == study]
        return {
            name: mark(table, own[own["exhibit"] == name])
            for name, table in self.tables(study).items()
        }
