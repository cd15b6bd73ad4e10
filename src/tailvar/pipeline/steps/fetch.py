"""Fill the cache."""

from pathlib import Path
from typing import Any

from tailvar.data.fetch import fetch
from tailvar.data.recipes import CACHE
from tailvar.data.sources import Source
from tailvar.pipeline.job import step


def fill_cache(job: Any) -> None:
    """Where to look is no parameter of the rule: a new mirror must not rebuild any result."""
    mirrors = [Path(folder).expanduser() for folder in job.config["mirrors"]]
    for source in job.params.sources:
        origin = fetch(Source(**source), CACHE, mirrors, job.config["archive"])
        print(f"{source['name']} comes from {origin}.")


@step
def fetch_pinned(job: Any) -> None:
    fill_cache(job)


@step
def download_series(job: Any) -> None:
    from tailvar.data.services import download_fred, download_yahoo

    target = Path(job.output[0])
    if target.exists():
        print(f"{target} is kept. Delete it to download the series again.")
    elif job.wildcards.service == "fred":
        download_fred(job.wildcards.symbol, target, job.config["fred"])
    else:
        download_yahoo(job.wildcards.symbol, target)
