"""The number that a paper prints in a cell."""

from dataclasses import dataclass
from decimal import Decimal

from tailvar.exhibits.table import Cell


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

    def like(self, value: float) -> str:
        """Another number, written to the same digits."""
        digits, _, exponent = self.text.partition("E")
        return f"{value:.{len(digits.partition('.')[2])}{'E' if exponent else 'f'}}"


PrintedValues = dict[Cell, Printed]
