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
        ({"mode": "offline", "samanta": {"series": ["KGC"]}}, "offline mode makes none"),
    ],
)
def test_config_errors_name_the_key(overrides, message):
    with pytest.raises(InputError, match=message):
        make_plan(ROOT, {"mode": "real"} | overrides, "preview")
