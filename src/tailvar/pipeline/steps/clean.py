"""Raw files to clean prices."""

import json
from typing import Any

from tailvar.data.cleaning import Account, build_prices
from tailvar.data.quality import quality_record
from tailvar.files import replacing, write_text
from tailvar.pipeline.job import step
from tailvar.pipeline.steps.fetch import fill_cache


@step
def clean_series(job: Any) -> None:
    fill_cache(
        job
    )  # Snakemake trusts any file that exists, and a cached one may have been altered.
    account = Account()
    prices = build_prices(job.params.spec, account).rename(job.wildcards.series)
    with replacing(job.output.prices) as scratch:
        prices.to_frame().to_parquet(scratch)
    record = quality_record(prices, account) | {"Data": job.params.spec["data"]}
    write_text(job.output.record, json.dumps(record))
