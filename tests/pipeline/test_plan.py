import hashlib
from pathlib import Path

import pytest
import yaml
from support import ROOT

from tailvar import InputError
from tailvar.pipeline.mode import purpose
from tailvar.pipeline.planning import make_plan


@pytest.fixture
def local(server, tmp_path, monkeypatch):
    """The shipped config, with every pinned file moved to the loopback server."""
    monkeypatch.chdir(tmp_path)
    sources = yaml.safe_load((ROOT / "data" / "sources.yaml").read_text())
    for entry in sources.values():
        entry.update(url=f"{server.url}/file", sha256=hashlib.sha256(b"x").hexdigest(), bytes=1)
    Path("sources.yaml").write_text(yaml.safe_dump(sources))
    return {"sources": "sources.yaml", "archive": server.url, "mirrors": ["mirror"]}


def block(server):
    server.routes = {
        "/file": [(403, b"")],
        f"/api/1/content/sha256:{hashlib.sha256(b'x').hexdigest()}/raw/": [(403, b"")],
    }


def test_with_a_network_the_run_is_real_and_fetches_first(local, server):
    server.routes["/file"] = [(200, b"x")]
    plan = make_plan(ROOT, local, "run", ["bohdalova"])
    assert Path("data/raw/btce_BTC.csv").exists()
    assert not Path("data/raw/yahoo2020_KGC.csv").exists()
    plan = make_plan(ROOT, local, "run")
    assert (plan.scored, plan.result(plan.score("ledger.csv"))) == (True, "results/ledger.csv")
    assert sorted(file.name for file in Path("data/raw").iterdir()) == sorted(
        s.name for s in plan.pinned(*plan.all_series)
    )


@pytest.mark.parametrize("reachable", [True, False])
def test_a_missing_file_costs_only_the_studies_that_need_it(local, server, reachable):
    if not reachable:
        block(server)
    Path("mirror").mkdir()
    for name in yaml.safe_load(Path("sources.yaml").read_text()).keys() - {"btce_BTC.csv"}:
        Path("mirror", name).write_text("x")
    plan = make_plan(ROOT, local, "run")
    assert (plan.scored, plan.left_out, list(plan.missing)) == (
        True,
        ("bohdalova",),
        ["btce_BTC.csv"],
    )
    assert ("404" if reachable else "403") in plan.missing["btce_BTC.csv"]
    assert plan.score("ledger.csv") == "ledger.partial.csv"
    assert make_plan(ROOT, local | {"mode": "real"}, "run", ["li"]).scored
    for config, targets in ((local, ["bohdalova"]), (local | {"mode": "real"}, [])):
        with pytest.raises(InputError, match=r"bohdalova cannot be built.\nCould not get btce"):
            make_plan(ROOT, config, "run", targets)


def test_without_one_it_uses_stand_ins_until_a_mirror_appears(local, server):
    block(server)
    plan = make_plan(ROOT, local, "run")
    assert "refused the request (403)" in plan.offline_reason
    assert all("/stand-in/" in path for study in plan.studies for path in plan.outputs(study))
    assert not plan.pinned(*plan.all_series)
    Path("mirror").mkdir()
    for name in plan.sources:
        Path("mirror", name).write_text("x")
    server.requests.clear()
    assert make_plan(ROOT, local, "run").scored
    assert server.requests == []


@pytest.mark.parametrize(
    ("mode", "why", "name"),
    [
        ("offline", "run", "stand-in"),
        ("auto", "preview", ""),
        ("auto", "follow", ""),
    ],
)
def test_forced_modes_and_dry_runs_use_no_network(local, server, mode, why, name):
    block(server)
    assert make_plan(ROOT, local | {"mode": mode}, why).name == name
    assert server.requests == []


def test_purpose():
    cases = [([], False, True), (["-n"], True, True), (["--lint"], False, True), ([], False, False)]
    assert [purpose(*case) for case in cases] == ["run", "preview", "follow", "follow"]


def test_a_changed_design_never_overwrites_the_papers_results():
    plan = make_plan(ROOT, {"mode": "real", "prakash": {"window": 50}}, "preview")
    assert (plan.scored, plan.result()) == (False, "results/custom")


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ({"prakash": {"windw": 50}}, "prakash.*'windw'"),
        ({"mode": "maybe"}, "mode"),
        ({"name": "../up"}, "name"),
        ({"name": "prakash"}, "cannot be named"),
        ({"series": {"../x": {"packaged": "wti"}}}, "series"),
        ({"series": {"KGC": {"label": "x"}}}, "exactly one of"),
        ({"series": {"KGC": {"path": "absent.csv"}}}, "absent.csv"),
        ({"li": {"series": ["XYZ"]}}, "'XYZ'"),
        ({"comparison": {"models": ["normal", "t"]}}, "crisis_figure"),
        ({"entrants": {"t": {"model": "garch+t"}}}, "needs another name"),
        ({"entrants": {"mine": {"file": "absent.py", "function": "f"}}}, "absent.py"),
        ({"entrants": {"mine": {"file": "mine.py"}}}, "a file and a function, or a model"),
        ({"mode": "offline", "samanta": {"series": ["KGC"]}}, "offline mode makes none"),
    ],
)
def test_config_errors_name_the_key(overrides, message):
    with pytest.raises(InputError, match=message):
        make_plan(ROOT, {"mode": "real"} | overrides, "preview")


def test_the_survey_never_falls_back_to_stand_ins(local, server):
    block(server)
    with pytest.raises(InputError, match="survey cannot be built"):
        make_plan(ROOT, local, "run", ["survey"])


def test_only_the_survey_fetches_its_files(local, server):
    server.routes["/file"] = [(200, b"x")]
    assert make_plan(ROOT, local, "run").scored
    assert not Path("data/raw/yahoo_crypto.csv").exists()
    assert make_plan(ROOT, local, "run", ["survey"]).targeted(["survey"]) == ["survey"]
    assert Path("data/raw/yahoo_crypto.csv").exists()


def test_a_cluster_job_of_the_survey_does_not_take_the_other_files_absence_for_offline(local):
    Path(".snakemake").mkdir()
    Path(".snakemake/tailvar-mode").write_text("partial")
    assert make_plan(ROOT, local, "follow").scored


def test_a_run_may_still_be_called_survey():
    plan = make_plan(ROOT, {"name": "survey"}, "preview", ["results/survey/li/table1.csv"])
    assert plan.targeted(["results/survey/li/table1.csv"]) == ["li"]
    assert not plan.with_survey


def test_a_hypothesis_about_a_model_that_is_not_raced_is_refused():
    questions = {"Q": [{"model": "gas", "rivals": ["normal"], "designs": ["short"]}]}
    with pytest.raises(InputError, match="gas against normal, short, which is not raced"):
        make_plan(ROOT, {"survey": {"questions": questions}}, "preview", ["survey"])


@pytest.mark.parametrize("race", ["comparison", "survey"])
def test_entrants_share_the_papers_own_fits_unless_the_design_changes(race):
    entering = {"name": "mine", "entrants": {"e": {"model": "egarch+t"}}}
    own, plan = (make_plan(ROOT, config, "preview") for config in ({}, entering))
    assert (plan.field_fits(race, "X"), plan.clean("X")) == (
        own.work(race, "fits/X"),
        own.clean("X"),
    )
    assert all("/mine/" in path for path in plan.fits(race) + plan.outputs(race))
    changed = make_plan(ROOT, entering | {"seed": 2}, "preview")
    assert "/mine/" in changed.field_fits(race, "X")
