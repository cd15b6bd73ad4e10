"""Run one rule's step, with its warnings in the log and its error on the screen."""

import sys
import time
import warnings
from collections.abc import Callable
from contextlib import redirect_stdout
from functools import wraps
from pathlib import Path
from typing import Any, Concatenate, ParamSpec

from tailvar.errors import InputError

Arguments = ParamSpec("Arguments")
Step = Callable[Concatenate[Any, Arguments], None]


def _peak_megabytes() -> str:
    status = Path("/proc/self/status")
    lines = status.read_text().splitlines() if status.exists() else []
    return next((f"{int(s.split()[1]) / 1024:.0f}" for s in lines if s.startswith("VmHWM")), "?")


def step(function: Step[Arguments]) -> Step[Arguments]:
    """For a function whose first argument is the `snakemake` object that a script is given."""

    @wraps(function)
    def logged(job: Any, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> None:
        with Path(job.log[0]).open("w", encoding="utf-8") as log, redirect_stdout(log):
            warnings.showwarning = lambda message, *_, **__: print(f"Note: {message}")
            try:
                function(job, *args, **kwargs)
            except InputError as error:
                subject = " ".join([job.rule, *job.wildcards])
                print(error)
                print(f"\nError in {subject}: {error}\n", file=sys.stderr)
                raise SystemExit(2) from None
            print(f"Took {time.process_time():.1f} s of CPU time and {_peak_megabytes()} MB.")

    return logged
