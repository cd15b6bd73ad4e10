"""Two faults of Snakemake 9.27 that no setting avoids."""

from threading import Timer
from typing import Any

from snakemake.scheduling.job_scheduler import JobScheduler
from snakemake.script import PythonScript


def quote_the_interpreter() -> None:
    """Snakemake quotes a script's path and not Python's, so a space in that breaks every rule."""
    execute = PythonScript._execute_cmd

    def quoted(script: Any, cmd: str, **values: Any) -> Any:
        return execute(script, cmd.replace("{py_exec} ", "{py_exec:q} "), **values)

    PythonScript._execute_cmd = quoted


def wake_later(scheduler: Any, delay: float) -> None:
    """In place of any wake-up that is pending."""
    if pending := getattr(scheduler, "pending_wake_up", None):
        pending.cancel()
    scheduler.pending_wake_up = Timer(delay, scheduler._open_jobs.release)
    scheduler.pending_wake_up.start()


def keep_one_timer() -> None:
    """Each finished job leaves a timer that renews itself every second. They soon fill a core."""
    JobScheduler._schedule_reevalutation = wake_later
