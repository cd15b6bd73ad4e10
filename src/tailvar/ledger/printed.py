"""The numbers that the papers print."""

import csv
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple


class Cell(NamedTuple):
    exhibit: str
    panel: str
    row: str
    column: str


@dataclass(frozen=True)
class Printed:
    """`kind` names the tolerance that applies."""

    text: str
    kind: str

    @property
    def value(self) -> float:
        return float(self.text)

    @property
    def unit(self) -> float:
        """One unit of the last printed digit."""
        return 10.0 ** int(Decimal(self.text).as_tuple().exponent)


Paper = dict[Cell, Printed]


def load_printed(folder: Path, paper: str) -> Paper:
    with (folder / f"{paper}.csv").open(encoding="utf-8", newline="") as file:
        return {
            Cell(*(row[key] for key in Cell._fields)): Printed(row["printed"], row["kind"])
            for row in csv.DictReader(file)
        }
