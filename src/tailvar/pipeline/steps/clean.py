"""Raw files to clean prices, and the table of what that took."""

import json
from pathlib import Path
from typing import Any

import pandas as pd

from tailvar.data.cleaning import Account, build_prices
from tailvar.data.quality import quality_record
from tailvar.exhibits.table import by_row, make_table
from tailvar.exhibits.writers import as_markdown, write_csv
from tailvar.files import replacing, write_text
from tailvar.pipeline.steps.fetch import pinned

_PANELS = {
    "Rows": ("Rows read", "Dropped", "Carried forward", "Kept", "Why dropped"),
    "Calendar": ("First", "Last", "Gaps over 4 days", "Longest gap (days)", "Longest stale run"),
    "Log returns": ("Largest fall", "Largest rise", "Split-like moves", "Reversed spikes"),
    "Origin": ("Data", "Sources"),
}


def series(job: Any) -> None:
    pinned(job)  # Snakemake trusts any file that exists, and a cached one may have been altered.
    account = Account()
    prices = build_prices(job.params.spec, account).rename(job.wildcards.series)
    with replacing(job.output.prices) as scratch:
        prices.to_frame().to_parquet(scratch)
    record = quality_record(prices, account) | {"Data": job.params.spec["data"]}
    write_text(job.output.record, json.dumps(record))


def quality(job: Any) -> None:
    records = {Path(p).stem: json.loads(Path(p).read_text("utf-8")) for p in job.input.records}
    frame: pd.DataFrame = by_row(records)
    write_csv(frame.rename_axis("Series").reset_index(), Path(job.output.csv))
    note = (
        "A reversed spike is a move over eight times the usual size of its neighbours that the "
        "next day undoes. It is kept unless the config drops it."
    )
    panels = {name: frame[list(columns)] for name, columns in _PANELS.items()}
    write_text(job.output.md, as_markdown(make_table("Data quality", panels, note, default="{:g}")))
