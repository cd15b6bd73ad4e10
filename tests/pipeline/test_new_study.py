"""docs/extending.md, followed in a copy of the project: a fifth paper, and then another table."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
from support import FIXTURES, ROOT

NOT_NEEDED = shutil.ignore_patterns("raw", "clean", "manual")


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def snakemake(project, *arguments):
    """With the environment inside the project, as `make` has it."""
    if not (project / ".venv").exists():
        (project / ".venv").symlink_to(sys.prefix)
    python = project / ".venv" / Path(sys.executable).relative_to(sys.prefix)
    command = [python, "-m", "snakemake", *arguments, "--cores", "2"]
    environment = os.environ | {"PYTHONPATH": str(project / "src")}
    run = subprocess.run(
        [*command, "--config", "mode=real"],
        cwd=project,
        env=environment,
        capture_output=True,
        text=True,
        check=False,
    )
    assert run.returncode == 0, run.stderr[-3000:]
    return run.stdout + run.stderr


def add_the_toy_paper(project):
    """New files, and edits to two. A paper that pinned new prices would edit the manifest too."""
    shutil.copytree(FIXTURES / "toy_study", project, dirs_exist_ok=True)
    workflow = project / "workflow"
    (workflow / "scripts" / "toy").mkdir()
    for model in [workflow / "rules" / "bohdalova.smk", *workflow.glob("scripts/bohdalova/*.py")]:
        copy = workflow / str(model.relative_to(workflow)).replace("bohdalova", "toy")
        copy.write_text(model.read_text("utf-8").replace("bohdalova", "toy"), "utf-8")

    catalogue = project / "src" / "tailvar" / "studies" / "catalogue.py"
    edit(
        catalogue,
        "import SAMANTA\n",
        "import SAMANTA\nfrom tailvar.studies.toy.outline import TOY\n",
    )
    edit(catalogue, "SAMANTA, ", "SAMANTA, TOY, ")
    # Alone in the list, so that the run needs no price file.
    edit(
        project / "config" / "config.yaml",
        "studies: [prakash, li, bohdalova, samanta, comparison]",
        "studies: [toy]\ntoy: {series: [SP500]}",
    )


def test_a_fifth_paper_plugs_in_and_a_new_table_refits_nothing(tmp_path):
    tmp_path /= "my études"  # a space and an accent must break no rule
    for name in ("src", "workflow", "config", "data", "profiles"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=NOT_NEEDED)
    for name in ("Snakefile", "environment.yml"):
        shutil.copy(ROOT / name, tmp_path)
    add_the_toy_paper(tmp_path)

    snakemake(tmp_path, "toy", "ledger", "claims")
    results = tmp_path / "results"
    # The S&P 500 fell from 998.01 to 907.84 on 2008-10-15.
    ledger = pd.read_csv(results / "ledger.csv")
    assert ledger[["paper", "status"]].to_numpy().tolist() == [["toy", "exact"]]
    assert pd.read_csv(results / "claims.csv")["verdict"].tolist() == ["holds"]
    assert (tmp_path / "figures" / "toy" / "figure1.png").exists()

    package = tmp_path / "src" / "tailvar"
    second = "def again(study):\n    return table1(study)\n\n\nTABLES = (table1, again)"
    edit(package / "studies" / "toy" / "tables.py", "TABLES = (table1,)", second)
    edit(package / "studies" / "toy" / "outline.py", 'day."}', 'day.", "again": "The same."}')
    edit(package / "exhibits" / "latex.py", "A table as LaTeX", "One table as LaTeX")
    edit(package / "exhibits" / "style.py", "WIDTH = ", "WIDTH = 1 + ")
    log = snakemake(tmp_path, "toy")
    ran = set(re.findall(r"^\[ *\d+/\d+] (\w+)", log, re.M))
    writers = {"toy_tables", "toy_figures", "toy_audit", "toy_review", "quality", "paper_page"}
    assert ran == {"toy", *writers}
    assert (results / "toy" / "again.csv").exists()
