PUBLISHED = sorted(map(str, (plan.root / "data" / "published").glob("*.*")))
PAPER_TABLES = [plan.stored_tables(paper) for paper in plan.papers]


rule audit:
    """Printed numbers recomputed from other printed numbers."""
    input:
        published=PUBLISHED,
        code=code("ledger"),
    output:
        csv=plan.result("audit.csv"),
        done=touch(plan.work("audit.done")),
    log:
        plan.log("audit"),
    conda:
        CONDA
    threads: 1
    resources:
        mem_mb=700,
    params:
        step="ledger.audit",
    script:
        "../scripts/step.py"


rule ledger:
    """Each printed number beside ours, with its status."""
    input:
        published=PUBLISHED,
        tables=PAPER_TABLES,
        code=code("ledger"),
    output:
        csv=plan.result("ledger.csv"),
    log:
        plan.log("ledger"),
    conda:
        CONDA
    threads: 1
    resources:
        mem_mb=700,
    params:
        step="ledger.ledger",
        scored=plan.scored,
    script:
        "../scripts/step.py"


rule summary:
    """The count of each status, and computed plotted against printed."""
    input:
        ledger=rules.ledger.output.csv,
        code=code("ledger"),
    output:
        csv=plan.result("summary.csv"),
        md=plan.result("summary.md"),
        png=report(
            plan.figure("agreement.png"), caption="../report/agreement.rst", category="Scorecard"
        ),
        pdf=plan.figure("agreement.pdf"),
    log:
        plan.log("summary"),
    conda:
        CONDA
    threads: 1
    resources:
        mem_mb=700,
    params:
        step="ledger.summary",
    script:
        "../scripts/step.py"


rule claims:
    """A verdict on each of the papers' conclusions."""
    input:
        published=PUBLISHED,
        tables=PAPER_TABLES,
        code=code("ledger"),
    output:
        csv=plan.result("claims.csv"),
        md=plan.result("claims.md"),
    log:
        plan.log("claims"),
    conda:
        CONDA
    threads: 1
    resources:
        mem_mb=700,
    params:
        step="ledger.claims",
    script:
        "../scripts/step.py"
