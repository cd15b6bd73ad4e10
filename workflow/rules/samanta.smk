rule samanta_fit:
    """One bond's ten rolling forecasts: src/tailvar/studies/samanta/fit.py."""
    input:
        prices=plan.clean("{series}"),
        code=code("samanta/fit.py"),
    output:
        directory(plan.work("samanta", "fits", "{series}")),
    log:
        plan.log("fit/samanta/{series}"),
    conda:
        CONDA
    resources:
        mem_mb=1500,
    params:
        settings=plan.settings("samanta"),
    script:
        "../scripts/samanta/fit.py"


rule samanta_tables:
    """table1, table2, table3, table4, table5 and text are the functions of those names in
    src/tailvar/studies/samanta/paper_tables.py. tables.py there lists the further tables.
    """
    input:
        **prices_and_fits("samanta"),
        code=code("samanta/tables.py"),
    output:
        **table_files("samanta"),
    log:
        plan.log("tables/samanta"),
    conda:
        CONDA
    resources:
        mem_mb=1500,
    params:
        **design("samanta"),
    script:
        "../scripts/samanta/tables.py"


rule samanta_figures:
    """figure1 and figure2: src/tailvar/studies/samanta/figures.py."""
    input:
        **prices_and_fits("samanta"),
        code=code("samanta/figures.py"),
    output:
        **figure_files("samanta"),
    log:
        plan.log("figures/samanta"),
    conda:
        CONDA
    resources:
        mem_mb=1500,
    params:
        **design("samanta"),
    script:
        "../scripts/samanta/figures.py"


rule samanta_audit:
    """The print against itself: src/tailvar/studies/samanta/audit.py."""
    input:
        printed=plan.published("samanta.csv"),
        code=code("samanta/audit.py"),
    output:
        plan.stored_audit("samanta"),
    log:
        plan.log("audit/samanta"),
    conda:
        CONDA
    resources:
        mem_mb=700,
    script:
        "../scripts/samanta/audit.py"


rule samanta_review:
    """Scores the print, by findings.py and claims.py in src/tailvar/studies/samanta/."""
    input:
        **print_and_results("samanta"),
        code=code("samanta/review.py"),
    output:
        **review_files("samanta"),
    log:
        plan.log("review/samanta"),
    conda:
        CONDA
    resources:
        mem_mb=700,
    params:
        scored=plan.scored,
    script:
        "../scripts/samanta/review.py"
