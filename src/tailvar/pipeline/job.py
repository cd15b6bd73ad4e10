"""Run one rule's step, with its warnings and its error in its log."""

import time
import traceback
import warnings
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from functools import wraps
from pathlib import Path
from typing import Any, Concatenate, ParamSpec

from tailvar.errors import InputError

# In a log, what follows this is shown on the screen when the run ends.
CAUSE = "Cause: "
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
        with (
            Path(job.log[0]).open("w", encoding="utf-8") as log,
            redirect_stdout(log),
            redirect_stderr(log),
        ):
            warnings.showwarning = lambda message, *_, **__: print(f"Note: {message}")
            try:
                function(job, *args, **kwargs)
            except InputError as error:
                print(f"{CAUSE}{error}")
                raise SystemExit(2) from None
            except Exception as error:
                print(f"{traceback.format_exc()}\n{CAUSE}{type(error).__name__}: {error}")
                raise SystemExit(1) from None
            print(f"Took {time.process_time():.1f} s of CPU time and {_peak_megabytes()} MB.")

    return logged
