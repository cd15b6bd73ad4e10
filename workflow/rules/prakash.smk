rule prakash_fit:
    """One stock's forecasts, and the bootstrap of its counts: src/tailvar/studies/prakash/fit.py."""
    input:
        prices=plan.clean("{series}"),
        companions=lambda wildcards: companion_prices("prakash", wildcards.series),
        code=code("prakash/fit.py"),
    output:
        directory(plan.work("prakash", "fits", "{series}")),
    log:
        plan.log("fit/prakash/{series}"),
    conda:
        CONDA
    resources:
        mem_mb=1500,
    params:
        settings=plan.settings("prakash"),
    script:
        "../scripts/prakash/fit.py"


rule prakash_tables:
    """table1, table2, table3, table4, table5 and text are the functions of those names in
    src/tailvar/studies/prakash/paper_tables.py. tables.py there lists the further tables.
    """
    input:
        **prices_and_fits("prakash"),
        code=code("prakash/tables.py"),
    output:
        **table_files("prakash"),
    log:
        plan.log("tables/prakash"),
    conda:
        CONDA
    resources:
        mem_mb=1500,
    params:
        **design("prakash"),
    script:
        "../scripts/prakash/tables.py"


rule prakash_figures:
    """figure1, figure2, figure3 and volatility: src/tailvar/studies/prakash/figures.py."""
    input:
        **prices_and_fits("prakash"),
        code=code("prakash/figures.py"),
    output:
        **figure_files("prakash"),
    log:
        plan.log("figures/prakash"),
    conda:
        CONDA
    resources:
        mem_mb=1500,
    params:
        **design("prakash"),
    script:
        "../scripts/prakash/figures.py"


rule prakash_audit:
    """The print against itself: src/tailvar/studies/prakash/audit.py."""
    input:
        printed=plan.published("prakash.csv"),
        code=code("prakash/audit.py"),
    output:
        plan.stored_audit("prakash"),
    log:
        plan.log("audit/prakash"),
    conda:
        CONDA
    resources:
        mem_mb=700,
    script:
        "../scripts/prakash/audit.py"


rule prakash_review:
    """Scores the print, by findings.py and claims.py in src/tailvar/studies/prakash/."""
    input:
        **print_and_results("prakash"),
        code=code("prakash/review.py"),
    output:
        **review_files("prakash"),
    log:
        plan.log("review/prakash"),
    conda:
        CONDA
    resources:
        mem_mb=700,
    params:
        scored=plan.scored,
    script:
        "../scripts/prakash/review.py"
