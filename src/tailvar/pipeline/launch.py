"""The Snakefile's first call: guard the folder, fetch, make the plan, and set up what is shown."""

import atexit
import sys
from collections.abc import Mapping
from contextlib import chdir
from dataclasses import replace
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout
from snakemake.cli import get_argument_parser
from snakemake.exceptions import WorkflowError
from snakemake.logging import logger

from tailvar.errors import InputError
from tailvar.files import write_text
from tailvar.pipeline import console, workarounds
from tailvar.pipeline.mode import LAST_MODE, offline_banner, purpose
from tailvar.pipeline.plan import Plan
from tailvar.pipeline.planning import make_plan


def _lock_folder() -> None:
    """Unlike Snakemake's own lock, this one is freed when a run is killed."""
    lock = FileLock(LAST_MODE.with_name("tailvar.lock").resolve())
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise InputError("Another run of the pipeline is using this folder.") from None
    atexit.register(lock.release)


def _targets() -> list[str]:
    """Snakemake does not tell a Snakefile its targets, so its command line is read again."""
    arguments, _ = get_argument_parser().parse_known_args(sys.argv[1:])
    return list(map(str, arguments.targets or []))


def _remove_partial_scores(plan: Plan) -> None:
    """Unless they are this run's own, they would be read in place of the whole ones."""
    if plan.score("ledger.csv") == "ledger.csv":
        for folder in (plan.result(), plan.figure()):
            for file in Path(folder).glob("*.partial.*"):
                if file.is_file():
                    file.unlink()


def _notice(plan: Plan, targets: list[str]) -> str:
    """What the user must know both before the run and after it."""
    if plan.offline_reason:
        return offline_banner(plan.offline_reason)
    lines = []
    if plan.name:
        lines.append(
            f"This config is not the papers' own, so it writes to {plan.result()}, unscored."
        )
    if lacking := [s for s in replace(plan, left_out=()).targeted(targets) if s in plan.left_out]:
        lines.append(console.left_out(plan, lacking))
    return "\n".join(lines)


def _take_over_the_screen(settings: Any) -> console.Progress | None:
    screens = [handler for handler in logger.handlers if handler.name == "DefaultStreamHandler"]
    if settings.verbose or settings.printshellcmds or not screens:
        return None
    with_steps = not {str(each) for each in settings.quiet or ()} & {"all", "progress"}
    progress = console.Progress(sys.stderr, with_steps)
    screens[0].filters.insert(0, progress)
    return progress


def _finish(
    plan: Plan, targets: list[str], progress: console.Progress | None, folder: Path
) -> None:
    failed = progress is not None and progress.failed
    with chdir(folder):  # By now Snakemake has left its --directory.
        parts = [console.ending(plan, targets)] if progress and not failed else []
        parts += [_notice(plan, targets), progress.causes() if progress and failed else ""]
    print("\n" + "\n\n".join(filter(None, parts)), file=sys.stderr)


def launch(workflow: Any, overrides: Mapping[str, Any]) -> Plan:
    why = purpose(sys.argv[1:], workflow.output_settings.dryrun, workflow.is_main_process)
    targets = _targets() if why != "follow" else []
    workarounds.quote_the_interpreter()
    workarounds.keep_one_timer()
    try:
        if why == "run":
            _lock_folder()
        plan = make_plan(Path(workflow.basedir), overrides, why, targets)
    except InputError as error:
        raise WorkflowError(str(error)) from None
    if why != "follow" and (notice := _notice(plan, targets)):
        print(notice, file=sys.stderr, flush=True)
    if why == "run":
        write_text(
            LAST_MODE, "offline" if plan.offline_reason else "partial" if plan.left_out else "real"
        )
        _remove_partial_scores(plan)
        # Snakemake's own hooks do not fire when there is nothing to be done.
        progress = _take_over_the_screen(workflow.output_settings)
        atexit.register(_finish, plan, targets, progress, Path.cwd())
    return plan
