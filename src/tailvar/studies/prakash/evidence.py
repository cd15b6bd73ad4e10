"""Valid tests of the paper's conclusions."""

import numpy as np
import pandas as pd

from tailvar.backtest.coverage import paired_pvalue
from tailvar.exhibits.table import COUNT, DOLLARS, Table, by_row, make_table
from tailvar.models.estimate import estimate
from tailvar.studies.prakash.design import NORMAL, TRANSFORMED, WITH_GARCH
from tailvar.studies.prakash.fit import BOOTSTRAP_GARCH_STRIDE
from tailvar.studies.prakash.resampling import gap_pvalue
from tailvar.studies.prakash.stock import Stock, pairs, stocks
from tailvar.studies.study import Study


def _compare(stock: Stock, normal: str, transformed: str) -> dict[tuple[str, str], object]:
    hits = stock.next_day_hits(normal), stock.next_day_hits(transformed)
    gap = stock.exceptions(normal) - stock.exceptions(transformed)
    resampled = stock.bootstrap[normal] - stock.bootstrap[transformed]
    return {
        ("", "Market"): "liquid" if stock.design.panel.get("liquid", True) else "illiquid",
        ("Next day", "Normal"): hits[0].sum(),
        ("Next day", "JDManly"): hits[1].sum(),
        ("Next day", "p-value"): paired_pvalue(*hits),
        ("Paper's design", "Fewer"): gap,
        ("Paper's design", "s.e."): resampled.std(),
        ("Paper's design", "p-value"): gap_pvalue(gap, resampled),
    }


def valid_tests(study: Study) -> Table:
    rivals = {"Without GARCH": (NORMAL, TRANSFORMED), "With GARCH": tuple(WITH_GARCH.values())}
    panels = {
        name: by_row({stock.label: _compare(stock, *models) for stock in stocks(study.corrected)})
        for name, models in rivals.items()
    }
    note = (
        "Next day: exceptions one day ahead, with McNemar's exact test. Paper's design: how many "
        "fewer exceptions the transforms have, with a standard error and a two-sided p-value from "
        f"{study.settings['bootstrap_draws']} stationary-bootstrap resamples of the returns, every "
        f"model refitted on each (GARCH every {BOOTSTRAP_GARCH_STRIDE} days)."
    )
    title = "Do the transforms give fewer exceptions than the normal?"
    return make_table(title, panels, note, {"p-value": "{:.3f}"}, COUNT)


def additivity(study: Study) -> Table:
    rows = {}
    for name, pair in pairs(study.corrected).items():
        both = pd.concat([s.investment * s.returns for s in pair], axis=1, join="inner")
        for label, model in ((NORMAL, "normal"), (TRANSFORMED, "manly-jd")):
            each = [estimate(both.iloc[:, i], model, study.settings["level"]).var for i in (0, 1)]
            joint = estimate(both.sum(axis=1), model, study.settings["level"]).var
            rows[f"Panel {name}, {label}"] = {
                "Sum": sum(each),
                "Root sum of squares": np.hypot(*each),
                "Portfolio": joint,
                "Sum / portfolio": sum(each) / joint,
            }
    note = "VaR on the whole sample, for equal amounts in the two stocks of a panel."
    title = "Do uncorrelated VaRs add?"
    return make_table(title, by_row(rows), note, {"Sum / portfolio": "{:.2f}"}, DOLLARS)
