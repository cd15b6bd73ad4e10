"""The two pages that say what the replications found: findings.md and claims.md."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from tailvar.exhibits.escape import for_markdown
from tailvar.exhibits.writers import data_statement, markdown_grid
from tailvar.ledger.claim import OUR_CHECK, PAPERS_CLAIM
from tailvar.ledger.finding import KINDS

Review = Mapping[str, Any]
INFERRED = (
    "Everything here is inferred from the printed numbers. We have not seen the authors' files, and"
    " the authors have not been asked. A finding says what the print is reproduced by, not what"
    " anyone did. We work from machine-extracted text, so a lone odd digit may be the extraction's."
)
WHAT_COUNTS = (
    "A conclusion here is one result of a test, or one ranking, that a paper reads off its tables."
    " Each effect comes from undoing that finding alone. Whether the papers' main claims hold is"
    " a separate question, which claims.md answers."
)


def _finding(row: Mapping[str, str]) -> str:
    parts = [
        f"- **{key.capitalize()}:** {for_markdown(row[key])}"
        for key in ("cells", "evidence", "effect")
    ]
    return f"### {row['id']} ({row['kind']})\n\n{for_markdown(row['summary'])}\n\n" + "\n".join(
        parts
    )


def _differences(review: Review) -> list[str]:
    """Each measured cause with its rule, and each open question, with the cells under it."""
    causes = Counter(row["cause"] for row in review["ledger"])
    rows = [[cause, causes[cause], rule] for cause, rule in review["rules"].items()]
    for name, text in review["questions"].items():
        if count := sum(row["note"].endswith(text) for row in review["ledger"]):
            rows.append([f"open question {name}", count, text])
    return ["### What still differs", markdown_grid(["Cause", "Cells", ""], rows)] if rows else []


def findings_page(reviews: Mapping[str, Review]) -> str:
    """`reviews` has each paper's review under its title."""
    overview = []
    for title, review in reviews.items():
        ids = [
            ", ".join(
                row["id"] for row in review["findings"] if row["changes_a_conclusion"] == answer
            )
            for answer in ("yes", "no")
        ]
        overview.append([title, *(each or "none" for each in ids)])
    page = [
        "# What the printed numbers show",
        INFERRED,
        "\n".join(f"- A **{kind}** is {meaning}." for kind, meaning in KINDS.items()),
        WHAT_COUNTS,
        markdown_grid(["Paper", "Change a conclusion", "Change none"], overview),
    ]
    for title, review in reviews.items():
        page += [f"## {title}", *map(_finding, review["findings"]), *_differences(review)]
    return "\n\n".join(page) + "\n"


def claims_page(reviews: Mapping[str, Review]) -> str:
    page = [
        "# Do the papers' conclusions hold?",
        "Each verdict rests on the corrected tables. One that is marked as by construction could"
        " hardly have come out otherwise, so it is no evidence for the method.",
    ]
    headings = {
        PAPERS_CLAIM: "The paper's claims",
        OUR_CHECK: "Our own checks, which the paper does not claim",
    }
    for title, review in reviews.items():
        page += [f"## {title}", for_markdown(data_statement(review["data"]))]
        for kind, heading in headings.items():
            rows = [
                [
                    c["claim"],
                    c["section"],
                    c["verdict"] + ", by construction" * c["by_construction"],
                    c["evidence"],
                    c["rule"],
                ]
                for c in review["claims"]
                if c["kind"] == kind
            ]
            if rows:
                header = ["claim", "section", "verdict", "evidence", "rule"]
                page += [f"### {heading}", markdown_grid(header, rows)]
    return "\n\n".join(page) + "\n"
