"""The manifest of pinned price files."""

from dataclasses import dataclass
from pathlib import Path

import yaml


@dataclass(frozen=True)
class Source:
    name: str
    sha256: str
    bytes: int
    url: str
    provider: str
    licence: str


def load_sources(path: Path) -> dict[str, Source]:
    entries = yaml.safe_load(path.read_text(encoding="utf-8"))
    return {name: Source(name, **entry) for name, entry in entries.items()}
