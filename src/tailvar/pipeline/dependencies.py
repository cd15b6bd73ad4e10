"""The source files that a step runs, so that editing one of them reruns the step."""

import ast
from collections.abc import Iterator
from functools import cache
from pathlib import Path

SOURCE = Path(__file__).parents[2]


def _file(module: str) -> Path | None:
    stem = SOURCE.joinpath(*module.split("."))
    return next((p for p in (stem / "__init__.py", stem.with_suffix(".py")) if p.is_file()), None)


@cache
def _imports(path: Path) -> tuple[str, ...]:
    def names() -> Iterator[str]:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("tailvar."):
                yield str(node.module)
                yield from (f"{node.module}.{alias.name}" for alias in node.names)

    return tuple(names())


def source_files(*modules: str) -> list[str]:
    """These modules of the package, and all that they import from it, however indirectly."""
    found: set[Path] = set()
    waiting = list(modules)
    while waiting:
        path = _file(waiting.pop())
        if path and path not in found:
            found.add(path)
            waiting += _imports(path)
    return sorted(map(str, found))
