"""Model names: `shape` or `filter+shape`, each with options as in `ewma(decay=0.97)+t`."""

import ast
import dataclasses
import difflib
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from tailvar.errors import InputError
from tailvar.models.base import Filter, Shape
from tailvar.models.filters.arch_process import ArchProcess, Egarch
from tailvar.models.filters.ewma import Ewma
from tailvar.models.filters.garch import Garch, Gjr
from tailvar.models.shapes.age_weighted import AgeWeighted
from tailvar.models.shapes.cornish_fisher import CornishFisher
from tailvar.models.shapes.gpd import GeneralisedPareto
from tailvar.models.shapes.hill import Hill
from tailvar.models.shapes.historical import Historical
from tailvar.models.shapes.hyperbolic import Hyperbolic
from tailvar.models.shapes.li import Li
from tailvar.models.shapes.manly_jd import ManlyJohnDraper
from tailvar.models.shapes.mixture import NormalMixture, StudentMixture
from tailvar.models.shapes.normal import Normal
from tailvar.models.shapes.student import Student

FILTERS: dict[str, type[Filter]] = {
    "ewma": Ewma,
    "garch": Garch,
    "gjr": Gjr,
    "egarch": Egarch,
    "arch": ArchProcess,
}
SHAPES: dict[str, type[Shape]] = {
    "normal": Normal,
    "t": Student,
    "mixture": NormalMixture,
    "t-mixture": StudentMixture,
    "hyperbolic": Hyperbolic,
    "historical": Historical,
    "age-weighted": AgeWeighted,
    "hill": Hill,
    "manly-jd": ManlyJohnDraper,
    "li": Li,
    "cornish-fisher": CornishFisher,
    "gpd": GeneralisedPareto,
}
RISKMETRICS = "EWMA volatility with a standard normal and zero mean"
_PART = r"\s*([\w -]*?)\s*(?:\(([^()]*)\))?\s*"


@dataclass(frozen=True)
class Model:
    name: str
    filter: Filter | None
    shape: Shape

    @property
    def minimum_returns(self) -> int:
        return max(self.shape.minimum_returns, self.filter.minimum_returns if self.filter else 0)


def describe_models() -> list[tuple[str, str, str]]:
    """The name, kind and one-line summary of every part."""
    shapes = [(name, "shape", shape.summary) for name, shape in SHAPES.items()]
    filters = [(name, "filter", part.summary) for name, part in FILTERS.items()]
    return [*shapes, *filters, ("riskmetrics", "model", RISKMETRICS)]


def _unknown(kind: str, name: str, known: Iterable[str]) -> InputError:
    names = list(known)
    nearest = difflib.get_close_matches(name, names, n=1, cutoff=0.6)
    hint = f" Did you mean {nearest[0]!r}?" if nearest else ""
    return InputError(f"unknown {kind} {name!r}.{hint} Choose from: {', '.join(names) or 'none'}.")


def _options(text: str | None) -> dict[str, Any]:
    options = {}
    for pair in filter(str.strip, (text or "").split(",")):
        key, equals, value = (piece.strip() for piece in pair.partition("="))
        if not equals:
            raise InputError(f"write a model's options as name=value, not {pair.strip()!r}")
        try:
            options[key] = ast.literal_eval(value.capitalize())
        except (ValueError, SyntaxError):
            options[key] = value
    return options


def _build(part: Any, name: str, text: str | None) -> Any:
    options = _options(text)
    if part is ArchProcess:
        return ArchProcess(options.pop("process", None), options)
    known = [field.name for field in dataclasses.fields(part) if field.init]
    if unknown := sorted(options.keys() - set(known)):
        raise _unknown(f"option of {name}", unknown[0], known)
    return part(**options)


def parse_model(name: str) -> Model:
    valid = isinstance(name, str) and len(name) <= 200
    match = re.fullmatch(rf"(?:{_PART}\+)?{_PART}", " ".join(name.split())) if valid else None
    if not match:
        raise InputError(f"a model is named 'shape' or 'filter+shape', not {name!r}")
    filter_name, shape_name = (match[1] or "").lower(), match[3].lower()
    if match[1] is None and shape_name == "riskmetrics":
        return Model(name, _build(Ewma, shape_name, match[4]), Normal(standard=True))
    if match[1] is None and shape_name in FILTERS:
        raise InputError(f"{shape_name!r} is a filter and needs a shape: try '{shape_name}+normal'")
    if match[1] is not None and filter_name not in FILTERS:
        raise _unknown("filter", filter_name, FILTERS)
    if shape_name not in SHAPES:
        first, _, rest = re.sub("[_ ]", "-", shape_name).partition("-")
        if rest in SHAPES:
            meant = f"{first}+{rest}" if first in FILTERS else rest
            raise InputError(f"unknown model {shape_name!r}. Did you mean {meant!r}?")
        raise _unknown("model", shape_name, SHAPES if filter_name else [*SHAPES, "riskmetrics"])
    volatility = _build(FILTERS[filter_name], filter_name, match[2]) if filter_name else None
    return Model(name, volatility, _build(SHAPES[shape_name], shape_name, match[4]))
