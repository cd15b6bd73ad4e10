"""Run one rule's step, with its warnings in the log and its error on the screen."""

import sys
import time
import warnings
from contextlib import redirect_stdout
from importlib import import_module
from pathlib import Path
from typing import Any

from tailvar.errors import InputError


def _peak_megabytes() -> str:
    status = Path("/proc/self/status")
    lines = status.read_text().splitlines() if status.exists() else []
    return next((f"{int(s.split()[1]) / 1024:.0f}" for s in lines if s.startswith("VmHWM")), "?")


def run(job: Any) -> None:
    """`job` is what Snakemake gives a script. Its `step` parameter is module.function."""
    started = time.perf_counter()
    module, function = job.params.step.split(".")
    with Path(job.log[0]).open("w", encoding="utf-8") as log, redirect_stdout(log):
        warnings.showwarning = lambda message, *_, **__: print(f"Note: {message}")
        try:
            getattr(import_module(f"tailvar.pipeline.steps.{module}"), function)(job)
        except InputError as error:
            subject = " ".join([job.rule, *job.wildcards])
            print(error)
            print(f"\nError in {subject}: {error}\n", file=sys.stderr)
            raise SystemExit(2) from None
        print(f"Took {time.perf_counter() - started:.1f} s and {_peak_megabytes()} MB.")
