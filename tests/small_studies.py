"""Run a study on a small input, and make the tables that its claims read."""

from dataclasses import replace

import numpy as np
import pandas as pd
from support import ROOT, outside_file

from tailvar.data.cleaning import Account, build_prices
from tailvar.exhibits.table import Cell, make_table
from tailvar.ledger.audit import audit_paper
from tailvar.pipeline.config import load_config
from tailvar.studies.catalogue import STUDIES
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


def _where_it_is(spec):
    """The series' recipe, with each pinned file replaced by its path."""
    if isinstance(spec, list):
        return list(map(_where_it_is, spec))
    if not isinstance(spec, dict):
        return spec
    found = {key: _where_it_is(value) for key, value in spec.items()}
    if "source" in found:
        found["path"] = str(outside_file("data", found.pop("source")))
    return found


def real_prices(key):
    return build_prices(_where_it_is(CONFIG["series"][key]), Account()).rename(key)


def real_study(name, fit, **changes):
    """The paper's design on its own prices. The test is skipped where they are absent."""
    settings = {"seed": 1, **CONFIG[name], **changes}
    own = {key: real_prices(key) for key in STUDIES[name].series(settings)}
    closes = {
        key: real_prices(other) for key, other in settings["companions"].get("close", {}).items()
    }
    fits = {
        key: fit(series, settings, *([closes[key]] if key in closes else []))
        for key, series in own.items()
    }
    return Study(
        settings, own, {key: CONFIG["series"][key] for key in own}, fits, {"close": closes}
    )


def with_slips(study, *names):
    """The same study, with these slips on for every series."""
    return replace(
        study, settings=study.settings | {"slips": dict.fromkeys(names, tuple(study.prices))}
    )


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
