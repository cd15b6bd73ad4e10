"""Run the pipeline that ships with the package."""

import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from tailvar.errors import InputError


def compendium_root() -> Path:
    """The folder with the Snakefile: inside an installed package, or the checkout around it."""
    package = Path(__file__).parents[1]
    return package / "compendium" if (package / "compendium").is_dir() else package.parents[1]


def reproduce(folder: Path, arguments: Sequence[str]) -> int:
    if folder.name.startswith("-"):
        raise InputError("give the folder first: tailvar reproduce DIR [snakemake options]")
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot use {folder} as a folder: {error.strerror}.") from None
    limited = any(a.startswith(("--cores", "-c", "--jobs", "-j", "--profile")) for a in arguments)
    command = [sys.executable, "-m", "snakemake", *([] if limited else ["--cores", "4"])]
    command += ["--snakefile", str(compendium_root() / "Snakefile"), "--directory", str(folder)]
    return subprocess.run([*command, *arguments], check=False).returncode
