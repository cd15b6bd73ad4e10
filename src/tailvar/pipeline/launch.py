"""The Snakefile's first call: make the plan, guard the folder, and announce the mode."""

import atexit
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout
from snakemake.exceptions import WorkflowError

from tailvar.errors import InputError
from tailvar.files import write_text
from tailvar.pipeline.mode import LAST_MODE, offline_banner, purpose
from tailvar.pipeline.plan import Plan, make_plan


def _lock_folder() -> None:
    """Unlike Snakemake's own lock, this one is freed when a run is killed."""
    lock = FileLock(LAST_MODE.with_name("tailvar.lock"))
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise InputError("Another run of the pipeline is using this folder.") from None
    atexit.register(lock.release)


def launch(workflow: Any, overrides: Mapping[str, Any]) -> Plan:
    why = purpose(sys.argv[1:], workflow.output_settings.dryrun, workflow.is_main_process)
    try:
        if why == "run":
            _lock_folder()
        plan = make_plan(Path(workflow.basedir), overrides, why)
    except InputError as error:
        raise WorkflowError(str(error)) from None
    if why == "run":
        write_text(LAST_MODE, "offline" if plan.offline_reason else "real")
    if why != "follow" and plan.name:
        notice = f"This config is not the papers' own, so it writes to {plan.result()}, unscored."
        notice = offline_banner(plan.offline_reason) if plan.offline_reason else notice
        print(notice, file=sys.stderr, flush=True)
        # Snakemake's own hooks do not fire when there is nothing to be done.
        atexit.register(print, notice, file=sys.stderr)
    return plan
