"""Are the committed tables those that the code gives? Exits with 1 if not."""

import io
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd

from tailvar.data.fetch import local_copy
from tailvar.data.recipes import CACHE
from tailvar.pipeline.planning import make_plan


def git(*arguments: str) -> str:
    return subprocess.run(
        ["git", *arguments], capture_output=True, encoding="utf-8", check=True
    ).stdout


def prices_at_hand() -> bool:
    plan = make_plan(Path.cwd(), {"mode": "real"}, "preview")
    folders = [CACHE, *map(Path, plan.config["mirrors"])]
    return all(local_copy(source, folders) for source in plan.pinned(*plan.all_series))


def differences(name: str) -> list[str]:
    """Cells that differ by more than the rounding of another processor."""
    files = io.StringIO(git("show", f"HEAD:{name}")), name
    old, new = (pd.read_csv(file, dtype=str, keep_default_na=False) for file in files)
    if list(old) != list(new) or len(old) != len(new):
        return [f"{name}: the rows or columns have changed"]
    numbers = (frame.apply(pd.to_numeric, errors="coerce").to_numpy(float) for frame in (old, new))
    same = (old == new).to_numpy() | np.isclose(*numbers, rtol=1e-4, atol=1e-7)
    return [
        f"{name}, line {row + 2}, {old.columns[column]}: {old.iat[row, column]} is now"
        f" {new.iat[row, column]}"
        for row, column in np.argwhere(~same)
    ]


def compare() -> bool:
    tables = git("ls-files", "results/*.csv").splitlines()
    found = [line for name in tables for line in differences(name)]
    found += [
        f"{name} is not committed"
        for name in git("ls-files", "-o", "--exclude-standard", "results").splitlines()
    ]
    print(*found, f"{len(tables)} committed tables, {len(found)} differences.", sep="\n")
    return bool(tables) and not found


if __name__ == "__main__":
    sys.exit(not {"prices-at-hand": prices_at_hand, "compare": compare}[sys.argv[1]]())
