"""The source files that a script runs, so that editing one of them reruns its rule."""

import ast
from functools import cache
from pathlib import Path

import grimp

# `Evaluation.plot` draws only when a user calls it, so no fit depends on how it draws.
UNUSED_BY_RULES = [("tailvar.backtest.results", "tailvar.exhibits.plots")]


@cache
def _graph(package: str) -> grimp.ImportGraph:
    graph = grimp.build_graph(package, cache_dir=None)
    for importer, imported in UNUSED_BY_RULES:
        if importer in graph.modules:
            graph.remove_import(importer=importer, imported=imported)
    return graph


def _imported_by(script: Path) -> set[str]:
    """Each name that may be a module. A script is in no package, so grimp cannot read it."""
    names: set[str] = set()
    for node in ast.walk(ast.parse(script.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            names.update(alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            names.add(str(node.module))
            names.update(f"{node.module}.{alias.name}" for alias in node.names)
    return names


def source_files(script: Path, package: Path = Path(__file__).parents[1]) -> list[str]:
    """The files of `package` that the script imports, however indirectly and in whatever form."""
    graph = _graph(package.name)
    modules = _imported_by(script) & graph.modules
    for module in list(modules):
        modules |= graph.find_upstream_modules(module)
    files = set()
    for module in modules:
        path = package.parent.joinpath(*module.split("."))
        if not path.is_dir():
            files.add(path.with_suffix(".py"))
        # Python runs each enclosing package's __init__.py on the way.
        folders = [folder for folder in (path, *path.parents) if folder.is_relative_to(package)]
        files.update(folder / "__init__.py" for folder in folders if folder.is_dir())
    return sorted(map(str, files))
