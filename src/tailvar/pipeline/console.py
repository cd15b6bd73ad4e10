"""What a run shows: a line for each step, and at the end its scorecard or the cause of its failure.

Snakemake's full account still goes to its log file, and `--verbose` puts it on the screen.
"""

import logging
from pathlib import Path
from textwrap import indent
from typing import Any, TextIO

from tailvar.pipeline.job import CAUSE
from tailvar.pipeline.mode import describe_missing
from tailvar.pipeline.plan import Plan


def _cause_in(logs: list[str]) -> str:
    texts = [Path(log).read_text("utf-8", "replace") for log in logs if Path(log).exists()]
    _, marked, cause = "".join(texts).rpartition(CAUSE)
    return cause.strip() if marked else ""


class Progress(logging.Filter):
    """Takes the place of the messages of Snakemake's screen handler, but for its warnings."""

    def __init__(self, stream: TextIO, with_steps: bool) -> None:
        super().__init__()
        self.stream, self.with_steps = stream, with_steps
        self.names: dict[int, str] = {}
        self.finished: list[str] = []
        self.failures: dict[str, str] = {}
        self.errors: list[str] = []

    def filter(self, record: logging.LogRecord) -> bool:
        fields: dict[str, Any] = vars(record)
        event = str(getattr(fields.get("event"), "value", ""))
        if event == "job_info":
            wildcards = dict(fields.get("wildcards") or {}).values()
            self.names[fields["jobid"]] = " ".join([fields["rule_name"], *map(str, wildcards)])
        elif event == "job_finished":
            self.finished.append(self.names.get(fields["job_id"], ""))
        elif event == "progress" and self.finished and self.with_steps:
            count = f"{fields['done']:>{len(str(fields['total']))}}/{fields['total']}"
            print(f"[{count}] {self.finished[-1]}", file=self.stream, flush=True)
        elif event == "job_error":
            name, logs = self.names.get(fields["jobid"], fields["rule_name"]), list(fields["log"])
            cause = _cause_in(logs) or fields.get("rule_msg") or "It stopped without giving one."
            self.failures[name] = f"{cause}\nIts log is {', '.join(logs)}."
        elif record.levelno >= logging.ERROR:
            self.errors.append(record.getMessage().strip())
        elif record.levelno == logging.WARNING or "Nothing to be done" in record.getMessage():
            return True
        return False

    @property
    def failed(self) -> bool:
        return bool(self.failures or self.errors)

    def causes(self) -> str:
        if not self.failures:
            return "\n".join(["The run failed.", *dict.fromkeys(self.errors)])
        steps = [f"{name} failed:\n{indent(cause, '  ')}" for name, cause in self.failures.items()]
        opening = (
            "The run failed. Run it again to go on from here. In a checkout, `git restore results"
            " figures` brings back any result that is now missing."
        )
        return "\n".join([opening, *steps])


def _scorecard(plan: Plan) -> list[str]:
    page = Path(plan.result(plan.score("summary.md")))
    if not (plan.scored and page.exists()):
        return []
    table = page.read_text("utf-8").split("\n\n")[1].splitlines()
    header, _, *rows = ([cell.strip() for cell in line.strip("|").split("|")] for line in table)
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
    lines = ["  ".join(map(str.rjust, row, widths)) for row in (header, *rows)]
    return ["The papers' printed numbers, by status:", *lines, ""]


def ending(plan: Plan, targets: list[str]) -> str:
    """The scorecard and what to open, and then what was left out."""
    studies = plan.targeted(targets)
    whole = bool(plan.papers) and set(studies) >= set(plan.papers)
    pages = (
        [plan.result(plan.article), plan.result("report.html")] if studies == plan.studies else []
    )
    pages += [plan.result(plan.score(n)) for n in ("claims.md", "findings.md") if whole]
    apart = [study for study in studies if not whole or study not in plan.studies]
    pages += [plan.result(study, "README.md") for study in apart]
    lines = _scorecard(plan) if whole else []
    lines += [f"Open {Path(page).resolve()}" for page in pages if Path(page).exists()]
    return "\n".join(lines)


def left_out(plan: Plan, studies: list[str]) -> str:
    return (
        f"Left out, with any earlier results kept as they are: {', '.join(studies)}.\n"
        f"{describe_missing(plan.missing)}"
    )
