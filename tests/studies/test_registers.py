"""Each study's register, and the conclusions that it reads off the printed tables."""

from importlib import import_module

import pytest
from small_studies import CONFIG
from support import ROOT, printed_values

from tailvar import InputError
from tailvar.ledger.finding import SLIP
from tailvar.pipeline.config import load_config
from tailvar.studies.catalogue import PAPERS


def register(paper):
    return import_module(f"tailvar.studies.{paper}.findings").REGISTER


def read_off_the_print(paper, changes=()):
    values = {cell: number.value for cell, number in printed_values(paper).items()}
    return register(paper).outcomes(values | dict(changes))


@pytest.mark.parametrize("paper", PAPERS)
def test_every_slip_in_the_config_has_one_finding(paper):
    slips = [finding.switch for finding in register(paper).findings if finding.kind == SLIP]
    assert sorted(slips) == sorted(CONFIG[paper].get("slips", {}))


def test_prakashs_conclusions():
    """As the paper's stars and its text have them."""
    found = read_off_the_print("prakash")
    expected = {
        "the normality of KGC in Panel A (table1)": "rejected",
        "zero correlation in Panel C (table1)": "not rejected",
        "zero correlation by the Panel A t statistic (text)": "not rejected",
        "independence for PACL Historical (table3)": "not rejected",
        "independence for DUK JDManly-GARCH (table4)": "rejected",
        "DUK's Z (N-J) (table3)": "not significant",
        "DUK's Z (N-J) (table4)": "not significant",
        "DUK's Z (J-H) (table3)": "significantly positive",
        "PACL's Z (H-N) (table5)": "significantly negative",
        "KGC's VaR under the transforms (table3)": "between the other two",
        "BPCL's VaR under the transforms (table3)": "outside the other two",
        "KGC's lowest shortfall (table4)": "Normal-GARCH",
    }
    assert {name: found[name] for name in expected} == expected


def test_bohdalovas_conclusions():
    found = read_off_the_print("bohdalova")
    expected = {
        "the null for BTC/USD's kurtosis (table1)": "rejected",
        "the null for BTC/USD's autocorrelation (table1)": "not rejected",
        "the Student t for BTC/USD (table2)": "not rejected",
        "the Normal for EUR/USD (table2)": "rejected",
        "the riskier by the Normal, 1%, iid": "BTC/USD",
        "table4, Normal, 1%, autocorrelated, Parametric BTC/USD against iid": "lower",
    }
    assert {name: found[name] for name in expected} == expected


def test_other_prices_under_a_papers_name_get_no_slips_and_no_companions():
    config = load_config(ROOT, {"series": {"POR": {"packaged": "wti"}}}, offline=False)["prakash"]
    assert not any("POR" in names for names in config["slips"].values())
    assert config["slips"]["prices-of-2008"] == ["PAAS"]
    assert config["companions"] == {"close": {"PAAS": "PAAS-close"}}


def test_a_slip_cannot_be_turned_on_for_other_prices():
    with pytest.raises(InputError, match="SP500, which is not the paper's own"):
        load_config(ROOT, {"prakash": {"slips": {"extra-origin": ["SP500"]}}}, offline=False)


def test_samantas_degrees_of_freedom_change_no_conclusion():
    (finding,) = [each for each in register("samanta").findings if each.id == "S1"]
    effect = finding.effect({}, printed_values("samanta"))
    assert (effect.text.endswith("conclusions stand."), effect.changes_a_conclusion) == (
        True,
        False,
    )
