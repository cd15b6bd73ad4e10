rule li_tables:
    """table1, table2, table3 and text are the functions of those names in
    src/tailvar/studies/li/paper_tables.py. tables.py there lists the further tables.
    """
    input:
        **prices_and_fits("li"),
        code=code("li/tables.py"),
    output:
        **table_files("li"),
    log:
        plan.log("tables/li"),
    conda:
        CONDA
    resources:
        mem_mb=1500,
    params:
        **design("li"),
    script:
        "../scripts/li/tables.py"


rule li_figures:
    """figure1, figure2 and tails: src/tailvar/studies/li/figures.py."""
    input:
        **prices_and_fits("li"),
        code=code("li/figures.py"),
    output:
        **figure_files("li"),
    log:
        plan.log("figures/li"),
    conda:
        CONDA
    resources:
        mem_mb=1500,
    params:
        **design("li"),
    script:
        "../scripts/li/figures.py"


rule li_audit:
    """The print against itself: src/tailvar/studies/li/audit.py."""
    input:
        printed=plan.published("li.csv"),
        code=code("li/audit.py"),
    output:
        plan.stored_audit("li"),
    log:
        plan.log("audit/li"),
    conda:
        CONDA
    resources:
        mem_mb=700,
    script:
        "../scripts/li/audit.py"


rule li_review:
    """Scores the print, by findings.py and claims.py in src/tailvar/studies/li/."""
    input:
        **print_and_results("li"),
        code=code("li/review.py"),
    output:
        **review_files("li"),
    log:
        plan.log("review/li"),
    conda:
        CONDA
    resources:
        mem_mb=700,
    params:
        scored=plan.scored,
    script:
        "../scripts/li/review.py"
