"""What the notebooks display. It reads the pipeline's files and fits nothing."""

import io
import os
from pathlib import Path

import pandas as pd
from IPython.display import Image, Markdown
from PIL import Image as Picture

from tailvar.errors import InputError
from tailvar.exhibits.escape import for_markdown
from tailvar.exhibits.writers import data_statement, markdown_grid
from tailvar.ledger.scoring import summarise
from tailvar.report.artefacts import Artefacts
from tailvar.report.marked import STATUSES, MarkedCell
from tailvar.studies.catalogue import PAPERS

RUN_VARIABLE = "TAILVAR_RUN"


def _find(study: str) -> Artefacts:
    """The run that TAILVAR_RUN names; without it the papers' own, or else the offline one."""
    runs = [os.environ[RUN_VARIABLE]] if RUN_VARIABLE in os.environ else ["", "stand-in"]
    for folder in (Path.cwd(), *Path.cwd().parents):
        for run in runs:
            if Artefacts(folder, run).result("work", study, "tables.json").exists():
                return Artefacts(folder, run)
    raise InputError(
        f"there are no results for {study} yet: run `make` or `snakemake --cores 4` first"
    )


def _text(cell: MarkedCell) -> str:
    return f"{cell.text} ({cell.mark} {cell.printed})" if cell.status else cell.text


class Exhibits:
    """One study's results, ready to display."""

    def __init__(self, study: str) -> None:
        self.study, self.artefacts = study, _find(study)
        self.tables = self.artefacts.tables(study)
        self._marked = self.artefacts.marked(study, is_paper=study in PAPERS)

    def about(self) -> Markdown:
        """Which data this is, and how the printed numbers fared."""
        lines = [data_statement(next(iter(self.tables.values())).data)]
        if self.artefacts.warning:
            lines.insert(0, f"**{self.artefacts.warning}**")
        elif self.study in PAPERS:
            counts = (
                summarise(self.artefacts.ledger(), ["paper"]).set_index("paper").loc[self.study]
            )
            found = ", ".join(
                f"{counts[status]} {status} ({sign})" for status, (sign, _) in STATUSES.items()
            )
            lines.append(
                f"Of {counts['total']} printed numbers: {found}. In the tables each of our values"
                " is followed, in brackets, by that sign and the printed value."
            )
        return Markdown("\n\n".join(lines))

    def table(self, name: str) -> Markdown:
        table = self._marked[name]
        parts = [f"**{for_markdown(table.title)}**"]
        for panel in table.panels:
            rows = [[row, *map(_text, cells)] for row, cells in panel.rows]
            parts += [f"*{for_markdown(panel.caption)}*"] if panel.caption else []
            parts.append(markdown_grid(["", *panel.columns], rows))
        return Markdown("\n\n".join([*parts, for_markdown(table.note)]))

    def figure(self, name: str) -> Image:
        """A small copy, to keep the notebook light."""
        picture = Picture.open(self.artefacts.figure(self.study, f"{name}.png")).convert("RGB")
        picture.thumbnail((860, 1400), Picture.Resampling.LANCZOS)
        buffer = io.BytesIO()
        picture.quantize(128, Picture.Quantize.FASTOCTREE).save(buffer, "png", optimize=True)
        return Image(buffer.getvalue())

    def _notes(self, status: str) -> Markdown:
        if self.artefacts.run:
            return Markdown(
                "This run is not scored against print. `audit.csv` among its results needs no"
                " prices."
            )
        ledger = self.artefacts.ledger()
        rows: pd.DataFrame = ledger[(ledger["paper"] == self.study) & (ledger["status"] == status)]
        if status == "erratum":
            where = rows[["exhibit", "panel", "row", "column"]].agg(
                lambda r: ", ".join(filter(None, r)), axis=1
            )
            return Markdown(
                markdown_grid(
                    ["Cell", "Printed", "Why"],
                    list(zip(where, rows["printed"], rows["note"], strict=True)),
                )
            )
        causes = rows.groupby("note", sort=False)["exhibit"]
        return Markdown(
            "\n".join(
                f"- {len(cells)} in {', '.join(cells.unique())}: {for_markdown(note)}"
                for note, cells in causes
            )
        )

    def errata(self) -> Markdown:
        return self._notes("erratum")

    def differences(self) -> Markdown:
        return self._notes("differs")

    def verdicts(self) -> Markdown:
        claims = self.artefacts.claims(self.study).itertuples()
        return Markdown(
            "\n".join(
                f"- **{for_markdown(c.claim)} Verdict: {c.verdict}.** {for_markdown(c.evidence)}"
                for c in claims
            )
        )

    def advice(self) -> Markdown:
        page = self.artefacts.result(self.study, "README.md").read_text("utf-8")
        return Markdown(page.split("\n", 1)[1].replace("\n## ", "\n### "))
