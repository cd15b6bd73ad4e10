REVIEWS = [plan.stored_review(paper) for paper in plan.papers]


rule audit:
    """Printed numbers recomputed from other printed numbers."""
    input:
        audits=[plan.stored_audit(paper) for paper in PAPERS],
        code=code("audit.py"),
    output:
        csv=plan.result("audit.csv"),
        done=touch(plan.work("audit.done")),
    log:
        plan.log("audit"),
    conda:
        CONDA
    resources:
        mem_mb=700,
    script:
        "../scripts/audit.py"


rule ledger:
    """Each printed number beside ours, with its status."""
    input:
        reviews=REVIEWS,
        code=code("ledger.py"),
    output:
        csv=plan.result(plan.score("ledger.csv")),
    log:
        plan.log("ledger"),
    conda:
        CONDA
    resources:
        mem_mb=700,
    script:
        "../scripts/ledger.py"


rule summary:
    """The count of each status, and each number's distance from the print."""
    input:
        ledger=rules.ledger.output.csv,
        code=code("summary.py"),
    output:
        csv=plan.result(plan.score("summary.csv")),
        md=plan.result(plan.score("summary.md")),
        page=plan.result(plan.score("README.md")) if plan.scored else [],
        png=report(
            plan.figure(plan.score("agreement.png")),
            caption="../report/agreement.rst",
            category="Scorecard",
        ),
        pdf=plan.figure(plan.score("agreement.pdf")),
    log:
        plan.log("summary"),
    conda:
        CONDA
    resources:
        mem_mb=700,
    script:
        "../scripts/summary.py"


rule claims:
    """A verdict on each of the papers' conclusions."""
    input:
        reviews=REVIEWS,
        code=code("claims.py"),
    output:
        csv=plan.result(plan.score("claims.csv")),
        md=plan.result(plan.score("claims.md")),
    log:
        plan.log("claims"),
    conda:
        CONDA
    resources:
        mem_mb=700,
    script:
        "../scripts/claims.py"


rule findings:
    """Each distinct mistake or unstated choice, with what it changes."""
    input:
        reviews=REVIEWS,
        code=code("findings.py"),
    output:
        csv=plan.result(plan.score("findings.csv")),
        md=plan.result(plan.score("findings.md")),
    log:
        plan.log("findings"),
    conda:
        CONDA
    resources:
        mem_mb=700,
    script:
        "../scripts/findings.py"
