"""Read `data/published/`. A study is handed what it holds, and may not import this."""

import csv
from collections.abc import Mapping
from pathlib import Path

import yaml

from tailvar.ledger.cells import Cell, Printed, PrintedValues

Notes = Mapping[str, list[Mapping[str, str]]]


def load_printed(path: Path) -> PrintedValues:
    with path.open(encoding="utf-8", newline="") as file:
        return {
            Cell(*(row[key] for key in Cell._fields)): Printed(row["printed"], row["kind"])
            for row in csv.DictReader(file)
        }


def load_notes(path: Path) -> Notes:
    return yaml.safe_load(path.read_text(encoding="utf-8"))
