rule fit:
    """Fit and backtest one series of one study."""
    input:
        prices=plan.clean("{series}"),
        code=lambda wildcards: code("study", wildcards.study, "fit"),
    output:
        directory(plan.work("{study}", "fits", "{series}")),
    log:
        plan.log("fit/{study}/{series}"),
    conda:
        CONDA
    threads: 1
    resources:
        mem_mb=1500,
    params:
        step="study.fit",
        settings=lambda wildcards: plan.settings(wildcards.study),
    script:
        "../scripts/step.py"


for study in plan.studies:

    rule:
        name:
            f"{study}_tables"
        input:
            **study_files(study),
            code=code("study", study, "tables"),
        output:
            tables=[
                reported(study, p, "Table") if p.endswith(".csv") else p
                for p in plan.tables(study)
            ],
            stored=plan.stored_tables(study),
        log:
            plan.log(f"tables/{study}"),
        conda:
            CONDA
        threads: 1
        resources:
            mem_mb=1500,
        params:
            step="study.tables",
            study=lambda wildcards, study=study: study,
            settings=plan.settings(study),
            specs=plan.specs(study),
        script:
            "../scripts/step.py"

    rule:
        name:
            f"{study}_figures"
        input:
            **study_files(study),
            code=code("study", study, "figures"),
        output:
            png=[reported(study, path, shows) for path, shows in plan.captions(study).items()],
            pdf=plan.figures(study, "pdf"),
        log:
            plan.log(f"figures/{study}"),
        conda:
            CONDA
        threads: 1
        resources:
            mem_mb=1500,
        params:
            step="study.figures",
            study=lambda wildcards, study=study: study,
            settings=plan.settings(study),
            specs=plan.specs(study),
        script:
            "../scripts/step.py"


rule advice:
    """Which method to use, on what kind of asset, and how sure that is."""
    input:
        tables=plan.stored_tables("comparison"),
        code=code("advice"),
    output:
        plan.result("comparison", "README.md"),
    log:
        plan.log("advice"),
    conda:
        CONDA
    threads: 1
    resources:
        mem_mb=700,
    params:
        step="advice.page",
    script:
        "../scripts/step.py"
