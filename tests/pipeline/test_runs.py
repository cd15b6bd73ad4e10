"""Snakemake itself, on small designs, in a scratch folder and never on the public addresses."""

import json

import pandas as pd
import pytest
import yaml
from support import FIXTURES, tailvar_command

import tailvar

SMALL = yaml.safe_load((FIXTURES / "small.yaml").read_text())


def reproduce(folder, config, *arguments):
    (folder / "my.yaml").write_text(yaml.safe_dump(config))
    run = tailvar_command(
        "reproduce", folder, *arguments, "--cores", 2, "--configfile", folder / "my.yaml"
    )
    return run.returncode, run.stdout + run.stderr


def test_the_whole_offline_run(tmp_path):
    code, log = reproduce(tmp_path, SMALL)
    assert code == 0, log[-4000:]
    assert log.count("OFFLINE MODE") == 2
    assert [
        path.name for folder in ("results", "figures") for path in (tmp_path / folder).iterdir()
    ] == ["stand-in"] * 2
    results = tmp_path / "results" / "stand-in"
    assert len(list(results.glob("*/table?.tex"))) == 17
    assert len(list(tmp_path.glob("figures/stand-in/*/figure?.pdf"))) == 11
    ledger = pd.read_csv(results / "ledger.csv")
    assert set(ledger["data"]) == {"stand-in"}
    assert ledger[["status", "computed"]].isna().all(axis=None)
    assert "yes" in set(pd.read_csv(results / "audit.csv")["erratum"])
    for page in (results / "report.html", results / "notebooks" / "li.ipynb"):
        assert "Offline run" in page.read_text("utf-8")
    assert "Nothing to be done" in reproduce(tmp_path, SMALL)[1]


def test_the_bonds_own_prices_replace_the_proxy(tmp_path):
    (tmp_path / "data" / "manual").mkdir(parents=True)
    prices = tailvar.example_prices()[:"2008-12-31"].rename("Price")
    for name in ("GS2017", "GS2014"):
        prices.to_csv(tmp_path / "data" / "manual" / f"{name}.csv")
    config = {"mode": "real", "mirrors": [], "archive": "http://127.0.0.1:9"}
    assert "rule fetch" not in reproduce(tmp_path, config, "samanta", "--dry-run")[1]
    code, log = reproduce(tmp_path, config, "results/samanta/luck.csv")
    assert code == 0, log[-4000:]
    review = json.loads((tmp_path / "results" / "work" / "samanta" / "review.json").read_text())
    statuses = {row["status"] for row in review["ledger"]}
    assert "differs" in statuses
    assert "not-comparable" not in statuses
    table = pd.read_csv(tmp_path / "results" / "samanta" / "table1.csv")
    assert set(table["data"]) == {"original"}
    expected = tailvar.to_returns(prices[:"2008-07-31"]).iloc[-746:].skew()
    assert table["Skewness Measure"].tolist() == pytest.approx([expected] * 2, rel=0.01)


def test_a_study_on_a_users_file_and_a_fred_series(tmp_path, server):
    prices = tailvar.example_prices().iloc[-900:]
    prices.rename("Close").to_csv(tmp_path / "mine.csv")
    server.routes["/fred?id=SP500"] = [(200, prices.rename("SP500").to_csv().encode())]
    config = {
        "name": "mine", "studies": ["li"], "fred": f"{server.url}/fred",
        "series": {"A": {"path": "mine.csv"}, "B": {"fred": "SP500"}},
        "li": {"series": ["A", "B"], "sensitivity": []},
    }  # fmt: skip
    code, log = reproduce(tmp_path, config, "li")
    assert code == 0, log[-4000:]
    table = pd.read_csv(tmp_path / "results" / "mine" / "li" / "table2.csv")
    assert table["A"].tolist() == table["B"].tolist()
    assert set(table["data"]) == {"user"}
    config["series"]["B"] = {"fred": "NONE"}
    code, log = reproduce(tmp_path, config, "li")
    assert code != 0
    assert "Could not get NONE from FRED" in log
