"""A verdict on each paper's conclusions, derived from the results."""

from dataclasses import asdict

import pandas as pd

from tailvar.ledger.claims import bohdalova, li, prakash, samanta
from tailvar.ledger.claims.claim import Tables
from tailvar.ledger.printed import Paper

CLAIMS = {
    "prakash": prakash.claims,
    "li": li.claims,
    "bohdalova": bohdalova.claims,
    "samanta": samanta.claims,
}


def judge_paper(name: str, tables: Tables, printed: Paper) -> pd.DataFrame:
    claims = CLAIMS[name](tables, printed)
    return pd.DataFrame([{"paper": name, **asdict(claim)} for claim in claims])
