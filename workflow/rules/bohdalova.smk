rule bohdalova_fit:
    """One currency's distributions, tests and simulations: src/tailvar/studies/bohdalova/fit.py."""
    input:
        prices=plan.clean("{series}"),
        code=code("bohdalova/fit.py"),
    output:
        directory(plan.work("bohdalova", "fits", "{series}")),
    log:
        plan.log("fit/bohdalova/{series}"),
    conda:
        CONDA
    resources:
        mem_mb=1500,
    params:
        settings=plan.settings("bohdalova"),
    script:
        "../scripts/bohdalova/fit.py"


rule bohdalova_tables:
    """table1, table2, table3, table4 and text are the functions of those names in
    src/tailvar/studies/bohdalova/paper_tables.py. tables.py there lists the further tables.
    """
    input:
        **prices_and_fits("bohdalova"),
        code=code("bohdalova/tables.py"),
    output:
        **table_files("bohdalova"),
    log:
        plan.log("tables/bohdalova"),
    conda:
        CONDA
    resources:
        mem_mb=1500,
    params:
        **design("bohdalova"),
    script:
        "../scripts/bohdalova/tables.py"


rule bohdalova_figures:
    """figure1, figure2, figure3 and figure4: src/tailvar/studies/bohdalova/figures.py."""
    input:
        **prices_and_fits("bohdalova"),
        code=code("bohdalova/figures.py"),
    output:
        **figure_files("bohdalova"),
    log:
        plan.log("figures/bohdalova"),
    conda:
        CONDA
    resources:
        mem_mb=1500,
    params:
        **design("bohdalova"),
    script:
        "../scripts/bohdalova/figures.py"


rule bohdalova_audit:
    """The print against itself: src/tailvar/studies/bohdalova/audit.py."""
    input:
        printed=plan.published("bohdalova.csv"),
        code=code("bohdalova/audit.py"),
    output:
        plan.stored_audit("bohdalova"),
    log:
        plan.log("audit/bohdalova"),
    conda:
        CONDA
    resources:
        mem_mb=700,
    script:
        "../scripts/bohdalova/audit.py"


rule bohdalova_review:
    """Scores the print, by findings.py and claims.py in src/tailvar/studies/bohdalova/."""
    input:
        **print_and_results("bohdalova"),
        code=code("bohdalova/review.py"),
    output:
        **review_files("bohdalova"),
    log:
        plan.log("review/bohdalova"),
    conda:
        CONDA
    resources:
        mem_mb=700,
    params:
        scored=plan.scored,
    script:
        "../scripts/bohdalova/review.py"
