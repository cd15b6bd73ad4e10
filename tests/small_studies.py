"""Run a study on a small input, and make the tables that its claims read."""

from dataclasses import replace

import numpy as np
import pandas as pd
from support import ROOT

from tailvar.exhibits.table import make_table
from tailvar.ledger.audit import audit_paper
from tailvar.ledger.cells import Cell
from tailvar.pipeline.config import load_config
from tailvar.studies.study import Study

CONFIG = load_config(ROOT, {}, offline=False)


def prices_from(returns, name):
    """Prices whose log returns these are."""
    days = pd.bdate_range("2001-01-01", periods=len(returns) + 1)
    return pd.Series(100 * np.exp(np.r_[0, np.cumsum(returns)]), days, name=name)


def run_study(name, prices, fit=None, **changes):
    """The paper's own settings with these changes, on `prices`, a dict by name."""
    settings = {"seed": 1, **CONFIG[name], **changes}
    prices = {key: series.rename(key) for key, series in prices.items()}
    fits = {key: fit(series, settings) for key, series in prices.items()} if fit else {}
    return Study(settings, prices, {key: {"data": "user"} for key in prices}, fits)


def table_of(panels, data="original"):
    return replace(make_table("", panels), data=data)


def reordered(tables):
    """The same tables with their panels, rows and columns reversed."""
    return {
        name: table_of({p.name: p.frame.iloc[::-1, ::-1] for p in table.panels[::-1]}, table.data)
        for name, table in tables.items()
    }


def claim_on(claims, words):
    (found,) = [claim for claim in claims if words in claim.claim]
    return found


def errata(checks, printed, changes=None):
    """The cells that the audit proves wrong, once `changes` has given some cells a new text."""
    for cell, text in (changes or {}).items():
        printed = printed | {Cell(*cell): replace(printed[Cell(*cell)], text=text)}
    return {tuple(cell) for cell in audit_paper("paper", checks(printed), printed).proofs}


def curve(ax, label):
    (line,) = [line for line in ax.lines if line.get_label().startswith(label)]
    return line.get_xdata(), line.get_ydata()
