"""Real prices or packaged stand-ins: which a run uses, and telling the user so."""

import textwrap
from collections.abc import Sequence
from pathlib import Path

from tailvar.data.fetch import addresses, any_answers, local_copy
from tailvar.data.recipes import CACHE
from tailvar.data.sources import Source

# Cluster jobs and `snakemake --report` read the Snakefile again, and must see the same mode.
LAST_MODE = Path(".snakemake/tailvar-mode")
_INSPECTING = ("--lint", "--list", "--dag", "--rulegraph", "--filegraph", "--d3dag", "--summary")
_HOUSEKEEPING = (
    "--report",
    "--unlock",
    "--detailed-summary",
    "--delete-",
    "--cleanup-",
    "--print-",
)


def purpose(argv: Sequence[str], dry_run: bool, main_process: bool) -> str:
    """One of "run", "preview" for a dry run, or "follow" for a look at an earlier run."""
    looks = [
        a for a in argv if a.startswith(_INSPECTING + _HOUSEKEEPING) or a in ("-l", "-S", "-D")
    ]
    if not main_process or (looks and "--report-after-run" not in argv):
        return "follow"
    return "preview" if dry_run else "run"


def reason_for_offline(
    needed: Sequence[Source], mirrors: Sequence[Path], archive: str, why: str
) -> str | None:
    """None if the real prices can be had. Only a real run asks the network."""
    missing = [source for source in needed if not local_copy(source, [CACHE, *mirrors])]
    if not missing or why == "preview":
        return None
    if why == "follow":
        reachable = not LAST_MODE.exists() or LAST_MODE.read_text() != "offline"
    else:
        reachable = any_answers(addresses(missing[0], archive))
    if reachable:
        return None
    return (
        f"There is no network, and {len(missing)} of the {len(needed)} price files (the first is "
        f"{missing[0].name}) are neither in {CACHE} nor in a mirror."
    )


def offline_banner(reason: str) -> str:
    text = (
        f"{reason} This run uses the series that ship in the arch and CurrencyConverter packages. "
        "It writes to results/stand-in and figures/stand-in, and is not scored against the papers. "
        "Run again with a network or a mirror for the real replication."
    )
    rule = "=" * 78
    return (
        f"\n{rule}\nOFFLINE MODE: STAND-IN DATA, NOT THE PAPERS'\n{textwrap.fill(text, 78)}\n{rule}"
    )
