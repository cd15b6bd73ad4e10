"""The files that a series in the config is made from. Light enough for the Snakefile to import."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

Spec = Mapping[str, Any]
CACHE = Path("data/raw")
MANUAL = Path("data/manual")


def leaves(spec: Spec) -> Iterator[Spec]:
    parts = [*spec.get("splice", ()), *spec.get("combine", ()), *spec.get("yields", ())]
    for part in parts:
        yield from leaves(part)
    if not parts:
        yield spec


def file_of(spec: Spec) -> Path | None:
    if "source" in spec:
        return CACHE / spec["source"]
    for service in ("fred", "yahoo"):
        if service in spec:
            return CACHE / service / f"{spec[service]}.csv"
    return Path(spec["path"]).expanduser() if "path" in spec else None


def with_manual_file(spec: Spec) -> Spec:
    """The paper's own prices take the place of a proxy when someone has supplied them."""
    manual = spec.get("manual")
    if not manual or not (MANUAL / manual["file"]).exists():
        return spec
    kept = {key: spec[key] for key in ("label", "unit") if key in spec}
    options = {key: value for key, value in manual.items() if key != "file"}
    return {**kept, **options, "path": str(MANUAL / manual["file"]), "data": "original"}
