"""A place in a table, and the number that a paper prints there."""

from dataclasses import dataclass
from decimal import Decimal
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


PrintedValues = dict[Cell, Printed]
