"""Each limit of the screen, on a series that is made to break that one."""

import numpy as np
import pandas as pd
from support import ROOT

from tailvar.pipeline.config import load_config
from tailvar.studies.study import Study
from tailvar.studies.survey.screen import screen, screened

SURVEY = load_config(ROOT, {}, offline=False)["survey"]
DAYS = pd.bdate_range("2000-01-03", periods=1201)


def noise(seed):
    return np.random.default_rng(seed).normal(0, 0.01, 1200)


def prices(returns):
    return pd.Series(np.exp(np.r_[0, np.cumsum(returns)]), DAYS)


def changed(seed, days, values):
    returns = noise(seed)
    returns[days] = values
    return prices(returns)


def test_each_fault_is_named_and_a_crash_is_none():
    cases = {
        "sound": (prices(noise(0)), "passes"),
        "crash": (changed(1, 700, -5.0), "passes"),
        "just long enough": (prices(noise(2)).iloc[:1001], "passes"),
        "brief": (prices(noise(3)).iloc[:1000], "too short"),
        "peg": (1 + pd.Series(np.r_[0, noise(4)] / 10, DAYS), "pegged"),
        "thin": (changed(5, slice(300, 426, 2), 0), "stale"),
        "not so thin": (changed(6, slice(300, 424, 2), 0), "passes"),
        "closed": (prices(noise(7)).drop(DAYS[500:525]), "gap"),
        "bad ticks": (changed(8, [100, 101, 900, 901], [0.3, -0.3, 0.3, -0.3]), "spikes"),
        "mirror": (prices(-noise(0) + noise(9) / 10), "near-duplicate"),
        "twin of a reject": (prices(noise(7)), "passes"),
    }
    found = screened({name: series for name, (series, _) in cases.items()}, SURVEY["screen"])
    assert found["Result"].to_dict() == {name: result for name, (_, result) in cases.items()}


def test_the_table_shows_where_the_config_and_the_screen_disagree():
    raced, others = {"A": prices(noise(0)).iloc[:300]}, {"B": prices(noise(1))}
    table = screen(Study(SURVEY, raced, {}, {}, others=others)).panel()
    assert table[["Result", "Raced"]].to_numpy().tolist() == [
        ["too short", "yes"],
        ["passes", "no"],
    ]


def test_the_survey_races_exactly_the_series_that_pass():
    table = pd.read_csv(ROOT / "results" / "survey" / "screen.csv").set_index("row")
    names = [entry["name"] for entry in SURVEY["series"]]
    assert table.index[table["Result"] == "passes"].tolist() == names
    assert table.index[table["Result"] != "passes"].tolist() == SURVEY["screened_out"]
