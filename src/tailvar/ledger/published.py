"""Read `data/published/`. A study is handed what it holds, and may not import this."""

import csv
from pathlib import Path

from tailvar.exhibits.table import Cell
from tailvar.ledger.printed import Printed, PrintedValues


def load_printed(path: Path) -> PrintedValues:
    with path.open(encoding="utf-8", newline="") as file:
        return {
            Cell(*(row[key] for key in Cell._fields)): Printed(row["printed"], row["kind"])
            for row in csv.DictReader(file)
        }
